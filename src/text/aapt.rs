//! The text of one string resource, as aapt2's ResourceParser and StringBuilder make it.

use roxmltree::Node;

const RESOURCE_TYPES: &str = "anim animator array attr ^attr-private bool color configVarying dimen \
    drawable font fraction id integer interpolator layout macro menu mipmap navigation plurals raw \
    string style styleable transition xml";

/// `None` when the element holds a reference to something else.
fn text_of(element: Node) -> Option<String> {
    let only = element
        .first_child()
        .filter(|it| it.is_text() && !it.has_siblings())
        .and_then(|it| it.text());
    let is_plain =
        |it: &&str| !it.bytes().any(|it| b"\\\"@?\t\n\r\x0c".contains(&it)) && !it.contains("  ");
    if let Some(plain) = only.filter(is_plain) {
        return Some(plain.into());
    }
    let (mut text, mut raw, mut is_styled) = (Builder::default(), String::new(), false);
    // A tag ends a stretch of text, and a comment does not.
    let mut stretch = String::new();
    let mut open: Vec<Node> = vec![element];
    for node in element.descendants().skip(1) {
        while let Some(closed) = open.pop_if(|last| Some(*last) != node.parent()) {
            text.add(&std::mem::take(&mut stretch));
            text.pass(closed);
        }
        if node.is_element() {
            text.add(&std::mem::take(&mut stretch));
            text.pass(node);
            is_styled |= is_span(node);
            open.push(node);
        } else if let Some(part) = node.text().filter(|_| node.is_text()) {
            stretch += part;
            raw += part;
        }
    }
    text.add(&stretch);
    (is_styled || !is_reference(raw.trim_ascii())).then(|| String::from_utf16_lossy(&text.units))
}

/// The text of `element` as users see it. `resource` is the element itself, or its plurals or array.
pub(crate) fn shown_text(element: Node, resource: Node) -> Option<String> {
    let text = text_of(element)?;
    Some(if !text.contains('%') || resource.attribute("formatted") == Some("false") {
        text
    } else {
        without_placeholders(&text)
    })
}

/// Markup such as `<b>`, unlike `<xliff:g>`.
fn is_span(element: Node) -> bool {
    element.tag_name().namespace().is_none()
}

/// ResourceUtils' ParseReference and ParseAttributeReference. Anything else is text.
fn is_reference(raw: &str) -> bool {
    let is_type = |name: &str| RESOURCE_TYPES.split_ascii_whitespace().any(|known| known == name);
    let is_attribute = raw.starts_with('?');
    let Some(name) = raw.strip_prefix(['@', '?']) else { return false };
    let name = if is_attribute { name } else { name.strip_prefix('+').unwrap_or(name) };
    // The first `/` ends the type and the first `:` the package, in either order.
    let (mut kind, mut package, mut start) = (None, None, 0);
    let name = name.strip_prefix('*').filter(|_| !is_attribute).unwrap_or(name);
    for (at, mark) in name.match_indices(['/', ':']) {
        let part = if mark == "/" { &mut kind } else { &mut package };
        if part.is_none_or(str::is_empty) {
            (*part, start) = (name.get(start..at), at + 1);
        }
    }
    let is_whole = start < name.len() && kind != Some("") && package != Some("");
    match is_attribute {
        true => is_whole && kind.is_none_or(|kind| kind == "attr"),
        false => ["@null", "@empty"].contains(&raw) || is_whole && kind.is_some_and(is_type),
    }
}

#[derive(Default)]
struct Builder {
    /// UTF-16, because an emoji is escaped as two halves.
    units: Vec<u16>,
    is_quoted: bool,
    follows_space: bool,
}

impl Builder {
    /// Either end of a span closes a quote.
    fn pass(&mut self, tag: Node) {
        if is_span(tag) {
            (self.is_quoted, self.follows_space) = (false, false);
        }
    }

    /// Resolves backslash escapes and quotes. White space collapses except between quotes.
    fn add(&mut self, stretch: &str) {
        let mut chars = stretch.chars();
        while let Some(c) = chars.next() {
            let is_space = c.is_ascii_whitespace() && !self.is_quoted;
            let repeats = std::mem::replace(&mut self.follows_space, is_space) && is_space;
            let c = match c {
                _ if repeats => continue,
                _ if is_space => ' ',
                '"' => {
                    self.is_quoted = !self.is_quoted;
                    continue;
                }
                '\\' => match chars.next() {
                    Some('n') => '\n',
                    Some('t') => '\t',
                    Some('u') => {
                        let digits: String = chars.by_ref().take(4).collect();
                        self.units.extend(u16::from_str_radix(&digits, 16));
                        continue;
                    }
                    Some(escaped) => escaped,
                    None => break,
                },
                _ => c,
            };
            self.units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
        }
    }
}

/// Drops `%s`, `%1$d` and the like, which are never shown.
fn without_placeholders(text: &str) -> String {
    let (mut shown, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('%') {
        shown += before;
        let conversion =
            after.trim_start_matches(|c: char| c.is_ascii_digit() || "$.,+-#<".contains(c));
        shown += if conversion.starts_with('n') { "\n" } else { "" };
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

    /// What `aapt2 dump apc` shows for each, less white space at the ends.
    #[test]
    fn strings_are_what_aapt2_compiles() {
        let cases = [
            ("It\\'s \n  \\u1ED4 \"a  b\" \\\"q\\\"\\nnext", Some("It's Ổ a  b \"q\"\nnext")),
            ("\\uD83D\\uDE00 a\\tb", Some("😀 a\tb")),
            ("@%1$s joined", Some("@%1$s joined")),
            ("@<x:g>%1$s</x:g> a/b", Some("@%1$s a/b")),
            ("<b>?</b> why", Some("? why")),
            ("<b>@string/a</b>", Some("@string/a")),
            ("?a/b", Some("?a/b")),
            ("?", Some("?")),
            ("\\@string/a", Some("@string/a")),
            ("\"a  <b>b  c</b>  d", Some("a  b c d")),
            ("\"a  <x:g>b  c</x:g>\"", Some("a  b  c")),
            ("a\\<!-- -->nb", Some("a\nb")),
            (" @string/a ", None),
            ("@android:string/ok", None),
            ("@*android:string/ok", None),
            ("@null", None),
            ("?attr/a", None),
            ("?why not", None),
        ];
        for (content, expected) in cases {
            let xml = format!(
                "<string xmlns:x='urn:oasis:names:tc:xliff:document:1.2'>{content}</string>"
            );
            let text = text_of(roxmltree::Document::parse(&xml).unwrap().root_element());
            assert_eq!(text.as_deref().map(str::trim), expected, "{content}");
        }
    }

    #[test]
    fn placeholders_are_never_shown() {
        assert_eq!(without_placeholders("%1$s: 5%% of %.2f, 100% sure"), ": 5% of , 100% sure");
        assert_eq!(without_placeholders("in %1$tY: %b%nnext"), "in : \nnext");
    }
}
