//! One rule, compiled and dry-run.

use std::sync::Arc;

use index_vec::IndexVec;

use super::expression::{Expression, Mistake};
use super::file::{RuleFile, Scope};
use super::template::Template;
use crate::android::{Matrix, Row, RowId};
use crate::explain::Evidence;
use crate::facts::{Context, Fact, Needs};
use crate::support::edges::AnyEdge;
use crate::support::error::{Error, Result};
use crate::support::source::Source;
use crate::support::spanned::Spanned;

/// Something compiled from a string in the rule's file, with that string for placing mistakes.
pub(super) struct Compiled<T> {
    pub code: T,
    written: Spanned<String>,
    /// Where the compiled part starts within the string.
    offset: usize,
}

pub(crate) struct Rule {
    pub id: Arc<str>,
    pub file: RuleFile,
    pub source: Source,
    /// Where it runs: once with `None`, or at each edge or side.
    pub places: &'static [Option<AnyEdge>],
    pub(super) when: Compiled<Expression>,
    pub(super) demote_when: Option<Compiled<Expression>>,
    pub(super) overflow: Option<Compiled<Expression>>,
    pub(super) worst: Option<Compiled<Expression>>,
    pub(super) message: Compiled<Template>,
    /// One for each line.
    pub(super) help: Vec<Compiled<Template>>,
    /// The snippet's field and its label.
    pub(super) label: Option<[Compiled<Template>; 2]>,
}

impl Rule {
    pub fn compile(source: Source) -> Result<Self> {
        let file: RuleFile = source.parse_toml().map_err(|error| error.within(&source.name))?;
        let id = file.id.get_ref();
        if !id.starts_with(|c: char| c.is_ascii_alphabetic())
            || !id.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
        {
            return Err(source.place(
                Error::new(
                    "a rule's id starts with a letter and has only letters, digits, `-` and `_`",
                ),
                file.id.span(),
            ));
        }
        let per_edge = file
            .per_edge
            .as_ref()
            .map_or(matches!(file.scope, Scope::Config | Scope::Site), |given| *given.get_ref());
        let scope = match file.scope {
            Scope::File => Needs::FILE,
            Scope::Font => Needs::FILE | Needs::FONT,
            Scope::Config => Needs::FILE | Needs::FONT | Needs::CONFIG,
            Scope::Family => Needs::FAMILY,
            Scope::Site => Needs::SITE,
        };
        if let Some(given) =
            file.per_edge.as_ref().filter(|_| per_edge && !scope.contains(Needs::FONT))
        {
            return Err(source
                .place(Error::new("only font and config rules can be `per-edge`"), given.span()));
        }
        let sides = file.sides.as_ref().filter(|given| *given.get_ref());
        if let Some(given) = sides.filter(|_| file.scope != Scope::Config || !per_edge) {
            let error = Error::new("only config rules that are `per-edge` can have `sides`");
            return Err(source.place(error, given.span()));
        }
        let (places, place): (&[_], _) = match (sides, per_edge) {
            (Some(_), _) => {
                (&[Some(AnyEdge::Left), Some(AnyEdge::Right)], Needs::SIDE | Needs::PLACE)
            }
            (None, true) => {
                (&[Some(AnyEdge::Top), Some(AnyEdge::Bottom)], Needs::EDGE | Needs::PLACE)
            }
            (None, false) => (&[None], Needs::default()),
        };
        let compiler = Compiler { source: &source, id, available: scope | place };

        let condition = |written: &Spanned<String>| {
            compiler.expression(written, |code| code.holds(&code.examples()).map(drop))
        };
        let number = |written: &Spanned<String>| {
            compiler.expression(written, |code| code.number(&code.examples()).map(drop))
        };
        let whole = |written: &Spanned<String>| compiler.template(written, written.get_ref(), 0);
        let help = file.help.iter().flat_map(|written| {
            let starts = written.get_ref().split_inclusive('\n').scan(0, |at, line| {
                Some((std::mem::replace(at, *at + line.len()), line.trim_end()))
            });
            starts
                .filter(|(_, line)| !line.is_empty())
                .map(|(at, line)| compiler.template(written, line, at))
        });
        Ok(Self {
            id: id.as_str().into(),
            places,
            when: condition(&file.when)?,
            demote_when: file.demote.as_ref().map(|demote| condition(&demote.when)).transpose()?,
            overflow: file.overflow.as_ref().map(number).transpose()?,
            worst: file.worst.as_ref().map(number).transpose()?,
            message: whole(&file.message)?,
            help: help.collect::<Result<_>>()?,
            label: file
                .snippet
                .as_ref()
                .map(|snippet| Ok::<_, Error>([whole(&snippet.field)?, whole(&snippet.label)?]))
                .transpose()?,
            file,
            source,
        })
    }

    /// The facts that decide whether it fires, and which config is the worst.
    pub(super) fn deciding_facts(&self) -> impl Iterator<Item = &'static Fact> {
        [&self.when]
            .into_iter()
            .chain(&self.worst)
            .chain(&self.overflow)
            .flat_map(|part| part.code.facts())
    }

    pub fn holds(&self, context: &Context) -> Result<bool> {
        match self.plainly_holds(context) {
            Some(holds) => Ok(holds),
            None => self.run(&self.when, |when| when.holds(&when.values(context))),
        }
    }

    /// Whether the condition of its `demote` table holds.
    pub(super) fn is_demoted(&self, context: &Context) -> Result<bool> {
        let Some(condition) = &self.demote_when else { return Ok(false) };
        match condition.code.direct.as_ref().and_then(|direct| direct.flag(context)) {
            Some(holds) => Ok(holds),
            None => self.run(condition, |code| code.holds(&code.values(context))),
        }
    }

    /// `None` where it takes rhai to tell.
    pub(super) fn plainly_holds(&self, context: &Context) -> Option<bool> {
        self.when.code.direct.as_ref()?.flag(context)
    }

    /// The configs that it runs in.
    pub fn rows<'a>(&self, matrix: &'a Matrix) -> &'a IndexVec<RowId, Row> {
        let is_by_level = self.places.contains(&Some(AnyEdge::Left))
            || self.deciding_facts().any(Fact::is_of_device);
        if is_by_level { &matrix.by_level } else { &matrix.rows }
    }

    pub fn shapes_text(&self) -> bool {
        self.file.scope == Scope::Config
            || self
                .file
                .evidence
                .is_some_and(|evidence| evidence.body().is_some() || evidence == Evidence::Outlier)
    }

    /// Warnings about what will run, but not as the rule's author meant.
    pub fn notices(&self) -> Vec<String> {
        let conditions = [&self.when].into_iter().chain(&self.demote_when);
        let expressions = conditions.chain(&self.overflow).chain(&self.worst);
        let templates =
            [&self.message].into_iter().chain(&self.help).chain(self.label.iter().flatten());
        let expressions = expressions.map(|part| (&part.written, part.offset, part.code.doubts()));
        let templates = templates.map(|part| (&part.written, part.offset, part.code.doubts()));
        let placed = expressions.chain(templates).flat_map(|(written, offset, doubts)| {
            let place =
                move |doubt: Mistake| place(&self.source, &self.id, written, doubt.shifted(offset));
            doubts.into_iter().map(place)
        });
        placed.map(|error| error.as_notice()).collect()
    }

    /// Runs `action` on a compiled part, placing any mistake in the rule's file.
    pub(super) fn run<T, R>(
        &self,
        part: &Compiled<T>,
        action: impl FnOnce(&T) -> Result<R, Mistake>,
    ) -> Result<R> {
        action(&part.code).map_err(|mistake| {
            place(&self.source, &self.id, &part.written, mistake.shifted(part.offset))
        })
    }
}

struct Compiler<'a> {
    source: &'a Source,
    id: &'a str,
    available: Needs,
}

impl Compiler<'_> {
    fn expression(
        &self,
        written: &Spanned<String>,
        dry_run: impl Fn(&Expression) -> Result<(), Mistake>,
    ) -> Result<Compiled<Expression>> {
        let code = Expression::compile(written.get_ref(), self.available);
        self.finish(
            written,
            0,
            code.and_then(|code| {
                dry_run(&code).and_then(|()| code.check_all_branches()).map(|()| code)
            }),
        )
    }

    fn template(
        &self,
        written: &Spanned<String>,
        text: &str,
        offset: usize,
    ) -> Result<Compiled<Template>> {
        let code = Template::compile(text, self.available | Needs::FINDING);
        self.finish(written, offset, code.and_then(|code| code.dry_run().map(|()| code)))
    }

    fn finish<T>(
        &self,
        written: &Spanned<String>,
        offset: usize,
        code: Result<T, Mistake>,
    ) -> Result<Compiled<T>> {
        let code =
            code.map_err(|mistake| place(self.source, self.id, written, mistake.shifted(offset)))?;
        Ok(Compiled { code, written: written.clone(), offset })
    }
}

/// Escapes move a string's characters about, so a string that has any is searched for the faulty
/// piece, and marked whole if that fails.
fn place(source: &Source, id: &str, written: &Spanned<String>, mistake: Mistake) -> Error {
    let (outer, text) = (written.span(), written.get_ref());
    let raw = source.text.get(outer.clone()).unwrap_or_default();
    let piece = text.get(mistake.span.clone()).filter(|piece| piece.len() > 1);
    let start =
        raw.find(text.as_str()).map(|at| at + mistake.span.start).or_else(|| raw.find(piece?));
    let span = start.map_or(outer.clone(), |start| {
        outer.start + start..outer.start + start + mistake.span.len()
    });
    source.place(mistake.error.within(&format!("rule `{id}`")), span)
}
