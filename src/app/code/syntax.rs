//! The little of a language that styles are written in. Statements are expressions too.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

/// Bytes of a file, which is far under 4 GiB.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn holds(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }
}

pub(super) enum Expr {
    /// Anything else. Its parts are still searched for elements, and each may or may not run.
    Other(Vec<Expr>),
    Nothing,
    Flag(bool),
    Number(f64, Span),
    /// One of Kotlin's, whose quotients are whole too.
    Integer(f64, Span),
    Text(String),
    Name(String),
    Member(Box<[Expr; 2]>),
    Object(Vec<Entry>, Span),
    List(Vec<Expr>),
    /// An operator, and its one or two operands.
    Operation(String, Vec<Expr>),
    /// Conditions and their branches. The first that holds is taken.
    Cases(Vec<[Expr; 2]>),
    /// A subject, and each case's label and body. The default has no label.
    Switch(Box<Expr>, Vec<(Option<Expr>, Expr)>),
    Call(Box<Call>),
    Function(Arc<Function>),
    /// A function that is called whenever its name is read.
    Getter(Arc<Function>),
    Class(Arc<Class>),
    /// A new object, and the calls that make what it inherits.
    Instance(Arc<Body>, Vec<Expr>),
    /// A component, its properties with `children`, and where it starts.
    Element(Box<Expr>, Vec<Entry>, Span),
    /// Its value is its last statement's.
    Block(Vec<Expr>),
    /// What is declared in it is forgotten after it.
    Scoped(Box<Expr>),
    Declare(Pattern, Box<Expr>),
    /// A target, a value, and where the two are written.
    Assign(Box<[Expr; 2]>, Span),
    Return(Box<Expr>),
    Break,
    Throw,
}

impl Expr {
    pub const UNKNOWN: Self = Self::Other(Vec::new());

    pub fn declare(name: impl Into<String>, value: Self) -> Self {
        Self::Declare(Pattern::Name(name.into()), value.into())
    }

    pub fn dot(self, name: &str) -> Self {
        Self::Member([self, Self::Text(name.into())].into())
    }

    pub fn either([condition, yes, no]: [Self; 3]) -> Self {
        Self::Cases(vec![[condition, yes], [Self::Flag(true), no]])
    }

    /// The parts of a string, one after another.
    pub fn joined(mut parts: Vec<Self>) -> Self {
        match &parts[..] {
            [Self::Text(_)] => parts.swap_remove(0),
            _ => Self::Operation("join".into(), parts),
        }
    }
}

pub(super) struct Call {
    pub callee: Expr,
    pub arguments: Vec<Argument>,
    /// Of the callee.
    pub span: Span,
    /// `a?.b()`, which gives nothing for nothing.
    pub is_safe: bool,
}

/// The name of a lambda after the brackets, which is for the last parameter.
pub(in crate::app) const TRAILING: &str = "{}";
/// The name that a class has for its plain constructor.
pub(super) const NEW: &str = "new";

pub(super) struct Argument {
    pub name: Option<String>,
    pub value: Expr,
    pub span: Span,
}

pub(super) enum Entry {
    Field(Expr, Expr, Span),
    Spread(Expr),
}

pub(super) enum Pattern {
    Name(String),
    /// Kotlin's `it`, which hides an outer one only if it is given.
    Implicit,
    /// Patterns by key, and the name that takes the other keys.
    Object(Vec<(String, Pattern)>, Option<String>),
    /// Names whose values are not followed.
    Other(Vec<Pattern>),
    Default(Box<Pattern>, Box<Expr>),
    /// With the name of its type.
    Typed(Box<Pattern>, String),
}

impl Pattern {
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Name(own) => vec![own],
            Self::Implicit => Vec::new(),
            Self::Object(fields, rest) => {
                fields.iter().flat_map(|it| it.1.names()).chain(rest.as_deref()).collect()
            }
            Self::Other(parts) => parts.iter().flat_map(Self::names).collect(),
            Self::Default(pattern, _) | Self::Typed(pattern, _) => pattern.names(),
        }
    }

    /// What a named argument calls it.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Name(own) => Some(own),
            Self::Default(pattern, _) | Self::Typed(pattern, _) => pattern.name(),
            _ => None,
        }
    }
}

pub(in crate::app) struct Function {
    pub(super) parameters: Vec<Pattern>,
    pub(super) body: Expr,
    pub(super) has_elements: bool,
    /// Its own among its file's.
    pub(super) calls: Range<usize>,
    pub(super) mentions: Range<usize>,
    /// A call of it is an element, which is rendered later.
    pub(super) is_component: bool,
    /// The type that it extends. An extension is declared with a dot before its name.
    pub(super) extends: Option<String>,
}

/// What a file, a class or an object declares. Each is worked out when it is first asked for.
#[derive(Default)]
pub(super) struct Declarations {
    pub all: Vec<Expr>,
    /// Several for an overloaded name.
    pub by_name: FxHashMap<String, Vec<usize>>,
}

impl Declarations {
    pub fn add(&mut self, statement: Expr) {
        if let Expr::Declare(pattern, _) = &statement {
            for name in pattern.names() {
                self.by_name.entry(name.into()).or_default().push(self.all.len());
            }
        }
        self.all.push(statement);
    }
}

pub(in crate::app) struct Class {
    /// With its constructors.
    pub(super) statics: Declarations,
}

/// What the objects of a class have.
pub(super) struct Body {
    pub name: String,
    pub members: Declarations,
    /// It is made by a constructor, whose parameters are members too.
    pub is_constructed: bool,
    /// It is equal to nothing but itself, as an enum's entry is.
    pub is_singular: bool,
}
