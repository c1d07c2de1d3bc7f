//! The variables of one call, block, object, class or file.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::file::File;
use super::syntax::{Body, Declarations};
use super::value::Value;

pub(in crate::app) type Scope<'a> = Rc<Frame<'a>>;

pub(in crate::app) struct Frame<'a> {
    pub(super) variables: RefCell<FxHashMap<&'a str, Value<'a>>>,
    pub(super) outer: Option<Scope<'a>>,
    pub(super) file: &'a File,
    /// How many unknown conditions it was made under.
    pub(super) doubts: usize,
    /// What is worked out when it is first asked for.
    pub(super) declarations: Option<&'a Declarations>,
    pub(super) lineage: Option<Box<Lineage<'a>>>,
}

/// An object has a frame for its class, and one for each class that it inherits from.
pub(super) struct Lineage<'a> {
    pub body: &'a Body,
    pub parents: Vec<Scope<'a>>,
    pub heir: RefCell<Option<Scope<'a>>>,
}

impl<'a> Frame<'a> {
    pub(super) fn is_singular(&self) -> bool {
        self.lineage.as_ref().is_some_and(|it| it.body.is_singular)
    }

    /// The frames of its object, the one whose members override all others first.
    pub(super) fn family(self: &Scope<'a>) -> Vec<Scope<'a>> {
        let heir = |it: &Scope<'a>| it.lineage.as_ref()?.heir.borrow().clone();
        let mut all = Vec::from_iter(std::iter::successors(Some(self.clone()), heir).last());
        let mut next = 0;
        while let Some(frame) = all.get(next).cloned() {
            all.extend(frame.lineage.iter().flat_map(|it| it.parents.clone()));
            next += 1;
        }
        all
    }

    pub fn set(&self, name: &'a str, value: Value<'a>) {
        self.variables.borrow_mut().insert(name, value);
    }

    pub(super) fn get(&self, name: &str) -> Option<Value<'a>> {
        self.variables.borrow().get(name).cloned()
    }
}
