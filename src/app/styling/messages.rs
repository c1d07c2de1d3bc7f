//! The text that an element shows, in each shipped locale.

use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::app::code::Value;
use crate::app::facts::Facts;
use crate::app::place::Place;
use crate::app::site::Phrase;
use crate::app::tree::Tree;
use crate::support::limits;
use crate::text::{Message, locale_of_messages, read_messages};

pub(in crate::app) trait Messages {
    /// `None` for a key that is not there.
    fn phrases(&self, key: &str, is_all_caps: bool) -> Option<Vec<Arc<Phrase>>>;
}

/// By key, each translation in JSON or ARB with its locale.
pub(in crate::app) struct Translations(FxHashMap<String, Vec<(String, Vec<String>, Place)>>);

impl Translations {
    pub fn read(tree: &Tree, files: Vec<&Path>, facts: &Facts) -> Self {
        let read = |path| {
            let tag = locale_of_messages(path).filter(|tag| facts.tags().contains(tag))?;
            let source = tree.source(path)?;
            Some((tag, tree.or_warn(read_messages(&source))?, source))
        };
        let mut all: FxHashMap<String, Vec<_>> = FxHashMap::default();
        for (tag, messages, source) in files.into_par_iter().filter_map(read).collect::<Vec<_>>() {
            for Message { id, wordings, at } in messages {
                all.entry(id).or_default().push((
                    tag.clone(),
                    wordings,
                    Place::new(&source, at..at),
                ));
            }
        }
        Self(all)
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }
}

impl Messages for Translations {
    fn phrases(&self, key: &str, is_all_caps: bool) -> Option<Vec<Arc<Phrase>>> {
        let mut phrases = Vec::new();
        for (tag, wordings, place) in self.0.get(key)? {
            let lines = |it: &String| {
                Phrase::lines(it, tag, Some((key.into(), place.clone())), is_all_caps)
            };
            phrases.extend(wordings.iter().flat_map(lines));
        }
        Some(phrases)
    }
}

/// What an element's text comes to.
#[derive(Default)]
pub(super) struct Content {
    pub phrases: Vec<Arc<Phrase>>,
    /// Some of it is typed, computed or not found.
    pub has_unknown: bool,
    pub has_choices: bool,
}

impl Content {
    pub fn of(text: &Value, is_all_caps: bool, messages: &dyn Messages) -> Self {
        let (mut content, mut pending) = (Self::default(), vec![text]);
        for _ in 0..limits::CODE_DEPTH {
            match pending.pop() {
                None => return content,
                Some(Value::List(all)) => pending.extend(all.iter()),
                Some(Value::Either(all)) => {
                    content.has_choices = true;
                    pending.extend(all.iter());
                }
                Some(Value::Nothing | Value::Flag(_)) => {}
                // In JavaScript an element inside is a site of its own.
                Some(Value::Element(element)) if element.is_markup => {}
                Some(Value::Text(text)) => {
                    content.phrases.extend(Phrase::lines(text, "en", None, is_all_caps))
                }
                Some(Value::Message(key, caps))
                    if let Some(all) = messages.phrases(key, is_all_caps || *caps) =>
                {
                    content.phrases.extend(all)
                }
                Some(_) => content.has_unknown = true,
            }
        }
        Self { has_unknown: true, ..content }
    }
}
