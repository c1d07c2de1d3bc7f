//! Turns the looks and the text of an element into sites, and keeps track of the styles that have none.

use rustc_hash::{FxHashMap, FxHashSet};

use super::messages::{Content, Messages};
use super::style::{Styled, Tie};
use crate::android::config::{Levels, NEWEST_API, Value as Setting};
use crate::android::{Key, Stack};
use crate::app::code::{Spot, Value, Written};
use crate::app::facts::Facts;
use crate::app::site::{Anchor, Look, Site, Sites, Skip, ignored_in};
use crate::text::Language;

/// One element that shows text.
pub(in crate::app) struct Showing<'s, 'a> {
    /// The call that names the text, and the element that shows it. They can be the same.
    pub at: [Written<'a>; 2],
    pub text: &'s Value<'a>,
    pub messages: &'s dyn Messages,
    /// It is made under some condition, which may rule out some of its looks.
    pub is_conditional: bool,
    /// It may never be shown.
    pub is_unlikely: bool,
}

pub(in crate::app) struct Collector<'c, 'a> {
    sites: &'c mut Sites,
    levels: Levels,
    languages: Vec<&'static Language>,
    version: Option<Setting>,
    clips_always: bool,
    known: FxHashMap<Spot, Vec<(Look, Value<'a>)>>,
    tied: FxHashSet<Tie>,
}

fn silenced_at(at: Written) -> Vec<String> {
    let place = at.place();
    let before = place.source.text.get(..place.span.start).unwrap_or_default();
    // A comment is short, and a line of generated code need not be.
    let near = before.get(before.floor_char_boundary(before.len().saturating_sub(500))..);
    near.unwrap_or_default().rsplit('\n').take(2).flat_map(ignored_in).collect()
}

impl<'c, 'a> Collector<'c, 'a> {
    pub fn new(sites: &'c mut Sites, facts: &Facts, stack: Stack) -> Self {
        let version = facts.versions.get(stack.name()).filter(|_| Key::Version.applies_to(stack));
        Self {
            sites,
            levels: Levels::of(facts.first_level()..=NEWEST_API),
            languages: if facts.tags().is_empty() {
                Vec::from_iter(Language::find("en"))
            } else {
                facts.languages()
            },
            version: version.and_then(|it| Key::Version.parse_value(&it.value, stack).ok()),
            clips_always: stack == Stack::ReactNative,
            known: FxHashMap::default(),
            tied: FxHashSet::default(),
        }
    }

    pub fn version(&self) -> Option<Setting> {
        self.version
    }

    pub fn skip(&mut self, at: Written, reason: Skip) {
        self.sites.skip(&at.place(), reason);
    }

    pub fn add(&mut self, showing: &Showing<'_, 'a>, looks: Vec<Result<Styled, Skip>>) {
        let [at, _] = showing.at;
        let (mut distinct, mut is_partial) = (Vec::<Styled>::new(), false);
        for look in looks {
            match look {
                Ok(styled) => {
                    self.tied.insert(styled.tie.clone());
                    let is_new = !distinct.iter().any(|it| it.look == styled.look);
                    distinct.extend(is_new.then_some(styled));
                }
                Err(reason) => {
                    is_partial |= reason == Skip::UnknownStyle;
                    self.skip(at, reason);
                }
            }
        }
        // One choice alone is sure to go each way. Two, of looks or of texts, may hang on one condition.
        let is_usual = |it: &&Styled| it.audience.as_ref().is_none_or(|it| it.is_usual);
        let choices = distinct.iter().filter(is_usual).count() + usize::from(is_partial);
        for styled in distinct {
            let known = self.known.entry(at.spot()).or_default();
            let mut look = styled.look.clone();
            look.keys.push((Key::Truncated, Setting::Flag(styled.may_truncate)));
            if known.iter().any(|it| it.0 == look && it.1.is_like(showing.text)) {
                continue;
            }
            known.push((look, showing.text.clone()));
            // Most text in Compose and Flutter is never clipped, so its translations are not looked up.
            let has_frame = |it: &(Key, Setting)| matches!(it.0, Key::Height | Key::MaxHeight);
            let is_free = !self.clips_always
                && !styled.may_truncate
                && styled.look.widget.ends_with("-text")
                && !styled.look.keys.iter().any(has_frame);
            let content = Content::of(
                if is_free { &Value::Nothing } else { showing.text },
                styled.is_all_caps,
                showing.messages,
            );
            let is_conditional = showing.is_unlikely
                || choices > 2
                || choices > 1 && (content.has_choices || showing.is_conditional);
            let may_truncate = styled.may_truncate;
            let site = Site {
                is_conditional,
                ignored: showing.at.into_iter().flat_map(silenced_at).collect(),
                ..self.site(at, styled, content)
            };
            let truncated = may_truncate.then(|| site.clone().truncated());
            self.sites.found.extend([site].into_iter().chain(truncated));
        }
    }

    /// A style that no site has is checked with samples, as a site of its own that is not counted.
    pub fn add_style(&mut self, at: Written, looks: Vec<Result<Styled, Skip>>) {
        for styled in looks.into_iter().flatten() {
            if styled.tie.1 == [None; 2] || !self.tied.insert(styled.tie.clone()) {
                continue;
            }
            let site = Site {
                title: "Text".into(),
                is_style: true,
                ignored: silenced_at(at),
                ..self.site(at, styled, Content { has_unknown: true, ..Content::default() })
            };
            self.sites.found.push(if self.clips_always { site } else { site.truncated() });
        }
    }

    fn site(&self, at: Written, styled: Styled, mut content: Content) -> Site {
        let Styled { mut look, anchors, font_anchor, audience, .. } = styled;
        look.keys.extend(self.version.map(|it| (Key::Version, it)));
        let mut languages = self.languages.clone();
        if let Some(audience) = &audience {
            languages = audience.tags.iter().filter_map(|it| Language::find(it)).collect();
            content
                .phrases
                .retain(|it| it.language.map_or(audience.is_usual, |it| languages.contains(&it)));
        }
        Site {
            place: at.place(),
            title: at.text().trim_start_matches('<').split('<').next().unwrap_or_default().into(),
            look,
            levels: audience.map_or(self.levels, |it| it.levels),
            phrases: content.phrases,
            sampled: if content.has_unknown { languages } else { Vec::new() },
            anchors,
            font_anchor: font_anchor.unwrap_or_else(|| Anchor::new(at.place(), at.name())),
            is_conditional: false,
            is_style: false,
            ignored: Vec::new(),
        }
    }
}
