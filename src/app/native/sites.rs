//! Finds the elements that are a Text or a TextInput, themselves or through the project's wrappers.

use std::path::Path;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::fonts::Fonts;
use super::library::{STYLED_TEXT, flattened, library};
use super::project::{message_files, rem};
use super::style::{DECIDING, INHERITED, Usage, styled};
use super::tailwind::Tailwind;
use crate::android::Stack;
use crate::android::config::NEWEST_API;
use crate::app::code::{Arguments, Element, Evaluator, Object, Program, Value};
use crate::app::facts::Facts;
use crate::app::res::{Resolver, Situation, Table};
use crate::app::site::{Sites, Skip};
use crate::app::styling::{Collector, Showing, Translations, looks};
use crate::app::tree::Tree;
use crate::support::limits;
use crate::support::paths::{has_extension, spelled};

/// Wrappers around wrappers.
const MOST_WRAPPERS: usize = 4;

/// Whether it is a TextInput, and its properties.
type Primitive<'a> = (bool, Value<'a>);

fn primitives<'a>(
    element: &Element<'a>,
    evaluator: &mut Evaluator<'a>,
    depth: usize,
) -> Vec<Primitive<'a>> {
    let is_given = |key| !element.properties().get(key).is_nothing();
    let mut of = |component: &Value<'a>| match component {
        Value::External(name) if &**name == STYLED_TEXT => vec![(false, Value::Unknown)],
        Value::External(name) if name.starts_with("react-native") => {
            match name.rsplit('.').next() {
                Some(kind @ ("Text" | "TextInput")) => {
                    vec![(kind == "TextInput", element.properties())]
                }
                _ => Vec::new(),
            }
        }
        Value::Function(..)
            if depth < MOST_WRAPPERS
                && ["style", "className", "children", "id"].into_iter().any(is_given) =>
        {
            let rendered = evaluator.render(component, &Arguments::of([element.properties()]));
            let roots = rendered
                .choices()
                .iter()
                .filter_map(|it| if let Value::Element(it) = it { Some(it) } else { None });
            roots.flat_map(|it| primitives(it, evaluator, depth + 1)).collect()
        }
        _ => Vec::new(),
    };
    element.component.choices().iter().flat_map(&mut of).collect()
}

/// Those among `children`, however they are listed or chosen.
fn elements_in<'a>(children: &Value<'a>) -> Vec<Rc<Element<'a>>> {
    let (mut found, mut pending) = (Vec::new(), vec![children]);
    for _ in 0..limits::CODE_DEPTH {
        match pending.pop() {
            Some(Value::List(all) | Value::Either(all)) => pending.extend(all.iter()),
            Some(Value::Element(element)) => found.push(element.clone()),
            Some(_) => {}
            None => break,
        }
    }
    found
}

/// The style that `className` stands for.
fn classes<'a>(properties: &Value<'a>, tailwind: &Tailwind<'a>) -> Value<'a> {
    properties.map(|properties| {
        let Value::Object(object) = properties else { return Value::Unknown };
        let Some((classes, place)) = object.fields.get("className") else { return Value::Nothing };
        classes.map(
            |it| {
                if let Value::Text(it) = it { tailwind.style(it, *place) } else { it.clone() }
            },
        )
    })
}

fn inherited<'a>(style: &Value<'a>) -> Value<'a> {
    style.map(|it| {
        let Value::Object(object) = it else { return Value::Unknown };
        let mut object = Object::clone(object);
        object.fields.retain(|key, _| INHERITED.contains(&&**key));
        Value::Object(object.into())
    })
}

pub(in crate::app) fn add_sites(tree: &Tree, folder: &Path, facts: &Facts, sites: &mut Sites) {
    let mut files = message_files(tree, folder);
    files.retain(|it| has_extension(it, &["json"]));
    let (program, translations) = rayon::join(
        || Program::javascript(tree, folder),
        || Translations::read(tree, files, facts),
    );
    let mut evaluator = Evaluator::new(&program, library());
    let elements = evaluator.elements();
    let android = folder.join("android");
    let table = Table::read(tree, &[android.join("app/src/main/res")], &mut Default::default());
    let resolver =
        Resolver::new(&table, tree, Situation { level: NEWEST_API, ..Situation::default() });
    let fonts = Fonts::new(tree, &android, &facts.fonts, &resolver, &evaluator.noted);
    let config =
        evaluator.default_export(&spelled(&folder.join("package.json")), "./tailwind.config");
    let tailwind = Tailwind {
        rem: rem(tree, folder),
        theme: config.map_or(Value::Nothing, |it| it.get("theme")),
    };
    let mut collector = Collector::new(sites, facts, Stack::ReactNative);
    let mut around: FxHashMap<*const Element, Value> = FxHashMap::default();
    for element in elements.iter().rev() {
        let (Some(at), outer) = (element.at, around.remove(&Rc::as_ptr(element))) else { continue };
        let shown = primitives(element, &mut evaluator, 0);
        let is_conditional = shown.len() > 1;
        for (is_input, properties) in shown {
            let own = [classes(&properties, &tailwind), properties.get("style")];
            let style = flattened(&Value::List(outer.iter().cloned().chain(own).collect()));
            let inside = elements_in(&element.properties().get("children"));
            around.extend(inside.iter().map(|it| (Rc::as_ptr(it), inherited(&style))));
            let usage = Usage {
                is_input,
                is_one_line: properties.get("numberOfLines").amount() == Some(1.0),
                ignores_font_scale: matches!(
                    properties.get("allowFontScaling"),
                    Value::Flag(false)
                ),
                is_nested: outer.is_some(),
            };
            let looks = match properties.get("adjustsFontSizeToFit").truth() {
                Some(true) => vec![Err(Skip::AutoSized)],
                _ => looks(&style, &DECIDING, |it| Ok([styled(it, usage, &fonts)?])),
            };
            let text = &text(element, is_input, &properties, &translations);
            collector.add(
                &Showing {
                    is_unlikely: false,
                    at: [at; 2],
                    text,
                    messages: &translations,
                    is_conditional,
                },
                looks,
            );
        }
    }
    for (at, style) in evaluator.styles.values() {
        collector.add_style(
            *at,
            looks(style, &DECIDING, |it| Ok([styled(it, Usage::default(), &fonts)?])),
        );
    }
    evaluator.notices().for_each(|it| tree.warn(it));
}

/// `properties` are those of the Text or TextInput that `element` comes to.
fn text<'a>(
    element: &Element<'a>,
    is_input: bool,
    properties: &Value<'a>,
    translations: &Translations,
) -> Value<'a> {
    // FormattedMessage and its kin name their text by an id.
    let named = element.properties().get("id").map(|it| {
        let key = it.as_text().filter(|it| translations.has(it));
        key.map_or(Value::Unknown, |it| Value::Message(it, false))
    });
    match (is_input, named) {
        (true, _) => Value::List([Value::Unknown, properties.get("placeholder")].into()),
        (_, Value::Unknown) => properties.get("children"),
        (_, named) => named,
    }
}
