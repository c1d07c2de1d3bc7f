//! A rhai expression over facts.
//!
//! Each dotted fact name becomes one variable of the same length before rhai sees the text. So a
//! wrong name is caught on every branch, errors keep their columns, and the facts that an
//! expression needs are known without running it.

use std::ops::Range;

use rhai::{AST, Dynamic, EvalAltResult, Position};

use super::comparisons::impossible_comparisons;
use super::direct::Direct;
use super::engine::{ENGINE, offset_of};
use crate::facts::{Context, FACTS, Fact, FactValue, Kind, Needs};
use crate::support::error::Error;
use crate::support::{limits, words};

/// A mistake, and where it is in the expression or template.
pub(super) struct Mistake {
    pub error: Error,
    pub span: Range<usize>,
}

impl Mistake {
    pub fn new(message: impl AsRef<str>, span: Range<usize>) -> Self {
        Self { error: Error::new(message), span }
    }

    pub fn help(self, help: impl AsRef<str>) -> Self {
        Self { error: self.error.help(help), ..self }
    }

    pub fn shifted(self, by: usize) -> Self {
        Self { span: self.span.start + by..self.span.end + by, ..self }
    }
}

pub(super) type Values = Vec<FactValue>;

pub(super) struct Expression {
    text: String,
    ast: AST,
    pub direct: Option<Direct>,
    /// The facts that it reads, each with the name of its variable.
    facts: Vec<(&'static Fact, rhai::ImmutableString)>,
}

impl Expression {
    /// `available` is what the rule's scope provides.
    pub fn compile(text: &str, available: Needs) -> Result<Self, Mistake> {
        let (text, facts) = bind_facts(text, available)?;
        let mut scope = rhai::Scope::new();
        facts.iter().for_each(|(_, variable)| _ = scope.push(variable.clone(), ()));
        let ast = ENGINE
            .compile_expression_with_scope(&scope, &text)
            .map_err(|error| Mistake::new(error.0.to_string(), span_at(&text, error.1)))?;
        let direct =
            Direct::of(&ast, &|name| Some(facts.iter().find(|(_, variable)| variable == name)?.0));
        Ok(Self { text, ast, direct, facts })
    }

    pub fn facts(&self) -> impl Iterator<Item = &'static Fact> {
        self.facts.iter().map(|&(fact, _)| fact)
    }

    pub fn values(&self, context: &Context) -> Values {
        self.facts().map(|fact| fact.get(context)).collect()
    }

    /// A fact whose value is `None` is left unbound.
    fn run(
        &self,
        ast: &AST,
        values: impl Iterator<Item = Option<FactValue>>,
    ) -> Result<Dynamic, Box<EvalAltResult>> {
        let mut scope = rhai::Scope::with_capacity(self.facts.len());
        for ((_, variable), value) in self.facts.iter().zip(values) {
            let value = match value {
                None => continue,
                Some(FactValue::Flag(flag)) => Dynamic::from_bool(flag),
                Some(FactValue::Number(number)) => Dynamic::from_float(number),
                Some(FactValue::Text(text)) => Dynamic::from(text.into_owned()),
            };
            scope.push_dynamic(variable.clone(), value);
        }
        ENGINE.eval_ast_with_scope(&mut scope, ast)
    }

    fn mistake(&self, mut error: EvalAltResult) -> Mistake {
        let span = span_at(&self.text, error.take_position());
        match error {
            EvalAltResult::ErrorTooManyOperations(_) => Mistake::new(
                format!("it is over the limit of {} operations", limits::RULE_OPERATIONS),
                span,
            ),
            error => Mistake::new(error.to_string(), span),
        }
    }

    pub fn evaluate(&self, values: &[FactValue]) -> Result<FactValue, Mistake> {
        if let ([(_, variable)], [value]) = (&self.facts[..], values)
            && variable.len() == self.text.len()
        {
            return Ok(value.clone());
        }
        let value = self
            .run(&self.ast, values.iter().cloned().map(Some))
            .map_err(|error| self.mistake(*error))?;
        let number =
            value.as_float().or(value.as_int().map(|whole| whole as f64)).map(FactValue::Number);
        Ok(value
            .as_bool()
            .map(FactValue::Flag)
            .or(number)
            .unwrap_or_else(|_| FactValue::Text(value.to_string().into())))
    }

    pub fn holds(&self, values: &[FactValue]) -> Result<bool, Mistake> {
        match self.evaluate(values)? {
            FactValue::Flag(holds) => Ok(holds),
            _ => Err(Mistake::new("a condition must be true or false", 0..self.text.len())
                .help("compare the value with something")),
        }
    }

    pub fn number(&self, values: &[FactValue]) -> Result<f64, Mistake> {
        match self.evaluate(values)? {
            FactValue::Number(number) => Ok(number),
            _ => Err(Mistake::new("this must be a number", 0..self.text.len())),
        }
    }

    /// Whether the facts that have a value make the condition false, whatever the others are.
    pub fn is_ruled_out(&self, known: &[Option<FactValue>]) -> bool {
        self.run(&self.ast, known.iter().cloned()).is_ok_and(|value| value.as_bool() == Ok(false))
    }

    /// What will run, but not as its author meant.
    pub fn doubts(&self) -> Vec<Mistake> {
        let fact = |name: &str| self.facts.iter().find(|(_, variable)| variable == name);
        impossible_comparisons(&self.ast, &self.text, &|name| Some(&fact(name)?.0.kind))
            .into_iter()
            .map(|(message, position)| Mistake::new(message, span_at(&self.text, position)))
            .collect()
    }

    /// Made-up values of the right types, for a dry run.
    pub fn examples(&self) -> Values {
        let example = |fact: &Fact| match fact.kind {
            Kind::Flag(_) => FactValue::Flag(true),
            Kind::Number(_) => FactValue::Number(1000.0),
            Kind::Text(_) => FactValue::Text("an example of some text".into()),
        };
        self.facts().map(example).collect()
    }

    /// Runs both sides of every `&&` and `||`, to find the type errors that they would hide.
    pub fn check_all_branches(&self) -> Result<(), Mistake> {
        if !self.text.contains("&&") && !self.text.contains("||") {
            return Ok(());
        }
        let mut scope = rhai::Scope::new();
        self.facts.iter().for_each(|(_, variable)| _ = scope.push(variable.clone(), ()));
        let Ok(eager) = ENGINE.compile_expression_with_scope(
            &scope,
            self.text.replace("&&", "& ").replace("||", "| "),
        ) else {
            return Ok(());
        };
        match self.run(&eager, self.examples().into_iter().map(Some)) {
            // An index out of bounds, say, may be just what the left side guards against.
            Err(error)
                if matches!(
                    *error,
                    EvalAltResult::ErrorFunctionNotFound(..)
                        | EvalAltResult::ErrorDotExpr(..)
                        | EvalAltResult::ErrorPropertyNotFound(..)
                ) =>
            {
                Err(self.mistake(*error))
            }
            _ => Ok(()),
        }
    }
}

/// The word at rhai's `position`, or the whole text when it has none.
fn span_at(text: &str, position: Position) -> Range<usize> {
    let Some(start) = offset_of(text, position) else { return 0..text.len() };
    let word = text
        .get(start..)
        .unwrap_or_default()
        .bytes()
        .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_');
    start..(start + word.count().max(1)).min(text.len())
}

/// The places of the dotted names in `text`, outside strings and comments.
fn names_in(text: &str) -> Vec<Range<usize>> {
    let in_name = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let (mut names, mut chars) = (Vec::new(), text.char_indices().peekable());
    while let Some((start, c)) = chars.next() {
        match c {
            '"' | '\'' | '`' => {
                while let Some((_, inner)) = chars.next().filter(|&(_, inner)| inner != c) {
                    chars.next_if(|_| inner == '\\');
                }
            }
            '/' if chars.next_if(|&(_, next)| next == '/').is_some() => {
                while chars.next_if(|&(_, next)| next != '\n').is_some() {}
            }
            _ if in_name(c) => {
                while chars.next_if(|&(_, next)| in_name(next)).is_some() {}
                if c.is_ascii_alphabetic() {
                    names.push(start..chars.peek().map_or(text.len(), |&(end, _)| end));
                }
            }
            _ => {}
        }
    }
    names
}

type Bound = (String, Vec<(&'static Fact, rhai::ImmutableString)>);

fn bind_facts(text: &str, available: Needs) -> Result<Bound, Mistake> {
    let (mut bound, mut facts): Bound = (text.to_owned(), Vec::new());
    for span in names_in(text) {
        let name = text.get(span.clone()).unwrap_or_default();
        // What follows the fact is a method or a property of its value.
        let fact = FACTS.iter().find(|fact| {
            name.strip_prefix(&fact.name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        });
        let Some(fact) = fact else {
            let is_call = !name.contains('.')
                && text
                    .get(span.end..)
                    .is_some_and(|rest| rest.trim_start().starts_with(['(', ':']));
            if is_call || ["true", "false", "if", "else", "in", "switch"].contains(&name) {
                continue;
            }
            let near = words::nearest(name, FACTS.iter().map(|fact| fact.name.as_str()));
            let help = near.map_or("`droidlint rule --facts` lists them".into(), |near| {
                format!("did you mean `{near}`?")
            });
            return Err(Mistake::new(format!("unknown fact `{name}`"), span).help(help));
        };
        let span = span.start..span.start + fact.name.len();
        if !available.contains(fact.needs) {
            return Err(Mistake::new(format!("`{}` is not available here", fact.name), span)
                .help(format!("it is for {}", fact.needs.in_words())));
        }
        let variable = fact.name.replace('.', "_");
        bound.replace_range(span, &variable);
        if !facts.iter().any(|(known, _)| known.name == fact.name) {
            facts.push((fact, variable.into()));
        }
    }
    Ok((bound, facts))
}
