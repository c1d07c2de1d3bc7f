//! Steps through code with whatever is known, within a limit on steps and depth.

mod calls;
mod expressions;
mod imports;
mod members;
mod names;
mod statements;

use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::arguments::{Arguments, Invocation};
use super::file::{File, Spot, Written};
use super::program::Program;
use super::scope::{Frame, Scope};
use super::syntax::{Expr, Function};
use super::value::{Element, Value};
use crate::support::limits;

/// What a stack's own packages do. Each gives `None` for what it does not know.
#[derive(Clone, Copy)]
pub(in crate::app) struct Library<'a> {
    /// The value of a name that the project does not declare, in a file.
    pub external: fn(&Evaluator<'a>, &str, &File) -> Option<Value<'a>>,
    /// A member of something that is not the project's own.
    pub member: fn(&Evaluator<'a>, &Value<'a>, &str) -> Option<Value<'a>>,
    pub call: fn(&mut Evaluator<'a>, &Invocation<'_, 'a>) -> Option<Value<'a>>,
    /// What an unknown argument of a type is taken to be.
    pub typical: fn(&Evaluator<'a>, &str) -> Option<Value<'a>>,
    /// Elements are calls, not a syntax of their own.
    pub calls_are_elements: bool,
}

/// How a statement ended.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Flow {
    Next,
    Broke,
    Returned,
}

pub(in crate::app) struct Evaluator<'a> {
    pub(super) program: &'a Program,
    library: Library<'a>,
    files: FxHashMap<*const File, Scope<'a>>,
    seen: FxHashMap<*const File, Rc<[&'a File]>>,
    globals: FxHashMap<*const File, FxHashMap<String, Option<Value<'a>>>>,
    steps: usize,
    depth: usize,
    doubts: usize,
    flow: Flow,
    returns: Vec<Value<'a>>,
    running: Vec<&'a Function>,
    pub(super) ran: FxHashSet<*const Function>,
    /// The first closure of each function that was met, to run those that nothing calls.
    pub(super) closures: IndexMap<*const Function, Value<'a>, FxBuildHasher>,
    /// The elements made so far, if they are wanted.
    found: Option<Vec<Rc<Element<'a>>>>,
    /// The files in which some code was cut short by the limit on steps.
    too_costly: IndexSet<&'a str>,
    /// What the elements around the code provide, for the library.
    pub around: Value<'a>,
    /// Values that the library wants to look at afterwards.
    pub noted: Vec<Value<'a>>,
    /// Each place where a text style is made, and the first that it made.
    pub styles: IndexMap<Spot, (Written<'a>, Value<'a>)>,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program, library: Library<'a>) -> Self {
        Self {
            program,
            library,
            files: FxHashMap::default(),
            seen: FxHashMap::default(),
            globals: FxHashMap::default(),
            steps: 0,
            depth: 0,
            doubts: 0,
            flow: Flow::Next,
            returns: Vec::new(),
            running: Vec::new(),
            ran: FxHashSet::default(),
            closures: IndexMap::default(),
            found: None,
            too_costly: IndexSet::new(),
            around: Value::Unknown,
            noted: Vec::new(),
            styles: IndexMap::new(),
        }
    }

    /// Every element in a JavaScript program, children before their parents, with the arguments of
    /// the functions around it unknown.
    pub fn elements(&mut self) -> Vec<Rc<Element<'a>>> {
        self.found = Some(Vec::new());
        for file in self.program.files.values() {
            if !file.has_elements && !file.source.text.contains("fontSize") {
                continue;
            }
            let outer = self.scope_of(file);
            for statement in &file.declarations.all {
                self.afresh();
                self.eval(statement, &self.frame(&outer));
            }
        }
        self.found.take().unwrap_or_default()
    }

    /// What `importer` would get from `written`, if that is a file of the program.
    pub fn default_export(&mut self, importer: &str, written: &str) -> Option<Value<'a>> {
        let file = self.program.resolve(importer, written)?;
        self.afresh();
        self.export(file, "default")
    }

    /// Does `work` with a fresh allowance of steps, and gives the elements that it made.
    pub fn rendering<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Vec<Rc<Element<'a>>>) {
        self.afresh();
        self.found = self.library.calls_are_elements.then(Vec::new);
        (work(self), self.found.take().unwrap_or_default())
    }

    pub fn render(&mut self, callee: &Value<'a>, arguments: &Arguments<'a>) -> Value<'a> {
        self.rendering(|it| it.call(callee, arguments)).0
    }

    pub fn note_style(&mut self, at: Written<'a>, style: Value<'a>) -> Value<'a> {
        self.styles.entry(at.spot()).or_insert_with(|| (at, style.clone()));
        style
    }

    pub fn notices(&self) -> impl Iterator<Item = String> {
        self.too_costly.iter().map(|name| {
            let limit = limits::CODE_STEPS;
            format!("{name} is over the limit of {limit} steps; some of its text was not checked")
        })
    }

    fn afresh(&mut self) {
        (self.steps, self.flow) = (0, Flow::Next);
    }

    fn bare_frame(&self, outer: Option<&Scope<'a>>, file: &'a File) -> Frame<'a> {
        Frame {
            variables: Default::default(),
            outer: outer.cloned(),
            file,
            doubts: self.doubts,
            declarations: None,
            lineage: None,
        }
    }

    fn frame(&self, outer: &Scope<'a>) -> Scope<'a> {
        self.bare_frame(Some(outer), outer.file).into()
    }

    pub(super) fn scope_of(&mut self, file: &'a File) -> Scope<'a> {
        let new = Frame { declarations: Some(&file.declarations), ..self.bare_frame(None, file) };
        self.files.entry(file).or_insert_with(|| new.into()).clone()
    }

    /// `None` past the limit on steps or on depth.
    fn deeper<T>(&mut self, file: &'a File, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.steps += 1;
        if self.steps == limits::CODE_STEPS {
            self.too_costly.insert(&file.source.name);
        }
        if self.steps > limits::CODE_STEPS || self.depth >= limits::CODE_DEPTH {
            return None;
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        Some(result)
    }

    fn eval(&mut self, expr: &'a Expr, scope: &Scope<'a>) -> Value<'a> {
        let work = |it: &mut Self| it.execute(expr, scope).unwrap_or_else(|| it.value(expr, scope));
        self.deeper(scope.file, work).unwrap_or_default()
    }
}
