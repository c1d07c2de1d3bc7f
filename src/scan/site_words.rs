//! What a finding at a site says: its text, its cause and its cure.

use super::site_case::{Case, levels};
use crate::advice::{Advice, app_room, app_words};
use crate::android::config::Value;
use crate::android::{Config, Key, Matrix, Row, Typesetter};
use crate::app::Site;
use crate::facts::{Doubt, Wording};
use crate::sites::Examiner;
use crate::support::edges::Edge;
use crate::support::error::Result;
use crate::support::words;

/// Each change holds at all of `font_scales`, so that following it brings no new finding.
pub(super) fn advice(case: &Case, examiner: &Examiner, font_scales: &[f32]) -> Result<Vec<Advice>> {
    let matrix = Matrix::new(case.cut.configs.clone(), Vec::new(), 0)?;
    let rows: Vec<&Row> = matrix.rows.iter().collect();
    let excess = |config: &Config, _: &Typesetter, edge| {
        let scaled = font_scales
            .iter()
            .map(|&scale| config.clone().with(Key::FontScale, Value::Number(scale)));
        // One line height serves both edges.
        let edges = if case.cause == Some(Key::LineHeight) { &Edge::BOTH[..] } else { &[edge] };
        let each = scaled.map(|config| examiner.excess(&case.cut, &config));
        each.flat_map(|excess| edges.iter().map(move |&edge| excess[edge]))
            .fold(f64::NEG_INFINITY, f64::max)
    };
    // Text of under half its size is no longer the design.
    let least = case.cut.configs.first().map_or(0.0, |it| it.size().value / 2.0);
    Ok(app_room(examiner.font(), &excess, &rows, case.cut.edge)
        .into_iter()
        .filter(|it| number_for(it, Key::Size).is_none_or(|size| size >= least))
        .map(|it| as_written(it, case.site))
        .collect())
}

fn number_for(advice: &Advice, key: Key) -> Option<f32> {
    let Advice::App { set, .. } = advice else { return None };
    set.get(key.name())?.trim_end_matches(char::is_alphabetic).parse().ok()
}

/// Names the attribute that the app really has, such as a parent's height.
fn as_written(mut advice: Advice, site: &Site) -> Advice {
    let spelled = site
        .anchors
        .iter()
        .find_map(|(key, anchor)| number_for(&advice, *key).zip(anchor.spelling));
    let Advice::App { widget, code, .. } = &mut advice else { return advice };
    // These are a style's fields, and no arguments of a Text.
    let is_for_style =
        site.is_style || ["platformStyle", "lineHeightStyle"].iter().any(|it| code.contains(it));
    *widget = if is_for_style { "the style" } else { &site.title }.into();
    if let Some((number, spelling)) = spelled {
        *code = spelling.template.replace("{}", &(number + spelling.inset).to_string());
        *widget = if spelling.is_parents { "its parent".into() } else { widget.clone() };
    }
    advice
}

pub(super) fn wording(Case { cut, site, cause, anchor }: &Case, advice: &[Advice]) -> Wording {
    let language = cut.probe.language.map(|it| format!("{} ", it.name)).unwrap_or_default();
    let text = format!("{language}\"{}\"", words::shortened(&cut.probe.text, 40));
    let name = cut
        .phrase
        .as_ref()
        .and_then(|it| Some(format!(" ({})", it.resource.as_ref()?.0)))
        .unwrap_or_default();
    let culprit = match (cut.doubt, &cut.phrase) {
        _ if site.is_style => {
            format!("text in a style that no site was found for, such as {text},")
        }
        (Some(Doubt::UnknownText), _) => {
            format!("text that is typed or set in code, such as {text},")
        }
        (_, None) => format!("a translation that the system draws, if it has {text},"),
        _ => format!("{text}{name}"),
    };
    let configs = cut.configs.first().map(|config| {
        let scale = Some(config.font_scale())
            .filter(|&it| it != 1.0)
            .map(|it| format!(" and font scale {it}"));
        let (title, levels) = (&site.title, words::list(&levels(&cut.configs).ranges()));
        format!(
            "{title} at {}{} on API {levels}{}",
            Value::Length(config.size()),
            scale.unwrap_or_default(),
            if config.flag(Key::Truncated) { ", once it is truncated" } else { "" }
        )
    });
    let set = |key| cut.configs.first().map(|it| it.get(key).to_string()).unwrap_or_default();
    let cause = match cause {
        Some(key @ (Key::Height | Key::MaxHeight))
            if anchor.spelling.is_some_and(|it| it.is_parents) =>
        {
            format!("its parent leaves it {}", set(*key))
        }
        Some(key @ (Key::Height | Key::MaxHeight))
            if anchor.spelling.is_some_and(|it| it.inset > 0.0) =>
        {
            format!("its height less its padding is only {}", set(*key))
        }
        Some(key @ (Key::Height | Key::MaxHeight)) => {
            format!("its height of {} is too small", set(*key))
        }
        Some(Key::LineHeight) => {
            format!("its line height of {} is too small", set(Key::LineHeight))
        }
        Some(key @ Key::IncludeFontPadding) if set(*key) == "true" => {
            "font padding is on, and the font's own box is too small".into()
        }
        Some(Key::IncludeFontPadding) => "font padding is off".into(),
        Some(Key::FallbackLineSpacing) => "fallback line spacing is off".into(),
        Some(Key::ElegantTextHeight) => "elegant text height is set".into(),
        Some(Key::BaselineShift) => "its baseline is shifted".into(),
        Some(Key::Strut) => "its strut is too small".into(),
        Some(_) => "its padding is too small".into(),
        None => format!(
            "the box of {} is too small for it",
            site.look.font.file_name().unwrap_or_default().display()
        ),
    };
    Wording {
        glyph: None,
        culprit: Some(culprit),
        cause: Some(cause),
        instances: String::new(),
        configs: configs.unwrap_or_default(),
        config_count: cut.configs.len(),
        app_advice: app_words(advice),
        font_advice: String::new(),
    }
}
