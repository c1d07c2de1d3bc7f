//! Text styles in Compose code.

use serde_json::json;

use crate::project::*;
use crate::scratch::*;

const SOURCES: &str = "app/src/main/kotlin";
const HEADER: &str = "package a; import androidx.compose.material3.*";
const FAMILY: &str =
    "val Brand = FontFamily(Font(R.font.brand), Font(R.font.heavy, FontWeight.Bold))";
/// The font's line is 1.2 em, so no text of 20sp fits this height.
const SHORT_BOX: &str = "Modifier.height(10.dp)";

/// Both start on line 2.
fn app(theme: &str, screen: &str) -> Scratch {
    let scratch = Scratch::app(CLEAN);
    scratch.font(&format!("{RES}/font/heavy.ttf"), "style = 'Bold'");
    scratch.write(format!("{SOURCES}/Theme.kt"), format!("{HEADER}\n{theme}\n{FAMILY}\n"));
    scratch.write(format!("{SOURCES}/Screen.kt"), format!("{HEADER}\n{screen}\n"));
    scratch
}

fn screen(body: &str) -> String {
    format!("@Composable fun Screen(name: String, on: Boolean) {{ {body} }}")
}

/// The font and the spec of each style that is cut at the bottom.
fn cut(scratch: &Scratch) -> Vec<(String, String)> {
    let errors = scratch.errors().into_iter().filter(|it| it["edge"] == "bottom");
    let font = |path: String| path.rsplit('/').next().unwrap().to_owned();
    errors.map(|it| (font(string(&it["path"])), string(&it["configs"][0]))).collect()
}

fn size_in(theme: &str, body: &str) -> String {
    let scratch = app(theme, &screen(body));
    let [(_, spec)] = &cut(&scratch)[..] else { panic!("{body}: {}", scratch.facts()["sites"]) };
    let size = spec.split(',').find_map(|it| it.strip_prefix("size="));
    size.unwrap_or("the widget's").to_owned()
}

#[test]
fn a_fixed_height_is_reported_where_it_is_written_and_its_advice_holds() {
    let theme =
        "val Title = TextStyle(fontFamily = Brand, fontWeight = FontWeight.W700, fontSize = 20.sp)";
    let text = "Text(stringResource(R.string.hello), style = Title,\nmodifier = HEIGHT)";
    let scratch = app(theme, &screen(&text.replace("HEIGHT", SHORT_BOX)));
    let finding = scratch.errors().into_iter().find(|it| it["edge"] == "bottom").unwrap();
    let screen_file = format!("{SOURCES}/Screen.kt");
    assert_eq!(finding["path"], format!("{RES}/font/heavy.ttf"));
    assert_eq!(finding["sites"], json!([{"path": screen_file, "line": 2}]));
    assert_eq!([&finding["style"]["line"], &finding["text"]], [&json!(3), &json!("Hg")]);
    assert_eq!(
        number(&finding["overflow_px"]),
        scratch.reproduce(&finding, &string(&finding["configs"][0]))
    );
    let advised = string(&finding["advice"][0]["code"]);
    assert!(advised.starts_with("Modifier.height"), "{advised}");
    assert!(app(theme, &screen(&text.replace("HEIGHT", &advised))).errors().is_empty());
}

#[test]
fn a_style_is_followed_however_it_is_written() {
    let base = "val Base = TextStyle(fontFamily = Brand, fontSize = 20.sp)";
    let cases = [
        ("", "Base.copy(fontSize = (10 + 11).sp)"),
        ("const val BIG = 21", "Base.merge(TextStyle(fontSize = BIG.sp))"),
        ("fun TextStyle.big(size: Int = 21) = copy(fontSize = size.sp)", "Base.big()"),
        ("val sizes = mapOf(\"a\" to 21.sp)", "Base.copy(fontSize = sizes.getValue(\"a\"))"),
        ("object Type {\nval big get() = Base + TextStyle(fontSize = 21.sp)\n}", "Type.big"),
        (
            "enum class Kind { A, B }\nfun of(kind: Kind) = when (kind) {\nKind.A -> Base\nelse -> Base.copy(fontSize = 21.sp)\n}",
            "of(Kind.B)",
        ),
        (
            "data class Scale(val big: TextStyle)
val LocalScale = staticCompositionLocalOf<Scale> { error(\"none\") }
@Composable fun AppTheme(content: @Composable () -> Unit) {
    CompositionLocalProvider(LocalScale provides Scale(big = Base.copy(fontSize = 21.sp)), content = content)
}
object AppTheme {
    val scale: Scale
        @Composable get() = LocalScale.current
}",
            "AppTheme.scale.big",
        ),
    ];
    for (declared, style) in cases {
        let body = format!("Text(\"Hg\", {SHORT_BOX}, style = {style})");
        assert_eq!(size_in(&format!("{base}\n{declared}"), &body), "21sp", "{style}");
    }
}

/// Material 3 gives a top app bar's title titleLarge, and other text bodyLarge.
#[test]
fn a_slot_has_its_components_style_and_a_texts_arguments_win() {
    let theme = "val Type = Typography(
    titleLarge = TextStyle(fontFamily = Brand, fontSize = 31.sp),
    bodyLarge = TextStyle(fontFamily = Brand, fontSize = 32.sp))
@Composable fun AppTheme(content: @Composable () -> Unit) {
    MaterialTheme(typography = Type, content = content)
}";
    let text = format!("Text(\"Hg\", {SHORT_BOX})");
    let cases = [
        (format!("TopAppBar(title = {{ {text} }})"), "31sp"),
        (format!("Column {{ if (on) {text} }}"), "32sp"),
        (format!("ProvideTextStyle(MaterialTheme.typography.titleLarge) {{ {text} }}"), "31sp"),
        (format!("Text(\"Hg\", {SHORT_BOX}, fontSize = 33.sp)"), "33sp"),
        (
            format!("Row(modifier = Modifier\n.semantics(true) {{ a = name }},\n) {{\n{text}\n}}"),
            "32sp",
        ),
    ];
    for (body, size) in cases {
        assert_eq!(size_in(theme, &body), size, "{body}");
    }
}

#[test]
fn a_wrappers_caller_is_the_site_when_it_names_the_text() {
    let wrapper = format!(
        "@Composable fun Label(text: String, size: Int = 20) {{
    Box({SHORT_BOX}) {{ Text(text, fontFamily = Brand, fontSize = size.sp) }}
}}"
    );
    let scratch = app(&wrapper, &screen("Label(stringResource(R.string.hello))"));
    assert_eq!(
        scratch.errors()[0]["sites"],
        json!([{"path": format!("{SOURCES}/Screen.kt"), "line": 2}])
    );
}

#[test]
fn text_is_cut_by_its_line_only_once_it_can_be_truncated() {
    let rules = |more: &str| {
        let text = format!("Text(\"Hg\", fontFamily = Brand, fontSize = 100.sp{more})");
        let scratch = app("", &screen(&text));
        scratch.font(&format!("{RES}/font/brand.ttf"), LOW_ASCENT);
        assert_eq!(scratch.facts()["sites"]["checked"], 1);
        scratch.each("rule", "--app . --select clipped-in-app,may-clip-in-app")
    };
    assert!(rules("").is_empty());
    assert_eq!(rules(", maxLines = 1"), ["may-clip-in-app"]);
}

#[test]
fn a_text_field_is_checked_with_samples() {
    let field =
        "BasicTextField(name, {}, textStyle = TextStyle(fontFamily = Brand, fontSize = 100.sp))";
    let scratch = app("", &screen(field));
    scratch.font(&format!("{RES}/font/brand.ttf"), LOW_ASCENT);
    let finding = scratch.finding("--app . --select clipped-in-app,may-clip-in-app");
    assert_eq!([&finding["rule"], &finding["edge"]], ["may-clip-in-app", "top"]);
    assert!(string(&finding["configs"][0]).starts_with("compose-text-field"));
}

#[test]
fn a_style_that_no_site_has_is_reported_at_its_definition() {
    let scratch = app("val Unused = TextStyle(fontFamily = Brand, fontSize = 100.sp)", &screen(""));
    scratch.font(&format!("{RES}/font/brand.ttf"), LOW_ASCENT);
    let finding = scratch.finding("--app . --select clipped-in-app,may-clip-in-app");
    assert_eq!(finding["sites"], json!([{"path": format!("{SOURCES}/Theme.kt"), "line": 2}]));
    assert_eq!(scratch.facts()["sites"]["checked"], 0);
}

#[test]
fn multiplatform_fonts_and_strings_are_found() {
    let text = format!(
        "Text(stringResource(Res.string.title), {SHORT_BOX}, fontFamily = FontFamily(Font(Res.font.Own_Regular)))"
    );
    let (scratch, shared) = (app("", &screen(&text)), "app/src/commonMain/composeResources");
    scratch.font(&format!("{shared}/font/Own-Regular.ttf"), CLEAN);
    scratch.write(
        format!("{shared}/values/words.xml"),
        r#"<resources><string name="title">gap</string></resources>"#,
    );
    let finding = &scratch.errors()[0];
    assert_eq!(finding["path"], format!("{shared}/font/Own-Regular.ttf"));
    assert_eq!(finding["text"], "gap");
}

#[test]
fn what_cannot_be_worked_out_is_counted_and_a_fetched_font_is_named() {
    let scratch = app(
        "fun again(): TextStyle = again()\nval Far = FontFamily(Font(GoogleFont(\"Lato\"), provider))
val Both = FontFamily(Font(GoogleFont(\"Karla\"), provider), Font(R.font.brand))
@Preview @Composable fun Look() { Text(\"a\") }",
        &screen(
            "Text(name, style = again())\nText(name, fontFamily = Brand, fontSize = read().sp)
Text(name)\nText(name, fontFamily = Far)\nText(name, fontFamily = Both)",
        ),
    );
    assert_eq!(
        scratch.facts()["sites"],
        json!({"checked": 1, "skipped": {"unknown-style": 2, "downloaded-font": 1, "system-font": 1}})
    );
    let said = scratch.run("--app .").stderr;
    assert!(said.contains("Lato is fetched at run time") && said.contains("Karla"), "{said}");
}

#[test]
fn a_parse_error_costs_only_its_declaration() {
    let good = screen(&format!("Text(\"Hg\", {SHORT_BOX}, fontFamily = Brand)"));
    let scratch = app("", &format!("@Composable fun Bad() {{ Text(( }}\n{good}"));
    assert_eq!(scratch.errors()[0]["sites"][0]["line"], 3);
    assert!(scratch.run("--app .").stderr.contains("Screen.kt:2 does not parse"));
}

#[test]
fn a_type_called_text_and_a_local_without_a_default_hide_no_site() {
    let scratch = app("val LocalScope = compositionLocalOf<Scope?> { null }", "");
    let body =
        screen("val scope = LocalScope.current ?: throw Missing()\nText(name, fontFamily = Brand)");
    let imports = "import androidx.compose.material3.Text\nimport a.util.Text";
    scratch.write(format!("{SOURCES}/Screen.kt"), format!("package a\n{imports}\n{body}"));
    scratch.write(format!("{SOURCES}/Text.kt"), "package a.util\ninterface Text");
    assert_eq!(scratch.facts()["sites"]["checked"], 1);
}

#[test]
fn a_known_argument_decides_a_condition_and_content_keeps_what_is_around_it() {
    let declared = "sealed interface Kind {\nobject Small : Kind\nobject Large : Kind\n}
val Big = TextStyle(fontFamily = Brand, fontSize = 21.sp)
@Composable fun Tag(content: @Composable () -> Unit) { ProvideTextStyle(Big) { Row(content = content) } }";
    let sizes = [
        "when (Kind.Small) {\nis Kind.Large -> 40\nis Kind.Small -> 21\n}",
        "when (20) {\nin 0..24 -> 21\nelse -> 40\n}",
        "if (Kind.Small !in listOf(Kind.Large)) 21 else 40",
        "if (\"\".isNullOrEmpty()) 21 else 40",
    ];
    for size in sizes {
        let body = format!("Text(\"Hg\", {SHORT_BOX}, Color.Red, ({size}).sp, fontFamily = Brand)");
        assert_eq!(size_in(declared, &body), "21sp", "{size}");
    }
    assert_eq!(size_in(declared, &format!("Tag {{ Text(\"Hg\", {SHORT_BOX}) }}")), "21sp");
}

#[test]
fn a_height_counts_for_nothing_once_the_parent_has_set_it() {
    let cases = [
        ("Box(Modifier.height(99.dp))", "fillMaxHeight().", false),
        ("Surface(Modifier.height(99.dp))", "", false),
        ("Column", "weight(1f).", false),
        ("Row", "weight(1f).", true),
    ];
    for (parent, before, is_cut) in cases {
        let body = format!(
            "{parent} {{ Text(\"Hg\", Modifier.{before}height(10.dp), fontFamily = Brand) }}"
        );
        assert_eq!(!app("", &screen(&body)).errors().is_empty(), is_cut, "{parent}");
    }
}

#[test]
fn advice_is_for_the_button_or_the_constant_that_has_the_height() {
    let advice = |height: &str| {
        let button = format!(
            "Button({{}}, Modifier.height({height})) {{ Label(\"Hg\", fontFamily = Brand) }}"
        );
        let source =
            format!("import androidx.compose.material3.Text as Label\n{}", screen(&button));
        app("val BAR = 20.dp", &source).errors()[0]["advice"].clone()
    };
    let direct = advice("20.dp");
    assert_eq!((direct.as_array().unwrap().len(), &direct[0]["widget"]), (1, &json!("its parent")));
    assert_eq!(
        format!("Modifier.height({})", string(&advice("BAR")[0]["code"])),
        string(&direct[0]["code"])
    );
}
