//! What an expression can come to.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::arguments::Arguments;
use super::file::{File, Written};
use super::scope::Scope;
use super::syntax::Function;
use crate::android::config::Unit;
use crate::support::limits;

#[derive(Clone, Default)]
pub(in crate::app) enum Value<'a> {
    #[default]
    Unknown,
    Nothing,
    Flag(bool),
    Number(Number<'a>),
    Text(Rc<str>),
    /// A translation by its key, and whether it is put in capitals.
    Message(Rc<str>, bool),
    /// A name in a package, as `react-native.Platform.OS`.
    External(Rc<str>),
    Object(Rc<Object<'a>>),
    List(Rc<[Value<'a>]>),
    Function(&'a Function, Scope<'a>),
    /// A class, by the scope of its static members.
    Class(Scope<'a>),
    Instance(Scope<'a>),
    /// All that a file exports.
    Module(&'a File),
    Element(Rc<Element<'a>>),
    /// One of several, by some condition that is not known. One of none is never there.
    Either(Rc<[Value<'a>]>),
}

#[derive(Clone, Copy, Default)]
pub(in crate::app) struct Number<'a> {
    pub amount: f64,
    pub unit: Option<Unit>,
    pub is_integer: bool,
    /// `None` for one that is computed.
    pub at: Option<Written<'a>>,
}

pub(in crate::app) type Field<'a> = (Value<'a>, Option<Written<'a>>);

#[derive(Clone, Default)]
pub(in crate::app) struct Object<'a> {
    pub fields: IndexMap<Rc<str>, Field<'a>, FxBuildHasher>,
    /// The library's type that it stands for.
    pub kind: &'static str,
    /// It may have other fields too.
    pub is_open: bool,
    /// It was changed through another name, so that none of its fields is known.
    pub is_spoiled: Cell<bool>,
}

impl<'a> Object<'a> {
    pub fn with(mut self, key: &str, value: Value<'a>) -> Self {
        self.fields.insert(key.into(), (value, None));
        self
    }

    pub fn of_kind(self, kind: &'static str) -> Value<'a> {
        Value::Object(Self { kind, ..self }.into())
    }
}

impl<'a> From<Object<'a>> for Value<'a> {
    fn from(object: Object<'a>) -> Self {
        Self::Object(object.into())
    }
}

impl<'a> Value<'a> {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub fn number(amount: f64) -> Self {
        Self::Number(Number { amount, ..Number::default() })
    }

    pub fn never() -> Self {
        Self::Either([].into())
    }

    pub fn amount(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(number.amount) } else { None }
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Nothing)
    }

    pub fn kind(&self) -> &'static str {
        if let Self::Object(object) = self { object.kind } else { "" }
    }

    /// An external name from its first capital, as `FontWeight.Bold`; or else its last part.
    pub fn short_name(&self) -> &str {
        let Self::External(path) = self else { return "" };
        let mut starts = [0].into_iter().chain(path.match_indices('.').map(|it| it.0 + 1));
        let capital =
            starts.find_map(|at| path.get(at..).filter(|it| it.starts_with(char::is_uppercase)));
        capital.or(path.rsplit('.').next()).unwrap_or_default()
    }

    pub fn is_instance_of(&self, kind: &str) -> bool {
        let Self::Instance(scope) = self else { return false };
        scope.family().iter().filter_map(|it| it.lineage.as_ref()).any(|it| it.body.name == kind)
    }

    pub fn in_capitals(&self) -> Self {
        match self {
            Self::Message(key, _) => Self::Message(key.clone(), true),
            Self::Text(text) => Self::text(&text.to_uppercase()),
            _ => Self::Unknown,
        }
    }

    pub fn choices(&self) -> &[Self] {
        if let Self::Either(all) = self { all } else { std::slice::from_ref(self) }
    }

    pub fn either(values: impl IntoIterator<Item = Self>) -> Self {
        let mut all: Vec<Self> = Vec::new();
        for value in values {
            for choice in value.choices() {
                if all.len() <= limits::CHOICES && !all.iter().any(|known| known.is_like(choice)) {
                    all.push(choice.clone());
                }
            }
        }
        match all.len() {
            1 => all.pop().unwrap_or_default(),
            count if count > limits::CHOICES => Self::Unknown,
            _ => Self::Either(all.into()),
        }
    }

    pub fn map(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        match self {
            Self::Either(all) => Self::either(all.iter().map(change)),
            one => change(one),
        }
    }

    /// With `other` in place of nothing.
    pub fn or(&self, other: &Self) -> Self {
        self.map(|it| if it.is_nothing() { other } else { it }.clone())
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.is_like_within(other, &mut { limits::LIKENESS_STEPS })
    }

    fn is_like_within(&self, other: &Self, steps: &mut usize) -> bool {
        *steps = steps.saturating_sub(1);
        let mut alike = |(a, b): (&Self, &Self)| *steps > 0 && a.is_like_within(b, steps);
        match (self, other) {
            (Self::Unknown, Self::Unknown) | (Self::Nothing, Self::Nothing) => true,
            (Self::Flag(a), Self::Flag(b)) => a == b,
            (Self::Number(a), Self::Number(b)) => (a.amount, a.unit) == (b.amount, b.unit),
            (Self::Text(a), Self::Text(b)) | (Self::External(a), Self::External(b)) => a == b,
            (Self::Message(a, caps), Self::Message(b, other)) => (a, caps) == (b, other),
            (Self::List(a), Self::List(b)) | (Self::Either(a), Self::Either(b)) => {
                Rc::ptr_eq(a, b) || a.len() == b.len() && a.iter().zip(b.iter()).all(alike)
            }
            (Self::Object(a), Self::Object(b)) => {
                Rc::ptr_eq(a, b)
                    || (a.is_open, a.kind) == (b.is_open, b.kind)
                        && a.fields.keys().eq(b.fields.keys())
                        && a.fields
                            .values()
                            .zip(b.fields.values())
                            .all(|(a, b)| alike((&a.0, &b.0)))
            }
            (Self::Function(a, x), Self::Function(b, y)) => {
                std::ptr::eq(*a, *b) && Rc::ptr_eq(x, y)
            }
            (Self::Class(a), Self::Class(b)) | (Self::Instance(a), Self::Instance(b)) => {
                Rc::ptr_eq(a, b)
            }
            (Self::Element(a), Self::Element(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }

    pub fn truth(&self) -> Option<bool> {
        match self {
            Self::Unknown | Self::External(_) => None,
            Self::Nothing => Some(false),
            Self::Flag(flag) => Some(*flag),
            Self::Number(number) => Some(number.amount != 0.0),
            Self::Text(text) => Some(!text.is_empty()),
            Self::Either(all) => all.iter().map(Self::truth).reduce(|a, b| a.filter(|_| a == b))?,
            _ => Some(true),
        }
    }

    /// As it is put in a string.
    pub fn as_text(&self) -> Option<Rc<str>> {
        match self {
            Self::Text(text) => Some(text.clone()),
            Self::Number(number) => Some(number.amount.to_string().into()),
            _ => None,
        }
    }

    /// As the key of a table.
    pub fn as_key(&self) -> Option<Rc<str>> {
        match self {
            Self::Instance(scope) if scope.is_singular() => Some(format!("{:p}", *scope).into()),
            other => other.as_text(),
        }
    }

    pub fn get(&self, key: &str) -> Self {
        self.map(|value| match value {
            Self::Object(object) if object.is_spoiled.get() => Self::Unknown,
            Self::Object(object) => match object.fields.get(key) {
                Some((value, _)) => value.clone(),
                None if object.is_open => Self::Unknown,
                None => Self::Nothing,
            },
            Self::External(name) if name.len() < limits::TEXT_CHARS => {
                Self::External(format!("{name}.{key}").into())
            }
            Self::Nothing => Self::Nothing,
            _ => Self::Unknown,
        })
    }

    /// Objects are copied when they change, so whatever else holds this one no longer knows it.
    /// `holders` are those that will get the copy.
    pub fn spoil(&self, holders: usize) {
        for choice in self.choices() {
            if let Self::Object(object) = choice
                && Rc::strong_count(object) > holders
            {
                object.is_spoiled.set(true);
            }
        }
    }

    pub fn with(&self, key: &str, value: Self) -> Self {
        self.with_field(key, (value, None))
    }

    pub fn with_field(&self, key: &str, field: Field<'a>) -> Self {
        self.map(|object| match object {
            Self::Object(object) => {
                let mut object = Object::clone(object);
                object.fields.insert(key.into(), field.clone());
                object.into()
            }
            other => other.clone(),
        })
    }

    /// With the fields of `more` on top. What is unknown may replace any of them.
    pub fn spread(&self, more: &Self) -> Self {
        self.map(|base| {
            more.map(|more| match (base, more) {
                (_, Self::Nothing | Self::Flag(_)) => base.clone(),
                (_, Self::Object(more)) if more.is_spoiled.get() => base.spread(&Self::Unknown),
                (Self::Object(base), Self::Object(more)) if !more.is_open => {
                    let mut all = Object::clone(base);
                    all.fields.extend(more.fields.clone());
                    all.into()
                }
                (_, Self::Object(more)) => Object { is_open: true, ..Object::clone(more) }.into(),
                _ => Object { is_open: true, kind: base.kind(), ..Object::default() }.into(),
            })
        })
    }

    /// The same, but a field that is nothing replaces none.
    pub fn merge(&self, more: &Self) -> Self {
        self.map(|base| {
            more.map(|more| {
                let Self::Object(more) = more else { return base.spread(more) };
                let mut set = Object::clone(more);
                set.fields.retain(|_, field| !field.0.is_nothing());
                set.fields.iter_mut().for_each(|(key, field)| field.0 = field.0.or(&base.get(key)));
                if base.is_nothing() { set.into() } else { base.spread(&set.into()) }
            })
        })
    }
}

pub(in crate::app) struct Element<'a> {
    pub component: Value<'a>,
    pub arguments: Arguments<'a>,
    /// `None` for one that a call makes in JavaScript.
    pub at: Option<Written<'a>>,
    /// It is made under some condition that is not known.
    pub is_conditional: bool,
    /// It is written in JSX, so it is no call that could give a string.
    pub is_markup: bool,
    pub is_shown: Cell<bool>,
    pub holds_text: OnceCell<bool>,
}

impl<'a> Element<'a> {
    pub fn new(component: Value<'a>, arguments: Arguments<'a>, at: Option<Written<'a>>) -> Self {
        Self {
            component,
            arguments,
            at,
            is_conditional: false,
            is_markup: false,
            is_shown: Cell::default(),
            holds_text: OnceCell::new(),
        }
    }

    /// React's one argument.
    pub fn properties(&self) -> Value<'a> {
        self.arguments.get(0, "")
    }
}
