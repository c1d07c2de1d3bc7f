//! The text style that a Material widget gives each of its slots.

use super::library::property;
use super::material::THEME;
use crate::app::code::{Arguments, Value};
use crate::support::words::is_among;

pub(super) const BUTTONS: &str = "ElevatedButton FilledButton OutlinedButton TextButton";
const TILES: &str = "ListTile SwitchListTile CheckboxListTile RadioListTile ExpansionTile";
const CHIPS: &str = "Chip ActionChip ChoiceChip FilterChip InputChip";

struct Slot {
    widgets: &'static str,
    names: &'static str,
    /// In Material 3 and in Material 2.
    styles: [&'static str; 2],
    /// The argument that replaces the style, and the part of the theme that can have one too.
    replaced: (&'static str, &'static str),
}

const fn slot(
    widgets: &'static str,
    names: &'static str,
    styles: [&'static str; 2],
    replaced: (&'static str, &'static str),
) -> Slot {
    Slot { widgets, names, styles, replaced }
}

#[rustfmt::skip]
const SLOTS: [Slot; 16] = [
    slot("Badge", "label", ["labelSmall"; 2], ("textStyle", "badgeTheme")),
    slot("AppBar SliverAppBar", "title", ["titleLarge"; 2], ("titleTextStyle", "appBarTheme")),
    slot(TILES, "title", ["bodyLarge", "titleMedium"], ("titleTextStyle", "listTileTheme")),
    slot(TILES, "subtitle", ["bodyMedium"; 2], ("subtitleTextStyle", "listTileTheme")),
    slot(TILES, "leading trailing secondary", ["labelSmall", "bodyMedium"], ("leadingAndTrailingTextStyle", "listTileTheme")),
    slot(BUTTONS, "child label", ["labelLarge"; 2], ("textStyle", "")),
    slot("FloatingActionButton", "label", ["labelLarge"; 2], ("extendedTextStyle", "floatingActionButtonTheme")),
    slot("ButtonSegment MenuItemButton", "label child", ["labelLarge"; 2], ("", "")),
    slot("AlertDialog", "title", ["headlineSmall", "titleLarge"], ("titleTextStyle", "dialogTheme")),
    slot("AlertDialog", "content", ["bodyMedium", "titleMedium"], ("contentTextStyle", "dialogTheme")),
    slot("SimpleDialog", "title", ["titleLarge"; 2], ("titleTextStyle", "dialogTheme")),
    slot(CHIPS, "label", ["labelLarge", "bodyLarge"], ("labelStyle", "chipTheme")),
    slot("SnackBar", "content", ["bodyMedium", "titleMedium"], ("contentTextStyle", "snackBarTheme")),
    slot("TabBar", "tabs", ["titleSmall", "bodyLarge"], ("labelStyle", "tabBarTheme")),
    slot("DropdownButton DropdownButtonFormField", "items hint", ["titleMedium"; 2], ("style", "")),
    slot("PopupMenuItem", "child", ["labelLarge", "titleMedium"], ("textStyle", "popupMenuTheme")),
];

/// Whether it keeps its slot to one line, which it shortens.
pub(super) fn truncates(widget: &str, slot: &str) -> bool {
    widget.ends_with("AppBar") && slot == "title"
        || is_among(widget, CHIPS) && slot == "label"
        || widget == "TabBar"
}

/// One of the theme's styles, by its names in Material 3 and in Material 2.
pub(super) fn token<'a>(around: &Value<'a>, [three, two]: [&str; 2]) -> Value<'a> {
    around.get(THEME).map(|theme| {
        theme.get("textTheme").get(if theme.get("useMaterial3").truth() == Some(false) {
            two
        } else {
            three
        })
    })
}

pub(super) fn style_of<'a>(
    widget: &str,
    name: &str,
    arguments: &Arguments<'a>,
    around: &Value<'a>,
) -> Option<Value<'a>> {
    let slot = SLOTS.iter().find(|it| is_among(widget, it.widgets) && is_among(name, it.names))?;
    let (argument, part) = slot.replaced;
    let theme = around.get(THEME);
    let given = match is_among(widget, BUTTONS) {
        true => {
            let (initial, rest) = widget.split_at_checked(1)?;
            let themed =
                property(&theme.get(&format!("{}{rest}Theme", initial.to_lowercase())), "style");
            property(&arguments.named("style"), argument).or(&property(&themed, argument))
        }
        false => arguments.named(argument).or(&property(&theme.get(part), argument)),
    };
    let usual = token(around, slot.styles);
    // A chip and a tab bar add to their style; the others have it replaced.
    let style = if argument == "labelStyle" { usual.merge(&given) } else { given.or(&usual) };
    let dense = [("title", 13.0), ("subtitle", 12.0)].into_iter().find(|it| it.0 == name);
    Some(match dense.filter(|_| arguments.named("dense").truth() == Some(true)) {
        Some((_, size)) => style.with("fontSize", Value::number(size)),
        None => style,
    })
}
