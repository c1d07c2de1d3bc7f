//! Wording that many messages share.

use std::borrow::Cow;

/// "1 font", "2 fonts".
pub(crate) fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

/// "58%", or "0.4%" for a small share.
pub(crate) fn percent(share: f64) -> String {
    format!("{}%", super::units::rounded(share * 100.0, if share < 0.1 { 1 } else { 0 }))
}

/// `text` as the start of a sentence.
pub(crate) fn capitalized(text: &str) -> String {
    let mut rest = text.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

/// "a", "a and b", "a, b and c".
pub(crate) fn list<S: AsRef<str>>(items: &[S]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        None => String::new(),
        Some((only, [])) => (*only).to_owned(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
    }
}

/// Like [`list`], but ends in "and 3 more" past `most` items.
pub(crate) fn short_list<S: AsRef<str>>(items: &[S], most: usize) -> String {
    if items.len() <= most + 1 {
        return list(items);
    }
    let shown: Vec<&str> = items.iter().take(most).map(AsRef::as_ref).collect();
    format!("{} and {} more", shown.join(", "), items.len() - most)
}

/// The valid name that `wrong` was most likely meant to be.
pub(crate) fn nearest<'a>(
    wrong: &str,
    valid: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let wrong: String = wrong.chars().take(100).flat_map(char::to_lowercase).collect();
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        strsim::jaro_winkler(&wrong, &name) + strsim::normalized_damerau_levenshtein(&wrong, &name)
    };
    let scored = valid.into_iter().map(|name| (likeness(name), name));
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
    (best.0 > 1.1).then_some(best.1)
}

/// Help for an unknown name: the nearest valid one, or else the choices.
pub(crate) fn suggestion<'a>(wrong: &str, valid: impl IntoIterator<Item = &'a str>) -> String {
    let valid: Vec<&str> = valid.into_iter().collect();
    match nearest(wrong, valid.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None => format!("choose from {}", short_list(&valid, 30)),
    }
}

/// Whether a character could steer a terminal, break a line or reorder the text around it.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// Untrusted text on one line, with control characters spelled out.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    // At the start of a line, a CI runner would take it for a command.
    if text.trim_start().starts_with("::") {
        return Cow::Owned(printable(&text.replacen(':', "\\u{3a}", 1)).into_owned());
    }
    if !text.contains(is_unprintable) {
        return Cow::Borrowed(text);
    }
    let spell = |c: char| if is_unprintable(c) { c.escape_default().to_string() } else { c.into() };
    Cow::Owned(text.chars().map(spell).collect())
}

/// At most `most` characters of `text`, with an ellipsis where it was cut.
pub(crate) fn shortened(text: &str, most: usize) -> Cow<'_, str> {
    match text.char_indices().nth(most).and_then(|(end, _)| text.get(..end)) {
        Some(start) => Cow::Owned(format!("{start}…")),
        None => Cow::Borrowed(text),
    }
}

/// Whether `name` is one of the words of `names`.
pub(crate) fn is_among(name: &str, names: &str) -> bool {
    names.contains(name) && names.split(' ').any(|it| it == name)
}

/// At most `most` characters of `text` that hold the one at byte `focus`, with an ellipsis at each cut.
pub(crate) fn excerpt(text: &str, focus: usize, most: usize) -> String {
    let before = text.char_indices().take_while(|&(at, _)| at < focus).count();
    let latest = text.chars().count().saturating_sub(most);
    let skipped = if before + 4 < most { 0 } else { latest.min(before.saturating_sub(most / 2)) };
    let rest: String = text.chars().skip(skipped).collect();
    format!("{}{}", if skipped > 0 { "…" } else { "" }, shortened(&rest, most))
}

/// An I/O error without the "(os error 2)" tail.
pub(crate) fn io_cause(error: &std::io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}

/// A file's text, fit to print. Each replacement is as long as what it hides, so that spans stay right.
pub(crate) fn masked(text: &str) -> String {
    let hide = |c: char| match c {
        '\n' | '\t' => c.to_string(),
        _ if is_unprintable(c) => "?".repeat(c.len_utf8()),
        _ => c.to_string(),
    };
    text.chars().map(hide).collect()
}

/// Where the `}` is that closes a `{` which stood just before `text`.
pub(crate) fn closing_brace(text: &str) -> Option<usize> {
    let mut depth = 1;
    text.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    })
}

/// Whether `start` is all of `name`, or its first parts up to a hyphen.
pub(crate) fn starts_with_parts(name: &str, start: &str) -> bool {
    name.strip_prefix(start).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_only_what_is_close() {
        let names = ["select", "ignore", "min-sdk"];
        assert_eq!(nearest("selct", names), Some("select"));
        assert_eq!(nearest("minSdk", names), Some("min-sdk"));
        assert_eq!(nearest("zebra", names), None);
    }

    #[test]
    fn control_characters_are_spelled_out() {
        assert_eq!(printable("a\x1b[2J\nb"), "a\\u{1b}[2J\\nb");
        assert_eq!(printable("::error::a"), "\\u{3a}:error::a");
        assert_eq!(printable("Ổ"), "Ổ");
    }
}
