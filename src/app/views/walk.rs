//! Walks layouts and their includes, and gathers each text view once for each look that it has.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{Class, Code, Kind};
use super::height::Offer;
use super::look::Styled;
use super::view::View;
use crate::app::res::{Audience, Element, Resolver, Theme, phrases};
use crate::app::site::{Phrase, Site, Sites, Skip};
use crate::support::limits;
use crate::text::Language;

/// What tells apart the sites of one element, beside their looks: its file and offset, and the locale.
type SiteKey = (String, usize, Option<String>);

/// A text as it is written, the locale, and whether it is shown in capitals.
type TextKey = (String, Option<String>, bool);

pub(super) struct Walk<'w> {
    code: &'w Code,
    sites: &'w mut Sites,
    /// Places in `sites.found`.
    known: FxHashMap<SiteKey, Vec<usize>>,
    phrases: FxHashMap<TextKey, Option<Vec<Arc<Phrase>>>>,
}

/// What an element has from those around it.
#[derive(Clone)]
struct Around<'a> {
    theme: Theme<'a>,
    offer: Offer,
    ignored: Vec<&'a str>,
    /// The layouts that it is included through.
    includes: Vec<&'a str>,
    is_unknown: bool,
}

/// One walk of all layouts.
struct Pass<'a, 'p> {
    resolver: &'p Resolver<'a>,
    audience: &'p Audience,
    walked: FxHashSet<&'a str>,
    elements: usize,
}

fn gather_includes<'a>(element: &'a Element, all: &mut BTreeSet<&'a str>) {
    all.extend(
        element
            .get("layout")
            .filter(|_| element.name == "include")
            .and_then(|it| it.strip_prefix('@')),
    );
    element.children.iter().for_each(|child| gather_includes(child, all));
}

impl<'w> Walk<'w> {
    pub fn new(code: &'w Code, sites: &'w mut Sites) -> Self {
        Self { code, sites, known: FxHashMap::default(), phrases: FxHashMap::default() }
    }

    /// Names stand for other strings in another flavour.
    pub fn forget_strings(&mut self) {
        self.phrases.clear();
    }

    pub fn layouts<'a>(&mut self, resolver: &Resolver<'a>, theme: &Theme<'a>, audience: &Audience) {
        let mut layouts: Vec<_> = resolver
            .table
            .names("layout/")
            .into_iter()
            .filter_map(|name| Some((name, resolver.layout(name)?)))
            .collect();
        let mut included = BTreeSet::new();
        layouts.iter().for_each(|(_, root)| gather_includes(root, &mut included));
        // Those that are included are walked where they are, and alone only if nothing leads there.
        layouts.sort_by_key(|(name, _)| included.contains(name));
        let mut pass = Pass { resolver, audience, walked: FxHashSet::default(), elements: 0 };
        for (name, root) in layouts {
            if pass.walked.insert(name) {
                let around = Around {
                    theme: theme.clone(),
                    offer: Offer::default(),
                    ignored: Vec::new(),
                    includes: vec![name],
                    is_unknown: theme.0.is_empty(),
                };
                pass.elements = 0;
                self.element(root, &around, &mut pass);
            }
        }
    }

    fn element<'a>(&mut self, element: &'a Element, around: &Around<'a>, pass: &mut Pass<'a, '_>) {
        pass.elements += 1;
        if pass.elements > limits::LAYOUT_ELEMENTS {
            let (layout, limit) = (around.includes.first().unwrap_or(&""), limits::LAYOUT_ELEMENTS);
            return pass.resolver.tree.warn(format!("@{layout} and its includes are over the limit of {limit} elements; the rest was not checked"));
        }
        let tag = element.get("class").filter(|_| element.name == "view").unwrap_or(&element.name);
        if let Some(class) = self.code.class(tag, &around.theme) {
            let mut view = View::new(pass.resolver, element, &around.theme, class.styles);
            view.is_unknown |= around.is_unknown;
            if let Err(reason) = self.text_view(&view, class, around, pass.audience) {
                self.sites.skip(&element.place, reason);
            }
            return;
        }
        if element.children.is_empty() && tag != "include" {
            let shows_text = [
                "android:text",
                "android:textSize",
                "android:textAppearance",
                "android:fontFamily",
                "fontFamily",
            ];
            if tag.contains('.') && shows_text.iter().any(|name| element.get(name).is_some()) {
                self.sites.skip(&element.place, Skip::UnknownClass);
            }
            return;
        }
        let is_text_input = tag.ends_with("TextInputLayout");
        let view = View::new(
            pass.resolver,
            element,
            &around.theme,
            if is_text_input { &["textInputStyle"] } else { &[] },
        );
        let mut inside = Around {
            offer: view.offer(&around.offer),
            is_unknown: around.is_unknown
                || view.is_unknown && (is_text_input || element.get("android:theme").is_some()),
            theme: view.theme,
            ignored: around
                .ignored
                .iter()
                .copied()
                .chain(element.ignored.iter().map(String::as_str))
                .collect(),
            includes: around.includes.clone(),
        };
        let Some(name) =
            element.get("layout").and_then(|it| it.strip_prefix('@')).filter(|_| tag == "include")
        else {
            return element.children.iter().for_each(|child| self.element(child, &inside, pass));
        };
        if around.includes.contains(&name) || around.includes.len() == limits::REFERENCES {
            return pass
                .resolver
                .warn_of_cycle(&format!("the include of @{name}"), Some(&element.place));
        }
        if let Some(root) = pass.resolver.layout(name) {
            pass.walked.insert(name);
            inside.includes.push(name);
            if element.get("android:layout_height").is_none() {
                inside.offer = around.offer.clone();
            }
            self.element(root, &inside, pass);
        }
    }

    fn text_view<'a>(
        &mut self,
        view: &View<'a, '_>,
        class: Class,
        around: &Around<'a>,
        audience: &Audience,
    ) -> Result<(), Skip> {
        // A button with an icon and no text has none to be given later.
        let has_text = view
            .element
            .get("android:text")
            .or(view.element.get("tools:text"))
            .or(view.word("android:text"))
            .is_some();
        if class.kind == Kind::MaterialButton && !has_text && view.word("icon").is_some() {
            return Err(Skip::NoText);
        }
        let Styled { look, anchors, font_anchor, is_all_caps } =
            view.styled(class, &around.offer)?;
        let locale = &view.resolver.situation.locale;
        let known = self
            .known
            .entry((
                view.element.place.source.name.clone(),
                view.element.place.span.start,
                locale.clone(),
            ))
            .or_default();
        if let Some(&index) =
            known.iter().find(|&&it| self.sites.found.get(it).is_some_and(|site| site.look == look))
        {
            self.sites
                .found
                .get_mut(index)
                .into_iter()
                .for_each(|site| site.levels = site.levels | audience.levels);
            return Ok(());
        }
        let [text, hint] =
            [("android:text", is_all_caps), ("android:hint", false)].map(|(name, is_all_caps)| {
                let written = view.element.get(name).or_else(|| view.word(name))?;
                let read = || phrases(view.resolver, written, &audience.tags, is_all_caps);
                self.phrases
                    .entry((written.into(), locale.clone(), is_all_caps))
                    .or_insert_with(read)
                    .clone()
            });
        let takes_digits = class.kind == Kind::Field
            && view
                .word("android:inputType")
                .is_some_and(|it| !it.contains("text") && it != "none");
        let digits = takes_digits
            .then(|| phrases(view.resolver, "0123456789.,", &audience.tags, false))
            .flatten();
        let is_sampled = !takes_digits && (text.is_none() || class.kind == Kind::Field);
        let languages: indexmap::IndexSet<_> = audience
            .tags
            .iter()
            .filter(|_| is_sampled)
            .filter_map(|it| Language::find(it))
            .collect();
        let styled = view.styles.iter().flat_map(|style| &style.ignored);
        let ignored = around
            .ignored
            .iter()
            .chain(styled)
            .map(|&it| it.to_owned())
            .chain(view.element.ignored.clone());
        known.push(self.sites.found.len());
        self.sites.found.push(Site {
            place: view.element.place.clone(),
            title: view.element.place.text().rsplit(['<', '.']).next().unwrap_or_default().into(),
            is_style: false,
            look,
            levels: audience.levels,
            phrases: text.into_iter().chain(hint).chain(digits).flatten().collect(),
            sampled: languages.into_iter().collect(),
            anchors,
            font_anchor,
            is_conditional: false,
            ignored: ignored.collect(),
        });
        Ok(())
    }
}
