//! The text that a view shows, in each locale.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::resolver::Resolver;
use crate::app::site::Phrase;
use crate::support::pattern::pattern;

/// `None` when `written` is no text that can be read, such as a binding expression.
pub(in crate::app) fn phrases(
    resolver: &Resolver,
    written: &str,
    tags: &[String],
    is_all_caps: bool,
) -> Option<Vec<Arc<Phrase>>> {
    let (mut phrases, mut seen) = (Vec::new(), FxHashSet::default());
    for tag in tags {
        let (text, resource, is_translated) = match written.starts_with(['@', '?']) {
            true => {
                let Some((text, name, place, is_translated)) = resolver.text(written, tag) else {
                    continue;
                };
                (text, Some((name.to_owned(), place.clone())), is_translated)
            }
            false => (written, None, false),
        };
        let tag = if is_translated { tag } else { "en" };
        if !seen.insert((text, is_translated.then_some(tag))) {
            continue;
        }
        // Escaped markup is for Html.fromHtml, and is never shown.
        let text = pattern!(r"</?[A-Za-z][^<>]*>").replace_all(text, "");
        phrases.extend(Phrase::lines(&text, tag, resource, is_all_caps));
    }
    (!phrases.is_empty()).then_some(phrases)
}
