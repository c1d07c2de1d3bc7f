//! The table of facts: every name that a rule can use. docs/facts.md is generated from it.

use std::sync::LazyLock;

use super::fact::Fact;
use super::{base, centering, config, font, levels, outlier, site, text};

pub(crate) static FACTS: LazyLock<Vec<Fact>> = LazyLock::new(|| {
    let mut facts = Vec::new();
    font::file(&mut facts);
    font::tables(&mut facts);
    font::glyphs(&mut facts);
    config::keys(&mut facts);
    text::clipping(&mut facts);
    text::lines(&mut facts);
    centering::centering(&mut facts);
    base::base(&mut facts);
    outlier::outlier(&mut facts);
    levels::sides(&mut facts);
    levels::system(&mut facts);
    font::family(&mut facts);
    site::site(&mut facts);
    text::finding(&mut facts);
    facts
});
