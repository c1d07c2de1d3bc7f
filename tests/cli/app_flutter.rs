//! Text styles in Flutter code.

use serde_json::{Value, json};

use crate::project::*;
use crate::scratch::*;

const PUBSPEC: &str = "name: a
flutter:
  fonts:
    - family: Brand
      fonts:
        - asset: fonts/brand.ttf
        - asset: fonts/heavy.ttf
          weight: 700";
const BRANDED: &str = "ThemeData(fontFamily: 'Brand')";
const SITE_RULES: &str = "--app . --select clipped-in-app,may-clip-in-app";

/// `body` starts on line 3 of lib/page.dart, and `declared` on line 1 of lib/theme.dart.
fn app(declared: &str, theme: &str, body: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("pubspec.yaml", PUBSPEC).font("fonts/brand.ttf", CLEAN);
    scratch.font("fonts/heavy.ttf", "style = 'Bold'");
    scratch.write("lib/l10n/app_en.arb", "{\n\"title\": \"Hg\"}");
    scratch.write("lib/theme.dart", format!("{declared}\nfinal theme = {theme};"));
    scratch.write(
        "lib/main.dart",
        "import 'theme.dart'; import 'page.dart';\nvoid main() => runApp(MaterialApp(theme: theme, home: Home()));",
    );
    scratch.write(
        "lib/page.dart",
        format!(
            "import 'package:a/theme.dart';
class Home extends StatelessWidget {{ Widget build(BuildContext context) =>
{body}; }}"
        ),
    );
    scratch
}

/// The font's line is 1.2 em, so no text of a usual size fits this height.
fn short(text: &str) -> String {
    format!("SizedBox(height: 5, child: {text})")
}

fn cut_at_bottom(scratch: &Scratch) -> Value {
    let found = scratch.errors().into_iter().find(|it| it["edge"] == "bottom");
    found.unwrap_or_else(|| panic!("{}", scratch.facts()["sites"]))
}

fn spec(scratch: &Scratch) -> String {
    string(&cut_at_bottom(scratch)["configs"][0])
}

#[test]
fn a_message_is_cut_in_the_themes_family_and_the_advice_holds() {
    let text =
        "Text(AppLocalizations.of(context)!.title, style: TextStyle(fontWeight: FontWeight.bold))";
    let scratch = app("", BRANDED, &short(text));
    let finding = cut_at_bottom(&scratch);
    assert_eq!(
        [&finding["path"], &finding["resource"]],
        ["fonts/heavy.ttf", "title (lib/l10n/app_en.arb:2)"]
    );
    assert_eq!(finding["sites"], json!([{"path": "lib/page.dart", "line": 3}]));
    assert_eq!(number(&finding["overflow_px"]), scratch.reproduce(&finding, &spec(&scratch)));
    let advised = string(&finding["advice"][0]["code"]);
    assert!(app("", BRANDED, &format!("SizedBox({advised}, child: {text})")).errors().is_empty());
}

/// Material 3's titleLarge is 22 on a line of 28, and Material 2's is 20 with the font's own height.
#[test]
fn a_slot_has_the_themes_style() {
    let bar = format!("AppBar(title: {})", short("Text('Hg')"));
    assert!(spec(&app("", BRANDED, &bar)).contains("size=22sp,line-height=1.27em"));
    let older = spec(&app("", "ThemeData(fontFamily: 'Brand', useMaterial3: false)", &bar));
    assert!(older.contains("size=20sp") && !older.contains("em,"), "{older}");
}

#[test]
fn a_style_is_followed_however_it_is_written() {
    let themed =
        "ThemeData(fontFamily: 'Brand', textTheme: TextTheme(titleSmall: TextStyle(fontSize: 21)))";
    let cases = [
        ("", "Theme.of(context).textTheme.titleSmall"),
        (
            "const big = 10 * 2 + 1.0;",
            "Theme.of(context).textTheme.bodySmall?.copyWith(fontSize: big)",
        ),
        ("class Styles { static const big = TextStyle(fontSize: 21); }", "Styles.big"),
        ("TextStyle sized({double size = 21}) => TextStyle(fontSize: size);", "sized()"),
        ("const sizes = {'a': 21.0};", "TextStyle(fontSize: sizes['a'])"),
        (
            "extension on BuildContext { TextTheme get text => Theme.of(this).textTheme; }",
            "context.text.titleSmall",
        ),
    ];
    for (declared, style) in cases {
        let scratch = app(declared, themed, &short(&format!("Text('Hg', style: {style})")));
        assert!(spec(&scratch).contains("size=21sp"), "{style}");
    }
}

#[test]
fn a_widget_of_the_app_is_built_with_its_arguments() {
    let label = format!(
        "class Label extends StatefulWidget {{
  const Label(this.text, {{this.size = 21}});
  final String text;
  final double size;
  State<Label> createState() => _State();
}}
class _State extends State<Label> {{
  Widget build(BuildContext context) => {};
}}",
        short("Text(widget.text, style: TextStyle(fontSize: widget.size))")
    );
    let scratch = app(&label, BRANDED, "Column(children: [Label('Hg')])");
    assert_eq!(cut_at_bottom(&scratch)["sites"], json!([{"path": "lib/page.dart", "line": 3}]));
    assert!(spec(&scratch).contains("size=21sp"));
}

#[test]
fn a_low_line_cuts_only_text_that_can_be_truncated_or_typed() {
    let tight = "style: TextStyle(fontSize: 100, height: 0.5)";
    let widgets = |body: String| {
        let findings = app("", BRANDED, &body).findings(SITE_RULES);
        assert!(findings.iter().all(|it| it["rule"] == "may-clip-in-app"));
        findings.first().map(|it| string(&it["configs"][0]).split(':').next().unwrap().to_owned())
    };
    assert_eq!(widgets(format!("Text('Hg', {tight})")), None);
    assert_eq!(widgets(format!("Text('Hg', maxLines: 1, {tight})")).unwrap(), "flutter-text");
    assert_eq!(widgets(format!("TextField({tight})")).unwrap(), "flutter-text-field");
}

#[test]
fn a_forced_strut_sets_the_line() {
    let text = "Text('Hg', maxLines: 1, style: TextStyle(fontSize: 100),
        strutStyle: StrutStyle(fontSize: 10, forceStrutHeight: true))";
    let finding = &app("", BRANDED, text).findings(SITE_RULES)[0];
    assert!(string(&finding["configs"][0]).contains("strut=forced"));
}

#[test]
fn a_style_that_no_site_has_is_reported_at_its_definition() {
    let unused = "const unused = TextStyle(fontFamily: 'Brand', fontSize: 100);";
    let scratch = app(unused, BRANDED, "Container()");
    let finding = scratch.font("fonts/brand.ttf", LOW_ASCENT).finding(SITE_RULES);
    assert_eq!(finding["sites"], json!([{"path": "lib/theme.dart", "line": 1}]));
}

#[test]
fn what_cannot_be_worked_out_is_counted_and_a_fetched_font_is_named() {
    let body = "Column(children: [Text('a'), Text('a', style: GoogleFonts.lato()),
        Text('a', style: read()), Text.rich(span), Text('a', style: TextStyle(fontFamily: 'serif'))])";
    let scratch = app("", BRANDED, body);
    assert_eq!(
        scratch.facts()["sites"],
        json!({"checked": 1, "skipped": {"unknown-style": 2, "downloaded-font": 1, "system-font": 1}})
    );
    assert!(scratch.run("--app .").stderr.contains("lato of google_fonts is fetched at run time"));
}

#[test]
fn a_parse_error_costs_only_its_declaration() {
    let declared = "Widget bad() { return Text((; }\nconst big = TextStyle(fontSize: 21);";
    let scratch = app(declared, BRANDED, &short("Text('Hg', style: big)"));
    assert!(spec(&scratch).contains("size=21sp"));
    assert!(scratch.run("--app .").stderr.contains("lib/theme.dart:1 does not parse"));
}

#[test]
fn a_child_that_each_wrapper_may_wrap_is_shown_once() {
    let wrap = "if (on) { child = Center(child: child); } else { child = Card(child: child); }\n";
    let declared = format!(
        "Widget deep(bool on) {{ Widget child = Text('a');\n{} return child; }}",
        wrap.repeat(40)
    );
    let scratch = app(&declared, BRANDED, "deep(read())");
    assert_eq!(scratch.facts()["sites"]["checked"], 1);
    assert!(!scratch.run("--app .").stderr.contains("limit"));
}

#[test]
fn a_scale_that_a_constructor_sets_and_a_typed_getter_are_followed() {
    let declared = "class Styles {
  Styles() { scale = 1.5; }
  late final double scale;
  final fonts = {'en': TextStyle(fontFamily: 'Brand')};
  TextStyle sized(double size) { size *= scale; return fonts.entries.first.value.copyWith(fontSize: size); }
}
final styles = Styles();
AppLocalizations get strings => locator.strings;";
    let scratch =
        app(declared, "ThemeData()", &short("Text(strings.title, style: styles.sized(14))"));
    assert!(spec(&scratch).contains("size=21sp"));
}

#[test]
fn a_known_value_and_the_platform_decide_a_condition() {
    let declared = "enum Kind { small, large }
extension on Kind { double get size => switch (this) { Kind.small => 21, Kind.large => 40 }; }
class Shape {}
class Round extends Shape {}";
    let sizes = [
        "Kind.small.size",
        "Round() is! Shape ? 40 : 21",
        "'ab'.length > 1 ? 21 : 40",
        "defaultTargetPlatform == TargetPlatform.iOS ? 40 : 21",
    ];
    for size in sizes {
        let scratch = app(
            declared,
            BRANDED,
            &short(&format!("Text('Hg', style: TextStyle(fontSize: {size}))")),
        );
        assert!(spec(&scratch).contains("size=21sp"), "{size}");
    }
}

#[test]
fn a_height_counts_for_nothing_once_the_parent_has_set_it() {
    let parents = [
        ("ListView(scrollDirection: Axis.horizontal, children: [_])", false),
        ("Stack(children: [Positioned.fill(child: _)])", false),
        ("SizedBox(height: 99, child: Obx(() => _))", false),
        ("ConstrainedBox(constraints: BoxConstraints(minHeight: 99), child: _)", false),
        ("SizedBox(height: 99, child: Center(child: _))", true),
        ("ListView(children: [_])", true),
    ];
    for (parent, is_cut) in parents {
        let scratch = app("", BRANDED, &parent.replace('_', &short("Text('Hg')")));
        assert_eq!(!scratch.errors().is_empty(), is_cut, "{parent}");
    }
}

#[test]
fn unknown_text_is_english_without_translations_and_a_ruled_out_widget_is_no_error() {
    let declared = format!("Widget bar() => {};", short("Text('Hg')"));
    for body in [short("Text(read())"), "Platform.isIOS ? bar() : Container()".into()] {
        let scratch = app(if body.contains("bar") { &declared } else { "" }, BRANDED, &body);
        std::fs::remove_file(scratch.path("lib/l10n/app_en.arb")).unwrap();
        let findings = scratch.findings(SITE_RULES);
        let file = if body.contains("bar") { "lib/theme.dart" } else { "lib/page.dart" };
        let rules: Vec<_> = findings
            .iter()
            .filter(|it| it["sites"].to_string().contains(file))
            .map(|it| &it["rule"])
            .collect();
        assert_eq!(rules.first(), Some(&&json!("may-clip-in-app")), "{body}");
    }
}

#[test]
fn pages_that_all_open_each_other_are_each_checked() {
    let links: String = (0..12).map(|it| format!("Page{it}(Route(a)), ")).collect();
    let page = |it| {
        format!(
            "class Page{it} extends StatelessWidget {{ Page{it}(this.a);
  Widget build(c) => Column(children: [Text('a'), {links}]); }}\n"
        )
    };
    let scratch = app(&(0..12).map(page).collect::<String>(), BRANDED, "Page0(1)");
    assert_eq!(scratch.facts()["sites"], json!({"checked": 12, "skipped": {}}));
    assert!(!scratch.run("--app .").stderr.contains("limit"));
}
