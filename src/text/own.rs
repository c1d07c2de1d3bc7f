//! Text that the user supplies.

use super::Language;
use crate::support::error::{Error, Result};
use crate::support::{limits, words};

/// One line of a user's text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OwnText {
    pub text: String,
    pub language: Option<&'static Language>,
    /// The string resource that it came from, as `res/values/strings.xml:3 string/title`.
    pub resource: Option<String>,
}

impl OwnText {
    /// Splits `text` into lines: once text wraps, any of them may be the first or the last.
    pub fn lines(
        text: &str,
        language: Option<&'static Language>,
        resource: Option<&str>,
    ) -> Result<Vec<Self>> {
        let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        let own = |line: &str| {
            Self::check_length(line)?;
            Ok(Self { text: line.into(), language, resource: resource.map(Into::into) })
        };
        lines.map(own).collect()
    }

    pub fn check_length(text: &str) -> Result<()> {
        match text.chars().count() {
            length if length > limits::TEXT_CHARS => Err(Error::new(format!(
                "the text \"{}\" has {length} characters, over the limit of {}",
                words::shortened(text, 20),
                limits::TEXT_CHARS
            ))),
            _ => Ok(()),
        }
    }
}
