//! The names that a file gets from other files.

use std::rc::Rc;

use super::Evaluator;
use crate::app::code::file::{File, Import};
use crate::app::code::scope::Scope;
use crate::app::code::value::Value;

impl<'a> Evaluator<'a> {
    /// A name at the top of a file, whose scope is `top`.
    pub(super) fn global(&mut self, name: &str, top: &Scope<'a>) -> Option<Value<'a>> {
        if !self.library.calls_are_elements {
            return self.search(name, top);
        }
        if let Some(known) =
            self.globals.get(&std::ptr::from_ref(top.file)).and_then(|it| it.get(name))
        {
            return known.clone();
        }
        let found = self.search(name, top);
        // Any other value may be a getter's, or not yet worked out.
        let is_fixed = |it: &Value| match it {
            Value::External(path) => path.ends_with(name),
            Value::Function(function, _) => function.is_component,
            _ => false,
        };
        if found.as_ref().is_none_or(is_fixed) {
            self.globals.entry(top.file).or_default().insert(name.into(), found.clone());
        }
        found
    }

    fn search(&mut self, name: &str, top: &Scope<'a>) -> Option<Value<'a>> {
        let (file, plain) = (top.file, name.trim_start_matches('.'));
        let import = file.imports.get_key_value(plain);
        if let Some((_, Import { from, name: Some(own) })) = import
            && self.program.imports_packages()
        {
            let imported = self.qualified(from, &name.replace(plain, own), file);
            return match (imported, self.declared(name, top)) {
                (Some(imported), Some(overload @ Value::Function(..))) => {
                    Some(Value::either([imported, overload]))
                }
                (imported, declared) => declared.or(imported),
            };
        }
        if let Some(value) = self.declared(name, top) {
            return Some(value);
        }
        let Some((key, import)) = import.filter(|_| name == plain) else {
            return self.opened(name, file);
        };
        // A name that leads back to itself finds this.
        top.set(key, Value::Unknown);
        let value =
            match (self.program.resolve(&file.source.name, &import.from), import.name.as_deref()) {
                (Some(file), Some(name)) => self.export(file, name).unwrap_or_default(),
                (Some(file), None) => Value::Module(file),
                (None, None | Some("default")) => Value::External(import.from.as_str().into()),
                (None, Some(name)) => {
                    self.member(&Value::External(import.from.as_str().into()), name)
                }
            };
        top.set(key, value.clone());
        Some(value)
    }

    pub(super) fn export(&mut self, file: &'a File, name: &str) -> Option<Value<'a>> {
        let work = |it: &mut Self| {
            let (scope, program) = (it.scope_of(file), it.program);
            it.global(file.renamed.get(name).map_or(name, String::as_str), &scope).or_else(|| {
                let mut others =
                    file.reexported.iter().filter_map(|it| program.resolve(&file.source.name, it));
                others.find_map(|file| it.export(file, name))
            })
        };
        self.deeper(file, work)?
    }

    /// A name of the file's own package, or of what it imports whole.
    fn opened(&mut self, name: &str, file: &'a File) -> Option<Value<'a>> {
        let program = self.program;
        program.declaring(name).next()?;
        if program.imports_packages() {
            let mut packages = [&file.package].into_iter().chain(&file.opened);
            return packages.find_map(|package| self.in_package(package, name));
        }
        let seen: Rc<[&File]> =
            self.seen.entry(file).or_insert_with(|| program.seen_by(file).into()).clone();
        let declaring = seen.iter().filter(|it| it.declarations.by_name.contains_key(name));
        // Extensions of several types can share a name.
        self.in_files(
            declaring.copied().take(if name.starts_with('.') { usize::MAX } else { 1 }),
            name,
        )
    }

    fn in_package(&mut self, package: &str, name: &str) -> Option<Value<'a>> {
        self.in_files(self.program.declaring(name).filter(|it| it.package == package), name)
    }

    pub(super) fn in_files(
        &mut self,
        files: impl Iterator<Item = &'a File>,
        name: &str,
    ) -> Option<Value<'a>> {
        let declared = |file| {
            let scope = self.scope_of(file);
            self.declared(name, &scope)
        };
        let values: Vec<Value> = files.filter_map(declared).collect();
        (!values.is_empty()).then(|| Value::either(values))
    }

    /// What `name` is when the file's own variable is not meant, as in `val Typography = Typography()`.
    pub(super) fn imported(&mut self, name: &str, file: &'a File) -> Value<'a> {
        let import = file.imports.get(name).filter(|_| self.program.imports_packages());
        let imported = import.and_then(|it| self.qualified(&it.from, it.name.as_ref()?, file));
        imported.unwrap_or_else(|| self.external(name, file))
    }

    /// Kotlin's `from.name`, where `from` is a package or something in one.
    fn qualified(&mut self, from: &str, name: &str, importer: &'a File) -> Option<Value<'a>> {
        if let Some(value) = self.in_package(from, name) {
            return Some(value);
        }
        let holder = from.rsplit_once('.').filter(|it| it.1.starts_with(char::is_uppercase));
        let holder = holder.and_then(|(from, name)| {
            self.deeper(importer, |it| it.qualified(from, name, importer))?
        });
        match holder {
            Some(Value::Instance(scope)) => self.own_member(&scope, name),
            _ if name.starts_with('.') => None,
            Some(holder) => Some(self.member(&holder, name)),
            None => Some(self.external(&format!("{from}.{name}"), importer)),
        }
    }

    pub(super) fn external(&self, name: &str, file: &File) -> Value<'a> {
        (self.library.external)(self, name, file).unwrap_or_else(|| Value::External(name.into()))
    }
}
