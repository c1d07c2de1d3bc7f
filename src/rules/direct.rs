//! Works out the plainest expressions without rhai, which takes longer to start than they take.
//! It asks only for the facts that decide the answer.

use rhai::{AST, Expr, FnCallExpr, Stmt};

use crate::facts::{Context, Fact, FactValue, Kind};

pub(super) enum Direct {
    Constant(FactValue),
    Fact(&'static Fact),
    Not(Box<Direct>),
    /// `&&` stops at false, and `||` at true.
    Until(bool, Vec<Direct>),
    If(Box<[Direct; 3]>),
    Arithmetic(fn(f64, f64) -> f64, Box<[Direct; 2]>),
    /// Of numbers. Whether it holds when the left is less, equal and greater.
    Comparison([bool; 3], Box<[Direct; 2]>),
    SameText(Box<[Direct; 2]>),
}

/// Gives the fact that a variable stands for.
type Facts<'a> = &'a dyn Fn(&str) -> Option<&'static Fact>;

impl Direct {
    /// `None` for an expression that has anything else.
    pub fn of(ast: &AST, facts: Facts) -> Option<Self> {
        Self::of_block(ast.statements(), facts)
    }

    fn of_block(statements: &[Stmt], facts: Facts) -> Option<Self> {
        match statements {
            [Stmt::Expr(expression)] => Self::of_expression(expression, facts),
            [Stmt::FnCall(call, _)] => Self::of_call(call, facts),
            [Stmt::If(flow, _)] => {
                let [yes, no] =
                    [&flow.body, &flow.branch].map(|it| Self::of_block(it.statements(), facts));
                Some(Self::If([Self::of_expression(&flow.expr, facts)?, yes?, no?].into()))
            }
            _ => None,
        }
    }

    fn of_expression(expression: &Expr, facts: Facts) -> Option<Self> {
        let all = |parts: &[Expr]| {
            parts.iter().map(|it| Self::of_expression(it, facts)).collect::<Option<_>>()
        };
        Some(match expression {
            Expr::BoolConstant(flag, _) => Self::Constant(FactValue::Flag(*flag)),
            Expr::IntegerConstant(whole, _) => {
                Self::Constant(FactValue::Number(i32::try_from(*whole).ok()?.into()))
            }
            Expr::FloatConstant(number, _) => Self::Constant(FactValue::Number(**number)),
            Expr::StringConstant(text, _) => {
                Self::Constant(FactValue::Text(text.to_string().into()))
            }
            Expr::Variable(variable, ..) => Self::Fact(facts(&variable.1)?),
            Expr::And(parts, _) => Self::Until(false, all(parts)?),
            Expr::Or(parts, _) => Self::Until(true, all(parts)?),
            Expr::FnCall(call, _) => Self::of_call(call, facts)?,
            Expr::Stmt(block) => Self::of_block(block.statements(), facts)?,
            _ => return None,
        })
    }

    fn of_call(call: &FnCallExpr, facts: Facts) -> Option<Self> {
        let pair: Box<[Self; 2]> = match (call.name.as_str(), &call.args[..]) {
            ("!", [only]) => return Some(Self::Not(Self::of_expression(only, facts)?.into())),
            (_, [a, b]) => [Self::of_expression(a, facts)?, Self::of_expression(b, facts)?].into(),
            _ => return None,
        };
        let is_text = matches!(*pair, [_, Self::Constant(FactValue::Text(_))]);
        Some(match call.name.as_str() {
            "==" if is_text => Self::SameText(pair),
            "!=" if is_text => Self::Not(Self::SameText(pair).into()),
            "+" => Self::Arithmetic(|a, b| a + b, pair),
            "-" => Self::Arithmetic(|a, b| a - b, pair),
            "*" => Self::Arithmetic(|a, b| a * b, pair),
            "/" => Self::Arithmetic(|a, b| a / b, pair),
            "<" => Self::Comparison([true, false, false], pair),
            "<=" => Self::Comparison([true, true, false], pair),
            "==" => Self::Comparison([false, true, false], pair),
            "!=" => Self::Comparison([true, false, true], pair),
            ">=" => Self::Comparison([false, true, true], pair),
            ">" => Self::Comparison([false, false, true], pair),
            _ => return None,
        })
    }

    /// `None` leaves it to rhai, which has errors for wrong types and its own way with near-equal numbers.
    pub fn flag(&self, context: &Context) -> Option<bool> {
        match self {
            Self::Not(inner) => Some(!inner.flag(context)?),
            Self::Until(last, parts) => {
                let stop = parts.iter().map(|it| it.flag(context)).find(|it| *it != Some(!last));
                stop.unwrap_or(Some(!last))
            }
            &Self::Comparison([less, equal, greater], ref pair) => {
                let [a, b] = &**pair;
                let (a, b) = (a.number(context)?, b.number(context)?);
                let is_apart = (a - b).abs() > 1e-12 * a.abs().max(b.abs()).max(1.0);
                if a == b {
                    Some(equal)
                } else {
                    is_apart.then_some(if a < b { less } else { greater })
                }
            }
            Self::SameText(pair) => match &**pair {
                [
                    Self::Fact(Fact { kind: Kind::Text(get), .. }),
                    Self::Constant(FactValue::Text(text)),
                ] => Some(get(context).unwrap_or_default() == *text),
                _ => None,
            },
            Self::Constant(FactValue::Flag(flag)) => Some(*flag),
            Self::Fact(Fact { kind: Kind::Flag(get), .. }) => {
                Some(get(context).unwrap_or_default())
            }
            _ => self.branch(context)?.flag(context),
        }
    }

    pub fn number(&self, context: &Context) -> Option<f64> {
        match self {
            Self::Constant(FactValue::Number(number)) => Some(*number),
            Self::Fact(Fact { kind: Kind::Number(get), .. }) => {
                Some(get(context).unwrap_or_default())
            }
            Self::Arithmetic(operate, pair) => {
                let [a, b] = &**pair;
                Some(operate(a.number(context)?, b.number(context)?)).filter(|it| it.is_finite())
            }
            _ => self.branch(context)?.number(context),
        }
    }

    fn branch(&self, context: &Context) -> Option<&Self> {
        let Self::If(parts) = self else { return None };
        let [condition, yes, no] = &**parts;
        Some(if condition.flag(context)? { yes } else { no })
    }

    /// Whether it asks of `fact` only that it reach a constant, so that what holds for a value holds
    /// for any greater. Every other fact must be one that `is_apart` from it.
    pub fn grows_with(&self, fact: &str, is_apart: fn(&Fact) -> bool) -> bool {
        match self {
            Self::Until(_, parts) => parts.iter().all(|it| it.grows_with(fact, is_apart)),
            Self::Comparison([false, _, true], pair) => {
                matches!(&**pair, [Self::Fact(it), Self::Constant(_)] if it.name == fact)
            }
            Self::Fact(it) => is_apart(it),
            _ => false,
        }
    }
}
