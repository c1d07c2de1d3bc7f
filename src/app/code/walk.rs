//! Renders an app's components from the outside in, so that each element knows what is around it.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::arguments::Arguments;
use super::content::{Leads, can_show, is_handler};
use super::eval::Evaluator;
use super::file::{Spot, Written};
use super::roots::{Unit, callers_first};
use super::syntax::Function;
use super::value::{Element, Value};
use crate::support::limits;

/// What a stack's own widgets do.
pub(in crate::app) trait Widgets<'a> {
    /// The names of those that show text.
    const TEXTS: &'static [&'static str];

    /// Elements are handed on, and a callback such as `onTap` can show a dialog or a page.
    const ELEMENTS_ARE_VALUES: bool;

    /// What an element shows, each with what is around it there.
    fn inside(&mut self, shown: &Shown<'_, 'a>) -> Vec<(Value<'a>, Value<'a>)>;

    /// What is around an element that is made under `around`, but is part of no other.
    fn around_loose(&self, around: &Value<'a>) -> Value<'a>;
}

/// A call of one of the project's components, inside those that led to it.
struct Caller<'a> {
    element: Rc<Element<'a>>,
    outer: Option<Rc<Caller<'a>>>,
    cost: Cost,
}

pub(in crate::app) struct Shown<'s, 'a> {
    pub element: &'s Element<'a>,
    pub at: Written<'a>,
    pub around: &'s Value<'a>,
    /// The calls of it that were seen all rule it out.
    pub is_unlikely: bool,
    caller: Option<&'s Rc<Caller<'a>>>,
}

impl<'a> Shown<'_, 'a> {
    fn callers(&self) -> impl Iterator<Item = &Caller<'a>> {
        std::iter::successors(self.caller, |it| it.outer.as_ref()).map(|it| &**it)
    }

    /// The outermost call that hands `text` down to here.
    pub fn naming(&self, text: &Value<'a>) -> Written<'a> {
        let is_same = |given: &Value| {
            text.choices().iter().any(|it| match (it, given) {
                (Value::Message(a, _), Value::Message(b, _)) | (Value::Text(a), Value::Text(b)) => {
                    a == b && !a.is_empty()
                }
                _ => false,
            })
        };
        let names = |it: &&Element| {
            it.arguments.listed.iter().flat_map(|it| it.value.choices()).any(is_same)
        };
        self.callers()
            .map(|it| &*it.element)
            .filter(names)
            .last()
            .and_then(|it| it.at)
            .unwrap_or(self.at)
    }
}

#[derive(Clone, Default)]
struct Task<'a> {
    content: Value<'a>,
    around: Value<'a>,
    caller: Option<Rc<Caller<'a>>>,
    /// The functions that were given to elements, and led here from the last caller.
    lambdas: Rc<[*const Function]>,
    /// For a function: whether its one parameter is given.
    has_argument: bool,
    /// It is left out if some other element has shown it by its turn.
    is_loose: bool,
}

/// A child that each of its wrappers may wrap is met once for each combination of them.
#[derive(Default)]
struct Done<'a>(FxHashMap<[usize; 2], (Value<'a>, Vec<Value<'a>>)>);

impl<'a> Done<'a> {
    fn is_new(&mut self, task: &Task<'a>) -> bool {
        let key = match &task.content {
            Value::Element(element) => [Rc::as_ptr(element).addr(), 0],
            Value::Function(function, scope) => {
                [std::ptr::from_ref(*function).addr(), Rc::as_ptr(scope).addr()]
            }
            _ => return true,
        };
        // The content is kept so that its address stays its own.
        let (_, known) = self.0.entry(key).or_insert_with(|| (task.content.clone(), Vec::new()));
        let is_new = !known.iter().rev().take(limits::CHOICES).any(|it| it.is_like(&task.around));
        known.extend(is_new.then(|| task.around.clone()));
        is_new
    }
}

fn is_text<'a, W: Widgets<'a>>(callee: Written) -> bool {
    callee.names().next().is_some_and(|it| W::TEXTS.contains(&it))
}

/// The elements that all renderings of one call have shown so far.
type Cost = Rc<Cell<usize>>;
type Rendering<'a> = (Rc<Element<'a>>, Value<'a>);

pub(in crate::app) struct Walk<'w, 'a, W> {
    evaluator: &'w mut Evaluator<'a>,
    widgets: &'w mut W,
    tasks: Vec<Task<'a>>,
    /// By the place of a call and of those that name its texts.
    rendered: FxHashMap<Vec<Spot>, (Vec<Rendering<'a>>, Cost)>,
    reached: FxHashSet<Spot>,
    leads: Leads<'w, 'a>,
    /// What is reached is not shown again.
    is_gleaning: bool,
    is_shallow: bool,
    is_unlikely: bool,
    allowance: usize,
}

impl<'w, 'a, W: Widgets<'a>> Walk<'w, 'a, W> {
    pub fn new(
        evaluator: &'w mut Evaluator<'a>,
        widgets: &'w mut W,
        showing: &'w FxHashSet<&'a str>,
    ) -> Self {
        let calls = evaluator.program.files.values().map(|it| it.calls.len()).sum::<usize>();
        Self {
            evaluator,
            widgets,
            leads: Leads { names: showing, elements_are_values: W::ELEMENTS_ARE_VALUES },
            tasks: Vec::new(),
            rendered: FxHashMap::default(),
            reached: FxHashSet::default(),
            is_gleaning: false,
            is_shallow: false,
            is_unlikely: false,
            allowance: limits::RENDERINGS * (calls + 1000),
        }
    }

    pub fn notice(&self) -> Option<String> {
        (self.allowance == 0).then(|| "the app's components are over the limit on renderings; some of its text was not checked".into())
    }

    /// Shows each function of those of `units` that call one of `names` themselves, but none of
    /// the project's components in them.
    pub fn only(&mut self, units: &[Unit<'a>], names: &[&str], around: &Value<'a>) {
        self.is_shallow = true;
        for unit in units.iter().filter(|unit| names.iter().any(|it| unit.calls.contains(it))) {
            self.evaluator.around = around.clone();
            for function in self.evaluator.rendering(|it| it.contents(unit)).0 {
                if let Value::Function(..) = function {
                    self.root(&function, &Arguments::unknown(), around);
                }
            }
        }
    }

    /// Shows all of `units` that lead to text. What nothing else has called is called with
    /// unknown arguments under `around`. Gives the calls of text widgets that were never reached.
    pub fn everything(&mut self, units: &[Unit<'a>], around: &Value<'a>) -> Vec<Written<'a>> {
        let is_wanted = |at: &Written| is_text::<W>(*at);

        self.evaluator.ran.clear();
        let mut called: FxHashSet<&str> = FxHashSet::default();
        for unit in callers_first(units, W::TEXTS) {
            self.is_unlikely = called.contains(unit.name);
            called.extend(&unit.calls);
            self.evaluator.around = around.clone();
            let (contents, made) = self.evaluator.rendering(|it| it.contents(unit));
            for value in contents {
                let Value::Function(function, _) = &value else { continue };
                if !self.evaluator.ran.contains(&std::ptr::from_ref(*function)) {
                    self.root(&value, &Arguments::unknown(), around);
                }
            }
            self.add(Value::Nothing, made, &Task { around: around.clone(), ..Task::default() });
            self.finish();
        }
        // The callers that were seen may not be all, so what they rule out is checked too.
        (self.is_gleaning, self.is_unlikely) = (true, true);
        for index in 0.. {
            let Some((_, value)) = self.evaluator.closures.get_index(index) else { break };
            if let Value::Function(function, scope) = value
                && function
                    .callees(scope.file)
                    .any(|it| is_wanted(&it) && !self.reached.contains(&it.spot()))
            {
                self.root(&value.clone(), &Arguments::unknown(), around);
            }
        }
        let callees = self.evaluator.program.callees();
        callees.filter(|it| is_wanted(it) && !self.reached.contains(&it.spot())).collect()
    }

    pub fn root(&mut self, function: &Value<'a>, arguments: &Arguments<'a>, around: &Value<'a>) {
        self.render(&Task { around: around.clone(), ..Task::default() }, |it| {
            it.call(function, arguments)
        });
        self.finish();
    }

    fn render(&mut self, outer: &Task<'a>, work: impl FnOnce(&mut Evaluator<'a>) -> Value<'a>) {
        self.evaluator.around = outer.around.clone();
        let (value, made) = self.evaluator.rendering(work);
        self.add(value, made, outer);
    }

    /// Parents are made after their children, so they are taken first.
    fn add(&mut self, value: Value<'a>, made: Vec<Rc<Element<'a>>>, outer: &Task<'a>) {
        let loose = Task {
            around: self.widgets.around_loose(&outer.around),
            is_loose: true,
            ..outer.clone()
        };
        let matters = |it: &Rc<Element>| {
            !matches!(it.component, Value::External(_))
                || W::TEXTS.contains(&it.component.short_name())
                || it.at.is_some_and(is_text::<W>)
                || it.arguments.listed.iter().any(|it| {
                    can_show(&it.value)
                        && (W::ELEMENTS_ARE_VALUES
                            || !matches!(it.value, Value::Element(_) | Value::List(_)))
                })
        };
        self.tasks.extend(
            made.into_iter()
                .filter(matters)
                .map(|it| Task { content: Value::Element(it), ..loose.clone() }),
        );
        if !matches!(value, Value::Function(..)) {
            self.tasks.push(Task { content: value, is_loose: false, ..outer.clone() });
        }
    }

    fn finish(&mut self) {
        let mut done = Done::default();
        while let Some(task) = self.tasks.pop() {
            match &task.content {
                Value::List(all) | Value::Either(all) if self.spend() => {
                    self.tasks
                        .extend(all.iter().map(|it| Task { content: it.clone(), ..task.clone() }));
                }
                Value::Function(function, scope)
                    if !task.lambdas.contains(&std::ptr::from_ref(*function))
                        && self.leads.may_show(function, scope)
                        && done.is_new(&task)
                        && self.spend() =>
                {
                    let mut arguments = Arguments::of(task.has_argument.then_some(Value::Unknown));
                    arguments.is_open = true;
                    let lambdas = task
                        .lambdas
                        .iter()
                        .copied()
                        .chain([std::ptr::from_ref(*function)])
                        .collect();
                    self.render(&Task { lambdas, ..task.clone() }, |it| {
                        it.call(&task.content, &arguments)
                    });
                }
                Value::Element(element)
                    if !(element.is_shown.replace(true) && task.is_loose) && done.is_new(&task) =>
                {
                    self.show(element, &task)
                }
                _ => {}
            }
        }
    }

    fn spend(&mut self) -> bool {
        self.allowance = self.allowance.saturating_sub(1);
        self.allowance > 0
    }

    fn show(&mut self, element: &Rc<Element<'a>>, task: &Task<'a>) {
        let Some(at) = element.at else { return };
        let shown = Shown {
            element,
            at,
            around: &task.around,
            caller: task.caller.as_ref(),
            is_unlikely: self.is_unlikely,
        };
        if !self.spend() || !self.reached.insert(at.spot()) && self.is_gleaning && is_text::<W>(at)
        {
            return;
        }
        shown.callers().for_each(|it| it.cost.update(|it| it + 1));
        if let Value::Function(..) | Value::Instance(_) = element.component {
            if !self.is_shallow
                && let Some(cost) = self.admit(&shown, element)
            {
                let caller = Caller { element: element.clone(), outer: task.caller.clone(), cost };
                let inner = Task {
                    around: task.around.clone(),
                    caller: Some(caller.into()),
                    ..Task::default()
                };
                self.render(&inner, |it| built(it, element));
            }
            return;
        }
        let has_argument = matches!(element.component, Value::Unknown);
        let inside = self.widgets.inside(&shown).into_iter();
        // A handler shows dialogs and pages, which are the same wherever it is given.
        let handlers = element.arguments.listed.iter().filter(|it| match it.value {
            Value::Function(function, _) => {
                W::ELEMENTS_ARE_VALUES
                    && is_handler(it.name)
                    && !self.evaluator.ran.contains(&std::ptr::from_ref(function))
            }
            _ => false,
        });
        let handlers =
            handlers.map(|it| (it.value.clone(), self.widgets.around_loose(&task.around)));
        let tasks: Vec<Task> = handlers
            .chain(inside)
            .map(|(content, around)| Task {
                content,
                around,
                has_argument,
                is_loose: false,
                ..task.clone()
            })
            .collect();
        self.tasks.extend(tasks);
    }

    /// `None` for a component's call that is like one before it, or too deep in itself.
    fn admit(&mut self, shown: &Shown<'_, 'a>, element: &Rc<Element<'a>>) -> Option<Cost> {
        let is_itself = |it: &&Caller| it.element.at.is_some_and(|it| it.spot() == shown.at.spot());
        if shown.callers().filter(is_itself).count() > 2
            || shown.callers().count() > limits::CODE_DEPTH
        {
            return None;
        }
        let listed = &element.arguments.listed;
        let key =
            listed.iter().map(|it| shown.naming(&it.value)).chain([shown.at]).map(Written::spot);
        let (known, cost) = self.rendered.entry(key.collect()).or_default();
        let is_same = |(other, around): &Rendering<'a>| {
            around.is_like(shown.around)
                && other.arguments.listed.iter().zip(listed).all(|(a, b)| {
                    is_handler(a.name) || self.leads.shows_alike(&a.value, &b.value, 3)
                })
        };
        // Pages open each other in every order, and nothing of the way there shows on the last.
        let is_page = cost.get() > limits::PAGE_ELEMENTS
            && !self.leads.holds_text(&element.arguments, limits::CODE_DEPTH);
        if is_page || known.iter().any(is_same) {
            return None;
        }
        known.insert(0, (element.clone(), shown.around.clone()));
        known.truncate(limits::CHOICES);
        Some(cost.clone())
    }
}

/// What a composable function emits, or a Flutter widget builds.
fn built<'a>(evaluator: &mut Evaluator<'a>, element: &Element<'a>) -> Value<'a> {
    let Value::Instance(_) = element.component else {
        return evaluator.call(&element.component, &element.arguments);
    };
    let mut builder = element.component.clone();
    if let Some(create) = evaluator.plain_member(&builder, "createState") {
        builder = match evaluator.call(&create, &Arguments::default()) {
            Value::Element(state) => {
                state.is_shown.set(true);
                state.component.clone()
            }
            state => state,
        };
        if let Value::Instance(state) = &builder {
            state.set("widget", element.component.clone());
        }
    }
    let build = evaluator.member(&builder, "build");
    evaluator.call(&build, &Arguments::unknown())
}
