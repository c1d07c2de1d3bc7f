//! A set of configs in words: "TextView on API 23-32", not sixty specs.

use super::{Entry, Key, Stack, Value, Widget};
use crate::support::words;

/// One widget with one set of changed keys, and the API levels (as bits) on which it was listed.
struct Group<'a> {
    widget: &'a Widget,
    changes: Vec<(Key, Value)>,
    levels: u64,
}

impl<'a> Group<'a> {
    fn of(entry: &'a Entry) -> Self {
        Self {
            widget: &entry.config.widget,
            changes: entry.config.changes().filter(|(key, _)| *key != Key::Api).collect(),
            levels: (entry.config.api()..=entry.last_api).fold(0, |bits, api| bits | 1 << api),
        }
    }

    /// Whether `self` already says all that `other` would add.
    fn implies(&self, other: &Group) -> bool {
        self.widget.name == other.widget.name
            && self.changes.len() < other.changes.len()
            && self.changes.iter().all(|change| other.changes.contains(change))
    }
}

/// One phrase for each set of widgets that share their conditions, the first config's first.
pub(crate) fn describe<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Vec<String> {
    let mut groups: Vec<Group> = Vec::new();
    for entry in entries {
        let own = Group::of(entry);
        match groups
            .iter_mut()
            .find(|group| group.widget.name == own.widget.name && group.changes == own.changes)
        {
            Some(group) => group.levels |= own.levels,
            None => groups.push(own),
        }
    }
    let adds_levels = |group: &&Group| {
        let implied = groups.iter().filter(|simpler| simpler.implies(group));
        group.levels & !implied.fold(0, |bits, simpler| bits | simpler.levels) != 0
    };
    let mut phrases: Vec<(Vec<String>, String)> = Vec::new();
    // The first config is the one that a finding measured, so it is named whatever implies it.
    for group in groups.iter().take(1).chain(groups.iter().skip(1).filter(adds_levels)) {
        let conditions = conditions(group);
        match phrases.iter_mut().find(|(_, known)| *known == conditions) {
            Some((titles, _)) => titles.push(title(group)),
            None => phrases.push((vec![title(group)], conditions)),
        }
    }
    phrases
        .iter()
        .map(|(titles, conditions)| format!("{}{conditions}", words::list(titles)))
        .collect()
}

/// One config without its API level: "TextView with font padding off".
pub(crate) fn describe_app(entry: &Entry) -> String {
    let group = Group { levels: 0, ..Group::of(entry) };
    format!("{}{}", title(&group), conditions(&group))
}

/// "Compose 1.5 TextField".
fn title(Group { widget, changes, .. }: &Group) -> String {
    let (stack, title) = (widget.stack.title(), &widget.title);
    match (changes.iter().find(|(key, _)| *key == Key::Version), title.strip_prefix(stack)) {
        (Some((_, version)), Some(rest)) => format!("{stack} {version}{rest}"),
        (Some((_, version)), None) => format!("{title} ({stack} {version})"),
        (None, _) => title.clone(),
    }
}

fn conditions(group: &Group) -> String {
    let (mut text, mut with) = (String::new(), Vec::new());
    for &(key, value) in &group.changes {
        match (key, value) {
            (Key::Version, _) => {}
            (Key::Size, _) => text += &format!(" at {value}"),
            (Key::Truncated, Value::Flag(true)) => text += " when truncated",
            (Key::IncludeFontPadding, Value::Flag(on)) => {
                with.push(format!("font padding {}", switch(on)))
            }
            (Key::FallbackLineSpacing, Value::Flag(on)) => {
                with.push(format!("fallback spacing {}", switch(on)))
            }
            (Key::ElegantTextHeight, Value::Word(word)) => {
                with.push(format!("elegant height {}", switch(word == "true")))
            }
            (Key::LineHeight, Value::Word(_)) => with.push("no line height".into()),
            _ => with.push(format!("{} {value}", key.name().replace('-', " "))),
        }
    }
    if !with.is_empty() {
        text += &format!(" with {}", words::list(&with));
    }
    if group.widget.stack != Stack::Flutter && group.levels != 0 {
        text += &format!(" on API {}", ranges(group.levels));
    }
    text
}

fn switch(on: bool) -> &'static str {
    if on { "enabled" } else { "off" }
}

/// "23-27 and 33-36".
fn ranges(mut levels: u64) -> String {
    let mut ranges = Vec::new();
    while levels != 0 {
        let first = levels.trailing_zeros();
        let last = first + (levels >> first).trailing_ones() - 1;
        ranges.push(if first == last { first.to_string() } else { format!("{first}-{last}") });
        levels &= u64::MAX << last << 1;
    }
    words::list(&ranges)
}
