//! The languages that have exemplar data.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};
use google_fonts_languages::{LANGUAGES, LanguageProto};

use crate::{exemplars, tag};

/// Latin-script languages that CLDR has and Google Fonts lists only under narrower tags.
const CLDR_ONLY: [(&str, &str); 2] = [("ak", "Akan"), ("ms", "Malay")];

/// What the upstream data says about a language in one script.
pub struct Language {
    pub tag: String,
    pub name: String,
    /// Letters, marks and sequences of them, in either case.
    pub exemplars: Vec<String>,
    /// Marks that Google Fonts lists apart from the letters.
    pub marks: Vec<String>,
    /// Running text, which may be empty.
    pub text: String,
}

/// Every language with exemplars, by script and then by tag.
pub fn by_script() -> Result<BTreeMap<String, Vec<Language>>> {
    let mut scripts: BTreeMap<String, Vec<Language>> = BTreeMap::new();
    let mut tags = BTreeSet::new();
    let extra = CLDR_ONLY.map(|(language, name)| LanguageProto {
        id: Some(format!("{language}_Latn")),
        language: Some(language.to_owned()),
        script: Some("Latn".to_owned()),
        name: Some(name.to_owned()),
        ..LanguageProto::default()
    });
    for proto in LANGUAGES.values().map(|proto| &**proto).chain(&extra) {
        if let Some(language) = read(proto) {
            ensure!(
                tags.insert(language.tag.clone()),
                "two languages have the tag {}",
                language.tag
            );
            let script = proto.script().to_owned();
            scripts.entry(script).or_default().push(language);
        }
    }
    for languages in scripts.values_mut() {
        languages.sort_by(|a, b| a.tag.cmp(&b.tag));
    }
    Ok(scripts)
}

/// CLDR's exemplars win where both sources have some: they keep main and auxiliary letters apart.
fn read(proto: &LanguageProto) -> Option<Language> {
    let only_script = LANGUAGES
        .values()
        .all(|other| other.language != proto.language || other.script == proto.script);
    let tag = tag::shortest(proto.id(), proto.script(), only_script);
    let (exemplars, marks) = match exemplars::from_cldr(&tag, proto.script()) {
        Some(exemplars) => (exemplars, Vec::new()),
        None => {
            let listed = proto.exemplar_chars.as_ref()?;
            (exemplars::parse(listed.base()), exemplars::parse(listed.marks()))
        }
    };
    (!exemplars.is_empty()).then(|| Language {
        tag,
        name: proto.name().trim().to_owned(),
        exemplars,
        marks,
        text: running_text(proto),
    })
}

fn running_text(proto: &LanguageProto) -> String {
    let Some(text) = &proto.sample_text else {
        return String::new();
    };
    // The mastheads are left out: they are loose letters, not words.
    [
        text.styles(),
        text.tester(),
        text.specimen_48(),
        text.specimen_36(),
        text.specimen_32(),
        text.specimen_21(),
        text.specimen_16(),
    ]
    .join(" ")
}
