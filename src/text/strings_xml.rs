//! An Android app's string resources, read as aapt2 reads them.

use std::path::Path;

use roxmltree::{Document, Node, ParsingOptions};
use walkdir::WalkDir;

use super::{Language, OwnText};
use crate::support::error::{Error, Result};
use crate::support::limits;
use crate::support::source::Source;

/// Reads one XML file, or every `values*/*.xml` below a folder.
pub(crate) fn read_string_resources(path: &Path) -> Result<Vec<OwnText>> {
    if !path.is_dir() {
        return read_file(path);
    }
    let is_source = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || name == "build" || name == "node_modules")
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_source) {
        let file = entry
            .map_err(|error| Error::new(format!("cannot read string resources: {error}")))?
            .into_path();
        if qualifiers(&file).is_some()
            && file.extension().is_some_and(|end| end == "xml")
            && file.is_file()
        {
            files.push(file);
        }
    }
    if files.is_empty() {
        return Err(Error::new(format!("{} holds no values*/strings.xml", path.display()))
            .help("name an app's res folder, a folder above it, or one XML file"));
    }
    Ok(files.iter().map(|file| read_file(file)).collect::<Result<Vec<_>>>()?.concat())
}

/// What follows "values" in the name of the file's folder.
fn qualifiers(file: &Path) -> Option<String> {
    let file = std::path::absolute(file).ok()?;
    let rest = file.parent()?.file_name()?.to_str()?.strip_prefix("values")?;
    if rest.is_empty() { Some(String::new()) } else { rest.strip_prefix('-').map(Into::into) }
}

/// The language in `vi-night`, `mcc310-pt-rBR` or `b+sr+Latn`.
fn language_in(qualifiers: &str) -> Option<&'static Language> {
    let mut parts =
        qualifiers.split('-').skip_while(|part| part.starts_with("mcc") || part.starts_with("mnc"));
    // "car" is the UI mode, not Carib.
    let code = parts
        .next()
        .filter(|code| code.starts_with("b+") || (code.len() <= 3 && *code != "car"))?;
    let region = parts.next().filter(|part| part.len() == 3 && part.starts_with('r'));
    Language::find(&region.map_or(code.into(), |region| format!("{code}-{region}")))
}

fn read_file(path: &Path) -> Result<Vec<OwnText>> {
    let source = Source::read(path)?;
    if expansion_bound(&source.text) > limits::ENTITY_BYTES {
        return Err(Error::new(format!(
            "the entities of {} are over the limit of {}, or of {} once expanded",
            source.name,
            limits::ENTITIES,
            limits::in_mib(limits::ENTITY_BYTES)
        )));
    }
    // Entities are how apps share a name between strings.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(&source.text, options).map_err(|error| {
        let line = source
            .text
            .split_inclusive('\n')
            .take(error.pos().row.saturating_sub(1) as usize)
            .map(str::len)
            .sum();
        source.place(Error::new(format!("{} is not valid XML: {error}", source.name)), line..line)
    })?;
    let language = qualifiers(path).and_then(|qualifiers| language_in(&qualifiers));
    let line_ends: Vec<usize> = source.text.match_indices('\n').map(|(at, _)| at).collect();
    let mut texts = Vec::new();
    for resource in document.root_element().children().filter(Node::is_element) {
        let name = resource.attribute("name").unwrap_or_default();
        let items = resource.children().filter(|node| node.has_tag_name("item"));
        let strings: Vec<(String, Node)> =
            match (resource.tag_name().name(), resource.attribute("type")) {
                ("string", _) | ("item", Some("string")) => {
                    vec![(format!("string/{name}"), resource)]
                }
                ("plurals", _) => items
                    .map(|item| {
                        (
                            format!(
                                "plurals/{name}[{}]",
                                item.attribute("quantity").unwrap_or_default()
                            ),
                            item,
                        )
                    })
                    .collect(),
                ("string-array" | "array", _) => items
                    .enumerate()
                    .map(|(index, item)| (format!("array/{name}[{index}]"), item))
                    .collect(),
                _ => continue,
            };
        for (id, node) in strings {
            let raw: String =
                node.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect();
            if !raw.trim_start().starts_with(['@', '?']) {
                let line = 1 + line_ends.partition_point(|&end| end < node.range().start);
                let place = format!("{id} ({}:{line})", source.name);
                let lines =
                    OwnText::lines(&without_placeholders(&unescape(&raw)), language, Some(&place));
                texts.extend(lines.map_err(|error| {
                    source.place(error, node.range().start..node.range().start)
                })?);
            }
        }
    }
    Ok(texts)
}

/// The most that the file's entity references can add to it.
fn expansion_bound(xml: &str) -> u64 {
    let references = |text: &str| {
        let known = ["#", "amp;", "lt;", "gt;", "quot;", "apos;"];
        let names = text.split('&').skip(1);
        names.filter(|name| !known.iter().any(|known| name.starts_with(known))).count() as u64
    };
    let (mut longest, mut is_nested) = (0, false);
    for (count, (start, _)) in xml.match_indices("<!ENTITY").enumerate() {
        if count == limits::ENTITIES {
            return u64::MAX;
        }
        let rest =
            xml.get(start..).unwrap_or_default().trim_start_matches(|c| c != '"' && c != '\'');
        let value = rest.chars().next().and_then(|quote| rest.split(quote).nth(1));
        longest = longest.max(value.unwrap_or_default().len() as u64);
        is_nested |= references(value.unwrap_or_default()) > 0;
    }
    // The parser follows up to 255 references from within one.
    longest * references(xml) * if is_nested { 256 } else { 1 }
}

/// Resolves backslash escapes and quotes. White space collapses except between quotes.
fn unescape(raw: &str) -> String {
    // UTF-16, because an emoji is escaped as two halves.
    let mut units: Vec<u16> = Vec::new();
    let (mut chars, mut quoted) = (raw.chars(), false);
    while let Some(c) = chars.next() {
        let c = match c {
            '"' => {
                quoted = !quoted;
                continue;
            }
            '\\' => match chars.next() {
                Some('n') => '\n',
                Some('t') => ' ',
                Some('u') => {
                    units.extend(u16::from_str_radix(
                        &chars.by_ref().take(4).collect::<String>(),
                        16,
                    ));
                    continue;
                }
                Some(escaped) => escaped,
                None => break,
            },
            _ if c.is_ascii_whitespace() && !quoted && units.last() == Some(&0x20) => continue,
            _ if c.is_ascii_whitespace() && !quoted => ' ',
            _ => c,
        };
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
    String::from_utf16_lossy(&units)
}

/// Drops `%s`, `%1$d` and the like, which are never shown.
fn without_placeholders(text: &str) -> String {
    let (mut shown, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('%') {
        shown += before;
        let conversion =
            after.trim_start_matches(|c: char| c.is_ascii_digit() || "$.,+-#".contains(c));
        rest = after_conversion(conversion).unwrap_or_else(|| {
            shown.push('%');
            after.strip_prefix('%').unwrap_or(after)
        });
    }
    shown + rest
}

fn after_conversion(text: &str) -> Option<&str> {
    match text.strip_prefix(['t', 'T']) {
        Some(date) => date.strip_prefix(|c: char| c.is_ascii_alphabetic()),
        None => text.strip_prefix(|c| "sSdfxXcCbBeEgGon".contains(c)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_follow_aapt() {
        assert_eq!(
            unescape("It\\'s \n  \\u1ED4 \"a  b\" \\\"q\\\"\\nnext \\uD83D\\uDE00"),
            "It's Ổ a  b \"q\"\nnext 😀"
        );
        assert_eq!(without_placeholders("%1$s: 5%% of %.2f, 100% sure"), ": 5% of , 100% sure");
        assert_eq!(without_placeholders("in %1$tY: %b"), "in : ");
    }

    #[test]
    fn the_folder_names_the_language() {
        let tag = |qualifiers| language_in(qualifiers).map(|language| language.tag);
        assert_eq!(tag("vi-night"), Some("vi"));
        assert_eq!(tag("mcc310-zh-rTW"), Some("zh-Hant"));
        assert_eq!(tag("b+sr+Latn-v21"), Some("sr-Latn"));
        assert_eq!([tag(""), tag("night"), tag("v21"), tag("car"), tag("sw600dp")], [None; 5]);
    }
}
