//! Which file of a font family draws a weight and a slant.

use std::path::Path;
use std::sync::Arc;

use super::element::Element;
use super::resolver::{Attribute, Resolver, Theme};
use super::table::Resource;
use crate::app::site::Skip;
use crate::support::pattern::pattern;

pub(in crate::app) struct ChosenFont {
    pub path: Arc<Path>,
    pub face: u32,
    pub location: String,
    /// The weight that the family gives the file, in place of the file's own.
    pub declared_weight: Option<u16>,
}

impl ChosenFont {
    pub fn whole(path: &Path) -> Self {
        Self { path: path.into(), face: 0, location: String::new(), declared_weight: None }
    }

    /// Bold may be faked only in a file that is declared two steps lighter.
    pub fn is_faked_at(&self, weight: u16) -> bool {
        weight >= 600
            && self.declared_weight.is_none_or(|declared| weight >= declared.saturating_add(200))
    }
}

/// AndroidX reads its own namespace first.
fn attribute<'a>(element: &'a Element, name: &str) -> Option<&'a str> {
    element.get(name).or_else(|| element.get(&format!("android:{name}")))
}

impl<'a> Resolver<'a> {
    pub fn font(&self, family: &str, weight: u16, is_italic: bool) -> Result<ChosenFont, Skip> {
        let family = match self.resource(family) {
            Some(Resource::File(path)) => {
                return Ok(ChosenFont::whole(path));
            }
            Some(Resource::Xml(family)) => family,
            None if family.starts_with("@font/") => return Err(Skip::UnknownStyle),
            _ => return Err(Skip::SystemFont),
        };
        if attribute(family, "fontProviderAuthority").is_some() {
            return Err(Skip::DownloadedFont);
        }
        let declared =
            |font: &Element| attribute(font, "fontWeight").and_then(|it| it.parse::<u16>().ok());
        // Minikin's computeMatch.
        let distance = |font: &&Element| {
            let slants = attribute(font, "fontStyle") == Some("italic");
            (declared(font).unwrap_or(400) / 100).abs_diff(weight / 100)
                + 2 * u16::from(slants != is_italic)
        };
        let font = family.children.iter().min_by_key(distance).ok_or(Skip::UnknownStyle)?;
        let file = Attribute::plain(attribute(font, "font").ok_or(Skip::UnknownStyle)?);
        let Some(Resource::File(path)) = self.resource(self.follow(file, &Theme::default())?.value)
        else {
            return Err(Skip::UnknownStyle);
        };
        let settings = pattern!(r"(\w{4})\\?['\x22]\s*(-?[\d.]+)")
            .captures_iter(attribute(font, "fontVariationSettings").unwrap_or_default());
        let axes: Vec<String> = settings
            .map(|it| it.extract().1)
            .map(|[axis, value]| format!("{axis}={value}"))
            .collect();
        Ok(ChosenFont {
            path: path.clone(),
            face: attribute(font, "ttcIndex").and_then(|it| it.parse().ok()).unwrap_or_default(),
            location: axes.join(","),
            declared_weight: declared(font),
        })
    }
}
