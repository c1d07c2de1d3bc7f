//! Material 2 and 3 for Compose: their type scales, and the style that a component gives each slot.

use crate::android::config::Unit;
use crate::app::code::{Number, Object, Value};
use crate::app::styling::material_3;
use crate::support::words::is_among;

/// In what is around: Compose is older than 1.6, whose Material centres a line's height.
pub(super) const LEGACY: &str = "is legacy";
pub(super) const THEMES: [&str; 2] = ["MaterialTheme", "MaterialExpressiveTheme"];
pub(super) const BUTTONS: &str =
    "Button OutlinedButton TextButton ElevatedButton FilledTonalButton";
pub(super) const FIELDS: &str =
    "TextField OutlinedTextField SecureTextField OutlinedSecureTextField";

/// Size, line height and weight.
const MATERIAL_2: [(&str, f32, f32, u16); 13] = [
    ("h1", 96.0, 112.0, 300),
    ("h2", 60.0, 72.0, 300),
    ("h3", 48.0, 56.0, 400),
    ("h4", 34.0, 36.0, 400),
    ("h5", 24.0, 24.0, 400),
    ("h6", 20.0, 24.0, 500),
    ("subtitle1", 16.0, 24.0, 400),
    ("subtitle2", 14.0, 24.0, 500),
    ("body1", 16.0, 24.0, 400),
    ("body2", 14.0, 20.0, 400),
    ("button", 14.0, 16.0, 500),
    ("caption", 12.0, 16.0, 400),
    ("overline", 10.0, 16.0, 400),
];

/// Components, their slots, and the style in Material 3 and in Material 2. `_` is an unnamed argument.
#[rustfmt::skip]
const SLOTS: [(&str, &str, [&str; 2]); 22] = [
    (BUTTONS, "content {}", ["labelLarge", "button"]),
    ("FloatingActionButton ExtendedFloatingActionButton SegmentedButton", "text label content {}", ["labelLarge", "button"]),
    ("TopAppBar CenterAlignedTopAppBar SmallTopAppBar", "title _", ["titleLarge", "h6"]),
    ("MediumTopAppBar", "title _", ["headlineSmall", ""]),
    ("LargeTopAppBar", "title _", ["headlineMedium", ""]),
    ("ListItem", "headlineContent text _ {}", ["bodyLarge", "subtitle1"]),
    ("ListItem", "supportingContent secondaryText", ["bodyMedium", "body2"]),
    ("ListItem", "overlineContent overlineText", ["labelSmall", "overline"]),
    ("ListItem", "trailingContent trailing", ["labelSmall", "caption"]),
    ("AlertDialog", "title", ["headlineSmall", "subtitle1"]),
    ("AlertDialog", "text", ["bodyMedium", "body2"]),
    ("AlertDialog", "confirmButton dismissButton", ["labelLarge", ""]),
    ("Chip AssistChip FilterChip InputChip SuggestionChip ElevatedAssistChip ElevatedFilterChip ElevatedSuggestionChip", "label content {}", ["labelLarge", "body2"]),
    ("Tab LeadingIconTab", "text", ["titleSmall", "button"]),
    ("NavigationBarItem NavigationRailItem BottomNavigationItem", "label", ["labelMedium", "caption"]),
    ("DropdownMenuItem", "text content _ {}", ["labelLarge", "subtitle1"]),
    ("Snackbar", "content {}", ["bodyMedium", "body2"]),
    ("Snackbar", "action", ["labelLarge", ""]),
    ("Badge", "content {}", ["labelSmall", ""]),
    ("PlainTooltip", "content {}", ["bodySmall", ""]),
    (FIELDS, "label placeholder prefix suffix", ["bodyLarge", "subtitle1"]),
    (FIELDS, "supportingText", ["bodySmall", ""]),
];

/// The two libraries keep their themes apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Material {
    Two,
    Three,
}

impl Material {
    pub const TWO: &str = "androidx.compose.material";

    pub fn of(name: &Value) -> Self {
        let is_two = matches!(name, Value::External(path) if path.strip_prefix(Self::TWO).is_some_and(|it| it.starts_with('.')));
        if is_two { Self::Two } else { Self::Three }
    }

    fn pick<T>(self, [three, two]: [T; 2]) -> T {
        if self == Self::Three { three } else { two }
    }

    /// Its keys in what is around.
    pub fn typography_key(self) -> &'static str {
        self.pick(["typography 3", "typography 2"])
    }

    pub fn style_key(self) -> &'static str {
        self.pick(["style 3", "style 2"])
    }

    pub fn body(self) -> &'static str {
        self.pick(["bodyLarge", "body1"])
    }

    pub fn slot(self, component: &str, slot: &str) -> Option<&'static str> {
        let slot = if slot.is_empty() { "_" } else { slot };
        let row = SLOTS.iter().find(|it| is_among(component, it.0) && is_among(slot, it.1))?;
        Some(self.pick(row.2)).filter(|it| !it.is_empty())
    }

    pub fn typography<'a>(self, around: &Value<'a>) -> Value<'a> {
        match around.get(self.typography_key()) {
            Value::Nothing => self.default_typography(around),
            provided => provided,
        }
    }

    pub fn style<'a>(self, around: &Value<'a>) -> Value<'a> {
        around.get(self.style_key()).or(&base_style(around).of_kind("TextStyle"))
    }

    pub fn default_typography<'a>(self, around: &Value<'a>) -> Value<'a> {
        let two = MATERIAL_2
            .into_iter()
            .map(|(name, size, line, weight)| (name.into(), size, line, weight));
        let sp = |amount: f32| {
            Value::Number(Number {
                amount: amount.into(),
                unit: Some(Unit::Sp),
                ..Number::default()
            })
        };
        let has_heights = self == Self::Three || around.get(LEGACY).truth() != Some(true);
        let tokens: Vec<_> = self.pick([material_3().collect(), two.collect()]);
        let add = |all: Object<'a>, (name, size, line, weight): (String, f32, f32, u16)| {
            let style = base_style(around)
                .with("fontFamily", self.pick([Value::text("SansSerif"), Value::Nothing]))
                .with("fontWeight", Value::number(weight.into()))
                .with("fontSize", sp(size))
                .with("lineHeight", if has_heights { sp(line) } else { Value::Nothing });
            all.with(&name, style.of_kind("TextStyle"))
        };
        tokens.into_iter().fold(Object::default(), add).of_kind("Typography")
    }
}

fn base_style<'a>(around: &Value) -> Object<'a> {
    let centered = Object::default()
        .with("alignment", Value::text("Center"))
        .with("trim", Value::text("None"));
    match around.get(LEGACY).truth() {
        Some(true) => Object::default(),
        _ => Object::default().with("lineHeightStyle", centered.into()),
    }
}
