//! Text files as people save them: the one place that decodes settings, rules, matrices,
//! baselines and strings.

use std::io::Read;
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::de::DeserializeOwned;

use super::error::{Error, Result};
use super::{limits, words};

/// A file's name and its text, in UTF-8 with LF line ends.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }

    pub fn read(path: &Path) -> Result<Self> {
        Self::read_up_to(path, limits::SOURCE_BYTES)
    }

    pub fn read_up_to(path: &Path, limit: u64) -> Result<Self> {
        let name = super::paths::spelled(path);
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
            .map_err(|error| Error::io("read", path, &error))?;
        if bytes.len() as u64 > limit {
            return Err(Error::new(format!(
                "{name} is over the limit of {}",
                limits::in_mib(limit)
            )));
        }
        let mut text = decode(&bytes).map_err(|cause| {
            Error::new(format!("{name} {cause}")).help("save the file as UTF-8")
        })?;
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        Ok(Self { name, text })
    }

    pub fn place(&self, error: Error, span: Range<usize>) -> Error {
        error.at(&self.name, &self.text, span)
    }

    /// Gives the line of a byte, from 1, without counting from the start each time.
    pub fn line_finder(&self) -> impl Fn(usize) -> usize {
        let ends: Vec<usize> = self.text.match_indices('\n').map(|(at, _)| at).collect();
        move |at| 1 + ends.partition_point(|&end| end < at)
    }

    pub fn parse_toml<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(&self.text)
            .map_err(|error| self.place(reword(error.message()), error.span().unwrap_or(0..0)))
    }

    /// `what` names the kind of file that was expected, such as "a baseline".
    pub fn parse_json<T: DeserializeOwned>(&self, what: &str) -> Result<T> {
        serde_json::from_str(&self.text)
            .map_err(|error| Error::new(format!("{} is not {what}: {error}", self.name)))
    }
}

/// Turns serde's "unknown field `a`, expected one of `b`, `c`" into a suggestion.
fn reword(message: &str) -> Error {
    let kind = [("unknown field", "key"), ("unknown variant", "value")]
        .into_iter()
        .find(|(start, _)| message.starts_with(start));
    let mut names = message.split('`').skip(1).step_by(2);
    match (kind, names.next()) {
        (Some((_, kind)), Some(wrong)) => {
            Error::new(format!("unknown {kind} `{wrong}`")).help(words::suggestion(wrong, names))
        }
        _ => Error::new(message.trim().replace('\n', ": ")),
    }
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("is in UTF-32, which droidlint does not read".into());
    }
    let (encoding, bom) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let body = bytes.get(bom..).unwrap_or_default();
    if let Some(declared) = declared_encoding(bytes) {
        return Ok(declared.decode_without_bom_handling(body).0.into_owned());
    }
    match encoding.decode_without_bom_handling_and_without_replacement(body) {
        Some(text) if text.contains('\0') => Err("is not a text file: it holds NUL bytes".into()),
        Some(text) => Ok(text.trim_start_matches('\u{feff}').to_owned()),
        None if encoding == UTF_8 => {
            let valid = body.iter().take(Encoding::utf8_valid_up_to(body));
            let line = 1 + valid.filter(|&&byte| byte == b'\n').count();
            Err(format!(
                "is not UTF-8 (line {line}): it seems to be in a legacy code page such as Windows-1252"
            ))
        }
        None => Err("is not valid UTF-16".into()),
    }
}

/// The legacy code page that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let encoding = Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())?;
    (encoding != UTF_8 && encoding.is_ascii_compatible()).then_some(encoding)
}

/// UTF-16 without a byte-order mark shows in the zero halves of its ASCII characters.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |from| bytes.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        _ if !bytes.len().is_multiple_of(2) => UTF_8,
        (even, odd) if odd > 4 * even => UTF_16LE,
        (even, odd) if even > 4 * odd => UTF_16BE,
        _ => UTF_8,
    }
}
