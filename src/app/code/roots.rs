//! Where to start in a program whose entry points are not known: callers before what they call.

use rustc_hash::{FxHashMap, FxHashSet};

use super::arguments::Arguments;
use super::eval::Evaluator;
use super::file::{File, Written};
use super::program::Program;
use super::scope::Scope;
use super::syntax::Function;
use super::value::Value;

/// One name at the top of a file, with all that is declared in it.
pub(in crate::app) struct Unit<'a> {
    pub name: &'a str,
    file: &'a File,
    /// The names that it calls or hands on.
    pub calls: FxHashSet<&'a str>,
}

impl Function {
    pub(super) fn callees<'a>(&self, file: &'a File) -> impl Iterator<Item = Written<'a>> {
        file.calls.get(self.calls.clone()).unwrap_or_default().iter().map(|&it| file.at(it))
    }

    pub(super) fn mentioned<'a>(&self, file: &'a File) -> impl Iterator<Item = &'a str> {
        file.mentions
            .get(self.mentions.clone())
            .unwrap_or_default()
            .iter()
            .map(|&it| file.at(it).text())
    }
}

impl Program {
    pub fn callees(&self) -> impl Iterator<Item = Written<'_>> {
        self.files.values().flat_map(|file| file.calls.iter().map(|&it| file.at(it)))
    }

    /// `names`, and those of all that is declared around a call of one of these.
    pub fn leading_to<'p>(&'p self, names: &[&'p str]) -> FxHashSet<&'p str> {
        let mut calls: FxHashMap<&str, Vec<Written>> = FxHashMap::default();
        for callee in self.callees() {
            callee.names().for_each(|name| calls.entry(name).or_default().push(callee));
        }
        let (mut all, mut pending) = (FxHashSet::from_iter(names.iter().copied()), names.to_vec());
        while let Some(name) = pending.pop() {
            let outer = calls.remove(name).into_iter().flatten().flat_map(Written::outer_names);
            pending.extend(outer.filter(|it| all.insert(it)));
        }
        all
    }

    pub fn units(&self) -> Vec<Unit<'_>> {
        let mut all = Vec::new();
        for file in self.files.values() {
            let mut calls: FxHashMap<&str, FxHashSet<&str>> = FxHashMap::default();
            for callee in file.calls.iter().chain(&file.mentions).map(|&it| file.at(it)) {
                calls
                    .entry(callee.outer_names().last().unwrap_or_default())
                    .or_default()
                    .extend(callee.names());
            }
            let mut names: Vec<_> = file.declarations.by_name.iter().collect();
            names.sort_by_key(|it| it.1);
            all.extend(names.into_iter().map(|(name, _)| Unit {
                name,
                file,
                calls: calls.get(name.trim_start_matches('.')).cloned().unwrap_or_default(),
            }));
        }
        all
    }
}

/// Those that lead to a call of one of `names`. Of those that call each other, any can come first.
pub(super) fn callers_first<'u, 'a>(units: &'u [Unit<'a>], names: &[&'a str]) -> Vec<&'u Unit<'a>> {
    let mut callers: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (index, unit) in units.iter().enumerate() {
        unit.calls.iter().for_each(|name| callers.entry(name).or_default().push(index));
    }
    let callers_of =
        |name: &str| callers.get(name.trim_start_matches('.')).into_iter().flatten().copied();
    // A search along the callers, which leaves each unit after all of its own.
    let (mut seen, mut order) = (FxHashSet::default(), Vec::new());
    let mut pending: Vec<(usize, bool)> =
        names.iter().flat_map(|it| callers_of(it)).map(|it| (it, false)).collect();
    while let Some((index, is_done)) = pending.pop() {
        let Some(unit) = units.get(index) else { continue };
        if is_done {
            order.push(unit);
        } else if seen.insert(index) {
            pending.push((index, true));
            pending.extend(
                callers_of(unit.name).filter(|it| !seen.contains(it)).map(|it| (it, false)),
            );
        }
    }
    order
}

impl<'a> Evaluator<'a> {
    fn value_of(&mut self, unit: &Unit<'a>) -> Value<'a> {
        let scope = self.scope_of(unit.file);
        self.declared(unit.name, &scope).unwrap_or_default()
    }

    /// Works out all that is declared by those of `units` that call one of `names`.
    pub fn declare(&mut self, units: &[Unit<'a>], names: &[&str]) {
        for unit in units.iter().filter(|unit| names.iter().any(|it| unit.calls.contains(it))) {
            self.rendering(|it| it.contents(unit));
        }
    }

    /// The same, and calls each function that calls `name`.
    pub fn call_all(&mut self, units: &[Unit<'a>], name: &str) {
        for unit in units.iter().filter(|it| it.calls.contains(name)) {
            for value in self.rendering(|it| it.contents(unit)).0 {
                if let Value::Function(function, scope) = &value
                    && function.callees(scope.file).any(|it| it.names().next() == Some(name))
                {
                    self.render(&value, &Arguments::unknown());
                }
            }
        }
    }

    /// All that `unit` is or declares, with an object of unknown arguments for each class. What no
    /// other of them calls comes first.
    pub fn contents(&mut self, unit: &Unit<'a>) -> Vec<Value<'a>> {
        let (mut all, mut next) = (self.value_of(unit).choices().to_vec(), 0);
        let mut seen = FxHashSet::default();
        while let Some(value) = all.get(next).cloned() {
            next += 1;
            let (Value::Class(scope) | Value::Instance(scope)) = &value else { continue };
            if !std::ptr::eq(scope.file, unit.file)
                || !seen.insert(scope.declarations.map(std::ptr::from_ref))
            {
                continue;
            }
            all.extend(self.members_of(scope, unit));
            if let Value::Class(_) = value {
                all.push(self.call(&value, &Arguments::unknown()));
            }
        }
        all
    }

    fn members_of(&mut self, scope: &Scope<'a>, unit: &Unit) -> Vec<Value<'a>> {
        let mut names: Vec<_> = scope.declarations.iter().flat_map(|it| &it.by_name).collect();
        names.sort_by_key(|(name, order)| (unit.calls.contains(name.as_str()), *order));
        let values = names.into_iter().filter_map(|(name, _)| self.declared(name, scope));
        values.flat_map(|it| it.choices().to_vec()).collect()
    }
}
