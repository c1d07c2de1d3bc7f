//! Tailwind's classes as a style, as far as they decide a text's font and box.

use crate::app::code::{Object, Value, Written};
use crate::support::pattern::pattern;

/// Each size and its line height, in rem.
const SIZES: [(&str, f64, f64); 13] = [
    ("xs", 0.75, 1.0),
    ("sm", 0.875, 1.25),
    ("base", 1.0, 1.5),
    ("lg", 1.125, 1.75),
    ("xl", 1.25, 1.75),
    ("2xl", 1.5, 2.0),
    ("3xl", 1.875, 2.25),
    ("4xl", 2.25, 2.5),
    ("5xl", 3.0, 3.0),
    ("6xl", 3.75, 3.75),
    ("7xl", 4.5, 4.5),
    ("8xl", 6.0, 6.0),
    ("9xl", 8.0, 8.0),
];
const LEADINGS: [(&str, f64); 6] = [
    ("none", 1.0),
    ("tight", 1.25),
    ("snug", 1.375),
    ("normal", 1.5),
    ("relaxed", 1.625),
    ("loose", 2.0),
];
const WEIGHTS: [&str; 9] =
    ["thin", "extralight", "light", "normal", "medium", "semibold", "bold", "extrabold", "black"];

pub(super) struct Tailwind<'a> {
    /// In dp.
    pub rem: f64,
    /// The `theme` of its configuration.
    pub theme: Value<'a>,
}

impl<'a> Tailwind<'a> {
    fn themed(&self, section: &str, name: &str) -> Option<Value<'a>> {
        let values =
            [self.theme.get("extend"), self.theme.clone()].map(|it| it.get(section).get(name));
        values.into_iter().find(|it| !matches!(it, Value::Nothing))
    }

    /// `4` or `[18px]`.
    fn length(&self, written: &str) -> Value<'a> {
        let exact = || written.strip_prefix('[')?.strip_suffix("px]")?.parse().ok();
        written
            .parse()
            .ok()
            .map(|steps: f64| steps * self.rem / 4.0)
            .or_else(exact)
            .map_or(Value::Unknown, Value::number)
    }

    fn fields(&self, class: &str) -> Vec<(&'static str, Value<'a>)> {
        let (utility, name) = class.split_once('-').unwrap_or((class, ""));
        let length = |key| vec![(key, self.length(name))];
        match utility {
            "text" if self.themed("fontSize", name).is_some() => vec![("fontSize", Value::Unknown)],
            "text" => match SIZES.iter().find(|it| it.0 == name) {
                Some((_, size, line)) => vec![
                    ("fontSize", Value::number(size * self.rem)),
                    ("lineHeight", Value::number(line * self.rem)),
                ],
                None if pattern!(r"^\[\d|^(xs|sm|base|lg|\d?xl)/").is_match(name) => {
                    length("fontSize")
                }
                None => Vec::new(),
            },
            "font" => {
                match (self.themed("fontFamily", name), WEIGHTS.iter().position(|it| *it == name)) {
                    (Some(Value::List(all)), _) => {
                        vec![("fontFamily", all.first().cloned().unwrap_or_default())]
                    }
                    (Some(family), _) => vec![("fontFamily", family)],
                    (None, Some(step)) => {
                        vec![("fontWeight", Value::number((step + 1) as f64 * 100.0))]
                    }
                    (None, None) => vec![("fontFamily", Value::Unknown)],
                }
            }
            "italic" => vec![("fontStyle", Value::text("italic"))],
            "uppercase" => vec![("textTransform", Value::text("uppercase"))],
            "flex" | "grow"
                if name.starts_with(|c: char| c.is_ascii_digit()) || utility == "grow" =>
            {
                vec![("flex", Value::number(1.0))]
            }
            "leading" if self.themed("lineHeight", name).is_some() => {
                vec![("lineHeight", Value::Unknown)]
            }
            "h" | "size" | "p" | "py" | "pt" | "pb" if self.themed("spacing", name).is_some() => {
                vec![("padding", Value::Unknown)]
            }
            "leading" => length("lineHeight"),
            "h" | "size" => length("height"),
            "p" => length("padding"),
            "py" => length("paddingVertical"),
            "pt" => length("paddingTop"),
            "pb" => length("paddingBottom"),
            _ => Vec::new(),
        }
    }

    pub fn style(&self, classes: &str, place: Option<Written<'a>>) -> Value<'a> {
        let mut classes: Vec<&str> = classes
            .split_whitespace()
            .map(|it| it.trim_start_matches("android:").trim_start_matches("native:"))
            .collect();
        // A leading beats the line height that comes with a size, in whatever order they are written.
        classes.sort_by_key(|it| it.starts_with("leading-"));
        let mut style = Object::default();
        for class in
            classes.into_iter().filter(|it| !it.starts_with("ios:") && !it.starts_with("web:"))
        {
            let (variant, class) = class.rsplit_once(':').unwrap_or(("", class));
            let ratio = class
                .strip_prefix("leading-")
                .and_then(|name| LEADINGS.iter().find(|it| it.0 == name));
            let fields = match (ratio, style.fields.get("fontSize")) {
                (Some((_, ratio)), Some((Value::Number(size), _))) => {
                    vec![("lineHeight", Value::number(ratio * size.amount))]
                }
                _ => self.fields(class),
            };
            let field = |(key, value): (&str, _)| {
                (key.into(), (if variant.is_empty() { value } else { Value::Unknown }, place))
            };
            style.fields.extend(fields.into_iter().map(field));
        }
        Value::Object(style.into())
    }
}
