//! What a call is given.

use super::file::Written;
use super::syntax::{Function, Pattern, TRAILING};
use super::value::{Object, Value};

#[derive(Clone)]
pub(in crate::app) struct Argument<'a> {
    pub name: Option<&'a str>,
    pub value: Value<'a>,
    pub at: Option<Written<'a>>,
}

#[derive(Clone, Default)]
pub(in crate::app) struct Arguments<'a> {
    pub listed: Vec<Argument<'a>>,
    /// Those that are not listed are unknown, not left out.
    pub is_open: bool,
    /// Even so, those that have a default get it.
    pub takes_defaults: bool,
}

/// A call, as a library sees it.
pub(in crate::app) struct Invocation<'c, 'a> {
    pub receiver: Option<&'c Value<'a>>,
    /// The name that it is called by.
    pub name: &'c str,
    pub callee: &'c Value<'a>,
    pub arguments: &'c Arguments<'a>,
    /// The callee.
    pub at: Written<'a>,
}

impl<'a> Arguments<'a> {
    pub fn of(values: impl IntoIterator<Item = Value<'a>>) -> Self {
        let listed = values.into_iter().map(|value| Argument { name: None, value, at: None });
        Self { listed: listed.collect(), ..Self::default() }
    }

    pub fn unknown() -> Self {
        Self { is_open: true, ..Self::default() }
    }

    pub fn with(mut self, name: &'a str, value: Value<'a>) -> Self {
        self.listed.push(Argument { name: Some(name), value, at: None });
        self
    }

    pub fn unnamed(&self) -> impl Iterator<Item = &Value<'a>> {
        self.listed.iter().filter(|it| it.name.is_none()).map(|it| &it.value)
    }

    /// The one called `name`, or else the one at `position`.
    pub fn find(&self, position: Option<usize>, name: &str) -> Option<&Argument<'a>> {
        let unnamed = || self.listed.iter().filter(|it| it.name.is_none()).nth(position?);
        self.listed.iter().find(|it| it.name == Some(name)).or_else(unnamed)
    }

    pub(super) fn or_missing(&self, argument: Option<&Argument<'a>>) -> Value<'a> {
        let missing = if self.is_open { Value::Unknown } else { Value::Nothing };
        argument.map_or(missing, |it| it.value.clone())
    }

    pub fn get(&self, position: usize, name: &str) -> Value<'a> {
        self.or_missing(self.find(Some(position), name))
    }

    pub fn named(&self, name: &str) -> Value<'a> {
        self.or_missing(self.find(None, name))
    }

    /// Those called `names` as fields. The first `positions` of them can be given without a name.
    pub fn fields(&self, names: &[&str], positions: usize) -> Object<'a> {
        let field = |(index, &name): (usize, &&str)| {
            let argument = self.find((index < positions).then_some(index), name)?;
            Some((name.into(), (argument.value.clone(), argument.at)))
        };
        Object { fields: names.iter().enumerate().filter_map(field).collect(), ..Object::default() }
    }

    pub(super) fn for_parameter(&self, function: &Function, index: usize) -> Option<&Argument<'a>> {
        let name = function.parameters.get(index)?.name().unwrap_or_default();
        let trailing =
            || self.find(None, TRAILING).filter(|_| index + 1 == function.parameters.len());
        self.find(Some(index), name).or_else(trailing)
    }

    /// Whether an overload can take them.
    pub(super) fn suit(&self, function: &Function) -> bool {
        let has = |name| function.parameters.iter().any(|it| it.name() == Some(name));
        let is_given = |(index, parameter): (usize, &Pattern)| {
            matches!(parameter, Pattern::Default(..))
                || self.is_open
                || self.for_parameter(function, index).is_some()
        };
        self.listed.len() <= function.parameters.len()
            && self.listed.iter().filter_map(|it| it.name).all(|it| it == TRAILING || has(it))
            && function.parameters.iter().enumerate().all(is_given)
    }
}
