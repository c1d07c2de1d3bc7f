//! One piece of advice, and several in words.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::android::Stack;
use crate::support::words;

/// One change that clears a finding.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(tag = "side", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Advice {
    /// A change to the app, for one widget.
    #[non_exhaustive]
    App {
        /// The UI stack, such as `views`.
        stack: String,
        /// The widget's name for people, such as `TextView`.
        widget: String,
        /// The change in that stack's own syntax.
        code: String,
        /// The same change as config keys and values.
        set: BTreeMap<String, String>,
        /// The spec that it was computed for.
        config: String,
        /// That spec with the change made.
        fixed_config: String,
    },
    /// A change to the font. A finding's font changes work together.
    #[non_exhaustive]
    Font {
        /// A table field, such as `head.yMax`.
        field: String,
        /// Its new value in font units.
        value: i32,
    },
}

/// "`android:paddingTop="2dp"` on TextView; `height: 1.3` on Flutter Text".
pub(crate) fn app_words(advice: &[Advice]) -> String {
    phrases(advice.iter()).join("; ")
}

/// The same for each stack, by its title. Its widgets are named without that title.
pub(crate) fn app_words_by_stack(advice: &[Advice]) -> Vec<(&'static str, String)> {
    let of = |stack: &Stack| {
        let own = advice
            .iter()
            .filter(|it| matches!(it, Advice::App { stack: name, .. } if name == stack.name()));
        let words = phrases(own).join("; ").replace(&format!(" {} ", stack.title()), " ");
        (!words.is_empty()).then_some((stack.title(), words))
    };
    Stack::VARIANTS.iter().filter_map(of).collect()
}

/// A finding spans versions of React Native, and its Text has these cures only in the newer ones.
fn needed_version(widget: &str, set: &BTreeMap<String, String>) -> Option<&'static str> {
    match set.keys().next().filter(|_| widget == "React Native Text")? {
        key if key == "overflow" => Some("0.87"),
        key if key.starts_with("padding") => Some("0.89"),
        _ => None,
    }
}

/// Widgets that have the same choices share a phrase.
fn phrases<'a>(advice: impl Iterator<Item = &'a Advice>) -> Vec<String> {
    let mut by_widget: IndexMap<&str, Vec<String>> = IndexMap::new();
    for advice in advice {
        if let Advice::App { widget, code, set, .. } = advice {
            let since = needed_version(widget, set).map(|it| format!(" (from {it})"));
            by_widget
                .entry(widget)
                .or_default()
                .push(format!("`{code}`{}", since.unwrap_or_default()));
        }
    }
    let mut by_choices: IndexMap<String, Vec<&str>> = IndexMap::new();
    for (widget, codes) in by_widget {
        by_choices.entry(codes.join(" or ")).or_default().push(widget);
    }
    by_choices
        .iter()
        .map(|(codes, widgets)| format!("{codes} on {}", words::list(widgets)))
        .collect()
}

/// "head.yMax to 1200, hhea.ascender and OS/2.sTypoAscender to 1050".
pub(crate) fn font_words(advice: &[Advice]) -> String {
    let mut by_value: IndexMap<i32, Vec<&str>> = IndexMap::new();
    for advice in advice {
        if let Advice::Font { field, value } = advice {
            by_value.entry(*value).or_default().push(field);
        }
    }
    let phrases: Vec<String> = by_value
        .iter()
        .map(|(value, fields)| format!("{} to {value}", words::list(fields)))
        .collect();
    phrases.join(", ")
}
