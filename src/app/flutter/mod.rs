//! Flutter: a project's facts, and the text sites of its widgets.

mod fonts;
mod library;
mod material;
mod project;
mod room;
mod slots;
mod style;
mod widgets;

pub(super) use project::describe;

use rustc_hash::FxHashSet;

use super::code::{Evaluator, Program, Unit, Value, Walk, Widgets};
use super::facts::Facts;
use super::site::{Sites, Skip};
use super::styling::{Collector, Translations};
use super::tree::Tree;
use crate::android::Stack;
use fonts::Fonts;
use library::library;
use project::Project;
use widgets::WidgetTree;

pub(super) fn add_sites(tree: &Tree, project: &Project, facts: &Facts, sites: &mut Sites) {
    let (program, translations) = rayon::join(
        || Program::dart(tree, project.packages.clone()),
        || Translations::read(tree, project.messages.clone(), facts),
    );
    let (mut evaluator, units) = (Evaluator::new(&program, library()), program.units());
    let mut widgets = WidgetTree {
        fonts: Fonts::new(tree, project),
        translations,
        collector: Collector::new(sites, facts, Stack::Flutter),
        top: material::around(&Value::Unknown),
        themes: None,
    };
    let showing = program.leading_to(&[WidgetTree::TEXTS, &material::APPS].concat());
    widgets.top = material::around(&theme(&mut evaluator, &mut widgets, &units, &showing));
    let top = widgets.top.clone();

    let mut walk = Walk::new(&mut evaluator, &mut widgets, &showing);
    let unreached = walk.everything(&units, &top);
    walk.notice().into_iter().for_each(|it| tree.warn(it));
    unreached.into_iter().for_each(|at| widgets.collector.skip(at, Skip::UnknownStyle));

    evaluator.around = top.clone();
    evaluator.declare(&units, &["TextStyle", "copyWith"]);
    evaluator.styles.values().for_each(|(at, style)| widgets.add_style(*at, style));
    material::own_styles(&top).iter().for_each(|(at, style)| widgets.add_style(*at, style));
    evaluator.notices().for_each(|it| tree.warn(it));
}

/// The themes that the app is given. Where those are not known, all that it makes.
fn theme<'a>(
    evaluator: &mut Evaluator<'a>,
    widgets: &mut WidgetTree<'_, 'a>,
    units: &[Unit<'a>],
    showing: &FxHashSet<&'a str>,
) -> Value<'a> {
    widgets.themes = Some(Vec::new());
    let top = widgets.top.clone();
    Walk::new(evaluator, widgets, showing).only(units, &material::APPS, &top);
    let given = Value::either(widgets.themes.take().unwrap_or_default());
    let known = |themes: &[Value<'a>]| {
        Value::either(themes.iter().filter(|it| it.kind() == "ThemeData").cloned())
    };
    if !given.choices().is_empty() && given.choices().iter().all(|it| it.kind() == "ThemeData") {
        return given;
    }
    evaluator.noted.clear();
    evaluator.call_all(units, "ThemeData");
    match known(&[given.choices(), &evaluator.noted].concat()) {
        none if none.choices().is_empty() && given.choices().is_empty() => {
            material::theme_data(&Default::default())
        }
        none if none.choices().is_empty() => Value::Unknown,
        some => some,
    }
}
