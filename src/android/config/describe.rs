//! A set of configs in words: "TextView on API 23-32", not sixty specs.

use super::{Entry, Key, Stack, Value, Widget};
use crate::support::words;

/// One widget with one set of changed keys, and the API levels (as bits) on which it was listed.
struct Group<'a> {
    widget: &'a Widget,
    changes: Vec<(Key, Value)>,
    levels: u64,
}

impl Group<'_> {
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
        let widget = &*entry.config.widget;
        let changes: Vec<_> = entry.config.changes().filter(|(key, _)| *key != Key::Api).collect();
        let levels = (entry.config.api()..=entry.last_api).fold(0, |bits, api| bits | 1 << api);
        match groups
            .iter_mut()
            .find(|group| group.widget.name == widget.name && group.changes == changes)
        {
            Some(group) => group.levels |= levels,
            None => groups.push(Group { widget, changes, levels }),
        }
    }
    let adds_levels = |group: &&Group| {
        let implied = groups.iter().filter(|simpler| simpler.implies(group));
        group.levels & !implied.fold(0, |bits, simpler| bits | simpler.levels) != 0
    };
    let mut phrases: Vec<(Vec<&str>, String)> = Vec::new();
    for group in groups.iter().filter(adds_levels) {
        let conditions = conditions(group);
        match phrases.iter_mut().find(|(_, known)| *known == conditions) {
            Some((titles, _)) => titles.push(&group.widget.title),
            None => phrases.push((vec![&group.widget.title], conditions)),
        }
    }
    phrases
        .iter()
        .map(|(titles, conditions)| format!("{}{conditions}", words::list(titles)))
        .collect()
}

fn conditions(group: &Group) -> String {
    let (mut text, mut with) = (String::new(), Vec::new());
    for &(key, value) in &group.changes {
        match (key, value) {
            (Key::Version, _) => text += &format!(" {value}"),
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
    if group.widget.stack != Stack::Flutter {
        text += &format!(" on API {}", ranges(group.levels));
    }
    text
}

fn switch(on: bool) -> &'static str {
    if on { "on" } else { "off" }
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
