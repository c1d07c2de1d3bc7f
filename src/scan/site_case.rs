//! One cut at one site, and the attribute that it is reported at.

use crate::android::config::Levels;
use crate::android::{Config, Key, Typesetter};
use crate::app::{Anchor, Site};
use crate::facts::SiteFacts;
use crate::sites::{Cut, Examiner};

pub(super) struct Case<'a> {
    pub site: &'a Site,
    pub cut: Cut,
    /// The attribute that causes the cut, or else the style that sets the size, or the font.
    pub anchor: &'a Anchor,
    pub cause: Option<Key>,
}

impl<'a> Case<'a> {
    pub fn new(site: &'a Site, cut: Cut, examiner: &Examiner) -> Self {
        let cause = examiner.cause(site, &cut);
        let is_styled_size = |it: &&(Key, Anchor)| {
            let is_style =
                !it.1.name.starts_with('@') && it.1.place.source.name != site.place.source.name;
            it.0 == Key::Size && is_style
        };
        let anchor = cause
            .or_else(|| site.anchors.iter().find(is_styled_size))
            .map_or(&site.font_anchor, |it| &it.1);
        Self { site, cut, anchor, cause: cause.map(|it| it.0) }
    }

    pub fn facts(&self, style_certain_px: f64) -> Option<SiteFacts> {
        let config = self.cut.configs.first()?;
        Some(SiteFacts {
            clipped_px: self.cut.lost,
            roboto_px: self.cut.under_roboto,
            style_certain_px,
            doubt: self.cut.doubt,
            font_scale: config.font_scale(),
            size_px: Typesetter::of(config).size_px(),
            widget: self.site.look.widget,
            language: self.cut.probe.language.map_or("", |it| it.tag),
            path: self.site.place.source.name.clone(),
        })
    }
}

pub(super) fn levels(configs: &[Config]) -> Levels {
    configs.iter().fold(Levels::default(), |all, it| all | Levels::of(it.api()..=it.api()))
}
