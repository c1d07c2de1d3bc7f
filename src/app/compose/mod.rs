//! Jetpack Compose: the text sites of an app's composable functions.

mod fonts;
mod library;
mod material;
mod modifiers;
mod resources;
mod style;
mod widgets;

use rustc_hash::FxHashSet;

use super::code::{
    Arguments, CONTENT, Evaluator, Object, Program, TRAILING, Unit, Value, Walk, Widgets, Written,
};
use super::facts::Facts;
use super::modules::Modules;
use super::res::ResourceFiles;
use super::site::{Sites, Skip};
use super::styling::Collector;
use super::tree::Tree;
use crate::android::Stack;
use crate::android::config::Value as Setting;
use library::library;
use material::{LEGACY, THEMES};
use resources::Resources;
use widgets::Composition;

pub(super) fn add_sites(
    tree: &Tree,
    (modules, files): (&Modules, &mut ResourceFiles),
    facts: &Facts,
    sites: &mut Sites,
) {
    let (program, tables) = rayon::join(
        || Program::kotlin(tree, modules.folders(tree)),
        || resources::tables(tree, modules, files),
    );
    let resources = Resources::new(tree, &tables, facts);
    let collector = Collector::new(sites, facts, Stack::Compose);
    let is_legacy = matches!(collector.version(), Some(Setting::Version(it)) if it.of_compose().compose_includes_font_padding());
    let bare = Value::Object(Default::default()).with(LEGACY, Value::Flag(is_legacy));
    let mut composition = Composition { resources: &resources, collector, bare, themes: None };
    let (mut evaluator, units) = (Evaluator::new(&program, library()), program.units());

    let showing =
        program.leading_to(&[Composition::TEXTS, &THEMES, &["CompositionLocalProvider"]].concat());
    let themed = themed(&mut evaluator, &mut composition, &units, &showing);
    let mut walk = Walk::new(&mut evaluator, &mut composition, &showing);
    let unreached = walk.everything(&units, &themed);
    walk.notice().into_iter().for_each(|it| tree.warn(it));
    let is_foreign = |at: &Written| {
        let text = &at.file.source.text;
        text.contains("import androidx.glance") || !text.contains("import androidx.compose")
    };
    unreached
        .into_iter()
        .filter(|it| !is_foreign(it))
        .for_each(|at| composition.collector.skip(at, Skip::UnknownStyle));

    evaluator.around = themed;
    evaluator.declare(&units, &["TextStyle", "copy", "merge"]);
    evaluator.styles.values().for_each(|(at, style)| composition.add_style(*at, style));
    evaluator.notices().for_each(|it| tree.warn(it));
}

/// What the app's themes provide, for code that is not seen to be inside one of them.
fn themed<'a>(
    evaluator: &mut Evaluator<'a>,
    composition: &mut Composition<'_, 'a>,
    units: &[Unit<'a>],
    showing: &FxHashSet<&'a str>,
) -> Value<'a> {
    let is_theme = |unit: &&Unit| {
        THEMES.iter().any(|it| unit.calls.contains(it))
            || unit.name.ends_with("Theme") && unit.calls.contains("CompositionLocalProvider")
    };
    let arguments = Arguments { takes_defaults: true, ..Arguments::unknown() };
    let arguments = arguments.with(TRAILING, Object::default().of_kind(CONTENT));
    let (bare, mut all) = (composition.bare.clone(), composition.bare.clone());
    for unit in units.iter().filter(is_theme) {
        composition.themes = Some(Default::default());
        evaluator.around = bare.clone();
        let contents = evaluator.rendering(|it| it.contents(unit)).0;
        for function in contents.iter().filter(|it| matches!(it, Value::Function(..))) {
            Walk::new(evaluator, composition, showing).root(function, &arguments, &bare);
        }
        let [mut contents, inside] = composition.themes.take().unwrap_or_default();
        contents.append(&mut evaluator.noted);
        for around in if contents.is_empty() { inside } else { contents } {
            let Value::Object(provided) = around else { continue };
            for (key, (value, _)) in &provided.fields {
                all = all.with(key, Value::either([all.get(key).or(value), value.clone()]));
            }
        }
    }
    all
}
