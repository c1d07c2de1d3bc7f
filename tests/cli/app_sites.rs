//! How XML layouts resolve to fonts and configs. The rules are those of Android's resource system.

use serde_json::{Value, json};

use crate::project::*;
use crate::scratch::*;

const THEME_FONT: &str = r#"<item name="android:fontFamily">@font/brand</item>"#;

fn spec(finding: &Value) -> String {
    string(&finding["configs"][0])
}

#[test]
fn a_style_is_one_finding_at_the_attribute_that_causes_it() {
    let scratch = Scratch::app(LOW_ASCENT);
    scratch.values("values/styles", r#"<dimen name="big">@dimen/huge</dimen><dimen name="huge">1000px</dimen>
        <style name="Text"><item name="android:includeFontPadding">false</item></style>
        <style name="Text.Big"><item name="android:textSize">@dimen/big</item><item name="fontFamily">@font/brand</item></style>"#);
    scratch.layout(&"<TextView style='@style/Text.Big' android:text='H'/>\n".repeat(2));
    let finding = scratch.error();
    assert_eq!((&finding["edge"], number(&finding["overflow_px"])), (&json!("top"), 100.0));
    assert_eq!(
        finding["style"],
        json!({"path": format!("{RES}/values/styles.xml"), "line": 3, "name": "Text"})
    );
    assert_eq!([&finding["sites"][0]["line"], &finding["sites"][1]["line"]], [2, 3]);
    assert_eq!(finding["configs"].as_array().unwrap().len(), 14);
    assert_eq!(scratch.reproduce(&finding, &spec(&finding)), 100.0);
    assert_eq!(scratch.reproduce(&finding, &string(&finding["advice"][0]["fixed_config"])), 0.0);
}

#[test]
fn the_libraries_give_sizes_and_padding() {
    let scratch = Scratch::app(CLEAN);
    scratch.theme("Theme.Material3.DayNight", THEME_FONT);
    let cases = [
        (
            "TextView android:textAppearance='?attr/textAppearanceHeadlineSmall'",
            "textview:api=24,target-sdk=34,size=24sp,height=10dp",
        ),
        (
            "TextView android:textAppearance='@android:style/TextAppearance.Material.Title'",
            "textview:api=24,target-sdk=34,size=20sp,height=10dp",
        ),
        ("Button android:minHeight='48dp'", "material-button:api=24,target-sdk=34,height=10dp"),
    ];
    let cases = cases.into_iter().chain([(
        "Button style='@style/Widget.Material3Expressive.Button'",
        "material-button:api=24,target-sdk=34,padding-top=14dp,padding-bottom=14dp,height=10dp",
    )]);
    for (view, expected) in cases {
        scratch.layout(&format!("<{view} {HELLO} {SHORT}/>"));
        assert_eq!(spec(&scratch.error()), expected);
    }
}

#[test]
fn a_family_picks_the_file_and_a_locale_can_replace_it() {
    let scratch = Scratch::app(CLEAN);
    scratch.font(&format!("{RES}/font/heavy.ttf"), STALE_HEAD);
    scratch.xml("font/family", "font-family", "<font app:font='@font/brand' app:fontWeight='400'/><font android:font='@font/heavy' android:fontWeight='700'/>");
    scratch.layout(&format!("<TextView android:fontFamily='@font/family' {HELLO}/>"));
    assert!(scratch.errors().is_empty());
    scratch.layout(&format!(
        "<TextView android:fontFamily='@font/family' android:textStyle='bold' {HELLO}/>"
    ));
    assert_eq!(scratch.error()["path"], format!("{RES}/font/heavy.ttf"));

    scratch
        .layout(&format!("<TextView {BRAND} {HELLO}/>"))
        .font(&format!("{RES}/font-sv/brand.ttf"), STALE_HEAD);
    assert!(scratch.errors().is_empty());
    scratch.values("values-sv/strings", r#"<string name="hello">"gy"</string>"#);
    let finding = scratch.error();
    assert_eq!(
        [&finding["path"], &finding["text"], &finding["language"]],
        [&format!("{RES}/font-sv/brand.ttf"), "gy", "sv"]
    );
}

#[test]
fn a_level_qualifier_holds_from_that_level() {
    let scratch = Scratch::app(CLEAN);
    scratch
        .values("values/d", "<dimen name='row'>10dp</dimen>")
        .values("values-v26/d", "<dimen name='row'>60dp</dimen>");
    scratch.layout(&format!("<TextView {BRAND} {HELLO} android:layout_height='@dimen/row'/>"));
    assert_eq!(scratch.error()["levels"], json!({"textview": "24-25"}));
}

#[test]
fn capitals_are_checked_as_capitals() {
    let scratch = Scratch::app(STALE_HEAD);
    scratch.layout(&format!("<TextView {BRAND} android:text='gy' android:textAllCaps='true'/>"));
    assert!(scratch.errors().is_empty());
    scratch.layout(&format!("<TextView {BRAND} android:text='gy'/>"));
    assert_eq!(scratch.error()["edge"], "bottom");
}

#[test]
fn a_parents_height_reaches_a_subclass_through_an_include() {
    let scratch = Scratch::app(CLEAN);
    scratch.write("app/src/main/java/Label.kt", "class Label @JvmOverloads constructor(c: Context, a: AttributeSet? = null) :\n AppCompatTextView(c, a)");
    scratch.xml(
        "layout/row",
        "merge",
        &format!("<my.Label {BRAND} {HELLO} android:layout_height='match_parent'/>"),
    );
    scratch.layout("<FrameLayout android:layout_height='14dp' android:padding='2dp'><include layout='@layout/row'/></FrameLayout>");
    let finding = scratch.error();
    assert!(spec(&finding).ends_with(",height=10dp"), "{finding}");
    assert_eq!(finding["advice"][0]["set"]["height"], "22dp");
    assert_eq!(finding["advice"][0]["code"], r#"android:layout_height="26dp""#);
    assert_eq!(finding["sites"], json!([{"path": format!("{RES}/layout/row.xml"), "line": 2}]));
}

#[test]
fn a_theme_that_code_applies_is_checked_if_it_sets_a_font() {
    let scratch = Scratch::app(STALE_HEAD);
    scratch.theme("Theme.AppCompat", "").layout(&format!("<TextView {HELLO}/>"));
    scratch.values(
        "values/overlay",
        &format!("<style name='Brand.Font' parent=''>{THEME_FONT}</style>"),
    );
    assert_eq!(scratch.facts()["sites"], json!({"checked": 0, "skipped": {"system-font": 1}}));
    scratch.write("app/src/main/java/A.java", "setTheme(R.style.Brand_Font);");
    assert_eq!(scratch.facts()["sites"]["checked"], 1);
    assert_eq!(scratch.error()["style"]["name"], "Brand.Font");
}

#[test]
fn what_is_not_certain_is_a_warning() {
    let scratch = Scratch::app("ascent = 750\ndescent = -210");
    let rules = || scratch.each("rule", "--app . --select clipped-in-app,may-clip-in-app");
    scratch.layout(&format!("<TextView {BRAND} {HELLO} android:layout_height='15dp'/>"));
    assert_eq!(rules(), ["may-clip-in-app"]);
    scratch.write("droidlint.toml", "font-scales = [1.0]");
    assert!(rules().is_empty());

    scratch
        .values("values-th/strings", r#"<string name="hello">ปู่ที่นี่</string>"#)
        .layout(&format!("<TextView {BRAND} {HELLO}/>"));
    assert_eq!(rules(), ["may-clip-in-app"; 2]);
    // Roboto's own box cuts nothing that Roboto does not.
    scratch.font(
        &format!("{RES}/font/brand.ttf"),
        "upem = 2048\nascent = 1900\ndescent = -500\nhead = [-555, 2163]",
    );
    assert!(rules().is_empty());
}

#[test]
fn a_letter_that_may_be_on_a_middle_line_is_no_error() {
    let scratch = Scratch::app(STALE_HEAD);
    let filler = "HH ".repeat(30);
    scratch.layout(&format!("<TextView {BRAND} android:text='{filler}g {filler}'/>"));
    assert_eq!(
        scratch.each("rule", "--app . --select clipped-in-app,may-clip-in-app"),
        ["may-clip-in-app"]
    );
    scratch.layout(&format!("<TextView {BRAND} android:text='{filler}g'/>"));
    assert_eq!(scratch.error()["text"], "g");
    scratch.layout(&format!("<TextView {BRAND} android:text='H g{}'/>", "H".repeat(60)));
    assert!(scratch.errors().is_empty());
}

#[test]
fn an_unknown_is_counted_and_never_guessed() {
    let scratch = Scratch::app(STALE_HEAD);
    scratch.xml("font/cloud", "font-family app:fontProviderAuthority='a'", "");
    scratch.write(
        "app/src/main/java/A.java",
        "class Odd extends TextView { Odd(AttributeSet a) {} void onDraw() {} }",
    );
    let views = [
        format!("TextView {BRAND} style='@style/Elsewhere'"),
        format!("TextView {BRAND} android:layout_height='0dp'"),
        format!("TextView {BRAND} android:drawableStart='@drawable/a'"),
        format!("TextView {BRAND} app:autoSizeTextType='uniform'"),
        format!("TextView {BRAND} tools:ignore='all'"),
        format!("a.Odd {BRAND}"),
        format!("lib.Fancy {BRAND}"),
        "TextView android:fontFamily='@font/cloud'".into(),
        "TextView".into(),
    ];
    scratch.layout(&views.map(|view| format!("<{view} {HELLO}/>")).join("\n"));
    assert!(scratch.errors().is_empty());
    let skipped = json!({"unknown-style": 1, "unknown-class": 1, "unknown-height": 2, "downloaded-font": 1, "auto-sized": 1, "custom-drawing": 1, "system-font": 1, "ignored": 1});
    assert_eq!(scratch.facts()["sites"], json!({"checked": 0, "skipped": skipped}));
}

#[test]
fn advice_names_the_shorthand_that_would_beat_it() {
    let scratch = Scratch::app(STALE_HEAD);
    scratch.layout(&format!("<TextView {BRAND} {HELLO} android:padding='0dp'/>"));
    assert_eq!(scratch.error()["advice"][0]["code"], r#"android:padding="3dp""#);
}

#[test]
fn a_height_is_followed_from_wherever_it_comes_or_else_is_unknown() {
    let scratch = Scratch::app(CLEAN);
    let view = |more: &str| format!("<TextView {BRAND} {HELLO} {more}/>");
    let (wraps, tall) = (view(""), view("android:layout_height='60dp'"));
    let cases = [
        (view("android:height='10dp'"), true),
        (format!("<FrameLayout {SHORT}><FrameLayout>{wraps}</FrameLayout></FrameLayout>"), true),
        (format!("<FrameLayout {SHORT}>{tall}</FrameLayout>"), false),
        (format!("<a.ConstraintLayout {SHORT}>{wraps}</a.ConstraintLayout>"), false),
        (
            view(&format!("{SHORT} android:layout_alignTop='@id/a' android:layout_above='@id/b'")),
            false,
        ),
        (format!("<TextView {BRAND} android:text='a&#10;b' android:layout_height='30dp'/>"), false),
    ];
    for (body, is_known) in cases {
        assert_eq!(scratch.layout(&body).errors().len(), usize::from(is_known), "{body}");
        assert_eq!(
            scratch.facts()["sites"]["skipped"]["unknown-height"].is_null(),
            is_known,
            "{body}"
        );
    }
}

#[test]
fn a_cut_on_one_screen_is_reported_at_that_screens_dimension() {
    let scratch = Scratch::app(CLEAN);
    scratch
        .values("values/d", "<dimen name='row'>60dp</dimen>")
        .values("values-land/d", "<dimen name='row'>10dp</dimen>");
    scratch.layout(&format!("<TextView {BRAND} {HELLO} android:layout_height='@dimen/row'/>"));
    assert_eq!(scratch.error()["style"]["path"], format!("{RES}/values-land/d.xml"));
}

#[test]
fn flavours_added_folders_and_moved_projects_are_read() {
    let layout = |height| {
        format!(
            "<TextView xmlns:android='http://schemas.android.com/apk/res/android' {BRAND} {HELLO} android:layout_height='{height}'/>"
        )
    };
    for (folder, errors) in [
        ("app/src/paid/res", 1),
        ("app/more", 1),
        ("core/src/main/res", 1),
        ("kit/src/main/res", 0),
    ] {
        let scratch = Scratch::app(CLEAN);
        scratch.gradle("res.srcDirs += 'more'\ndependencies { api project(':lib'); testImplementation project(':kit') }");
        scratch
            .write("settings.gradle", "project(':lib').projectDir = file('core')")
            .write("core/build.gradle", "")
            .write("kit/build.gradle", "");
        let name = if folder.contains("paid") { "a" } else { "b" };
        scratch
            .write(format!("{RES}/layout/a.xml"), layout("60dp"))
            .write(format!("{folder}/layout/{name}.xml"), layout("10dp"));
        assert_eq!(scratch.errors().len(), errors, "{folder}");
    }
}
