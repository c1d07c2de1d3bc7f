//! Text styles in React Native code.

use serde_json::json;

use crate::scratch::*;

const IMPORTS: &str = "import {Text, TextInput, Platform, StyleSheet} from 'react-native';";
/// The font's line is 1.2 em and its capitals 0.7 em, so this height holds no letter.
const TIGHT: &str = "{fontFamily: 'Brand', fontSize: 40, lineHeight: 20}";

/// `body` starts on line 2.
fn app(body: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch
        .write("package.json", r#"{"dependencies": {"react-native": "0.83.0"}}"#)
        .font("android/app/src/main/assets/fonts/Brand.ttf", CLEAN);
    scratch.write("android/app/build.gradle", "applicationId 'a'\nminSdk 24\ntargetSdk 36");
    scratch
        .write("i18n/en.json", "{\"a\": {\n\"title\": \"H {name}\"}}")
        .write("App.tsx", format!("{IMPORTS}\n{body}"));
    scratch
}

fn specs(scratch: &Scratch) -> Vec<String> {
    let mut specs: Vec<String> =
        scratch.errors().iter().map(|it| string(&it["configs"][0])).collect();
    specs.dedup();
    specs
}

#[test]
fn a_type_scale_is_followed_through_aliases_functions_and_wrappers() {
    let scratch = app("import {type} from '@ui/type'; import Label from './Label';
        const useStyles = theme => StyleSheet.create({title: {color: theme.a, ...type('big')}});
        export default function App({theme}) {
            const styles = useStyles(theme);
            return <Label id='a.title' style={[styles.title, null]}/>;
        }");
    scratch.write(
        "tsconfig.json",
        "{ // paths\n\"compilerOptions\": {\"paths\": {\"@ui/*\": [\"ui/*\"],}}}",
    );
    scratch.write("ui/type/index.ts", "export * from './scale';");
    scratch.write("ui/type/scale.ts", "const sizes = {big: {fontSize: 20 * 2,
            lineHeight: 20}};
        export const type = (size: string, family = 'Br') => {
            const style = {...sizes[size]} as Style;
            switch (size) { case 'big': style.fontFamily = `${family}and`; break; default: style.fontFamily = 'serif'; }
            return style;
        };");
    scratch.write(
        "Label.tsx",
        format!(
            "{IMPORTS} export default ({{id, ...rest}}) => <Text {{...rest}}>{{t(id)}}</Text>;"
        ),
    );
    let finding = &scratch.errors()[0];
    assert_eq!(
        finding["configs"][0],
        "react-native-text:api=24,target-sdk=36,version=0.83,size=40sp,line-height=20sp"
    );
    assert_eq!([&finding["text"], &finding["resource"]], ["H", "a.title (i18n/en.json:2)"]);
    assert_eq!(finding["sites"], json!([{"path": "App.tsx", "line": 6}]));
    assert_eq!(
        [&finding["style"]["path"], &finding["style"]["line"]],
        [&json!("ui/type/scale.ts"), &json!(2)]
    );
    assert_eq!(
        number(&finding["overflow_px"]),
        scratch.reproduce(finding, &string(&finding["configs"][0]))
    );
    assert!(string(&finding["advice"][0]["code"]).starts_with("lineHeight: "));
}

#[test]
fn android_is_selected_and_a_condition_gives_both_branches() {
    let styles = [
        format!("Platform.select({{ios: {{}}, android: {TIGHT}}})"),
        format!("Platform.OS === 'ios' ? other : {TIGHT}"),
        format!("[{{fontFamily: 'Brand'}}, isBig && {TIGHT}]"),
    ];
    for style in styles {
        let scratch = app(&format!("const A = ({{isBig}}) => <Text style={{{style}}}>H</Text>;"));
        assert!(
            matches!(&specs(&scratch)[..], [only] if only.ends_with("line-height=20sp")),
            "{style}"
        );
    }
}

#[test]
fn choices_that_may_never_meet_are_no_error() {
    let scratch = app(
        "const A = ({n}) => <Text style={{fontFamily: 'Brand', height: n ? 40 : 5}}>{n ? 'H' : 'g'}</Text>;",
    );
    assert_eq!(
        scratch.each("rule", "--app . --select clipped-in-app,may-clip-in-app"),
        ["may-clip-in-app"]
    );
}

#[test]
fn what_cannot_be_worked_out_is_counted() {
    let scratch = app(&format!(
        "const loop = n => loop(n); const a = b, b = a;
        const A = props => <>
            <Text style={{[{TIGHT}, props.style]}}>H</Text>
            <Text style={{loop(a)}}>H</Text>
            <Text style={{{TIGHT}}} className={{props.classes}}>H</Text>
            <Text style={{[{TIGHT}, {{fontWeight: 'bold'}}]}}>H</Text>
            {{/* droidlint-ignore */}}
            <Text style={{{TIGHT}}}>H</Text>
            <TextInput style={{{{fontFamily: 'Brand'}}}}/>
        </>;
        const broken = ) (;"
    ));
    scratch.write("deep.js", ["x = ".into(), "[".repeat(50_000), "]".repeat(50_000)].concat());
    assert!(scratch.errors().is_empty());
    assert_eq!(
        scratch.facts()["sites"],
        json!({"checked": 1, "skipped": {"unknown-style": 3, "system-font": 1, "ignored": 1}})
    );
}

#[test]
fn tailwind_classes_and_expos_names_for_fonts_are_read() {
    let scratch = app("import {useFonts} from 'expo-font';
        const A = () => { useFonts({Loaded: require('./a/Brand.ttf')}); return <Text className='leading-4 font-own text-5xl dark:text-red'>H</Text>; };");
    scratch.write(
        "tailwind.config.js",
        "module.exports = {theme: {extend: {fontFamily: {own: ['Loaded']}}}};",
    );
    assert!(specs(&scratch)[0].ends_with("size=48sp,line-height=16sp"));
    scratch.write("metro.config.js", "require('nativewind/metro')");
    assert!(specs(&scratch)[0].ends_with("size=42sp,line-height=14sp"));
    assert!(string(&scratch.errors()[0]["advice"][0]["code"]).starts_with("leading-["));
}

#[test]
fn a_registered_family_picks_its_file_by_weight() {
    let scratch = app(&format!(
        "const A = () => <Text style={{[{TIGHT}, {{fontFamily: 'Own', fontWeight: '700'}}]}}>H</Text>;"
    ));
    scratch.write("android/app/src/main/A.kt", r#"fonts.addCustomFont(this, "Own", R.font.own)"#);
    scratch.write(
        "android/app/src/main/res/font/own.xml",
        "<font-family><font font='@font/a'/><font font='@font/b' fontWeight='700'/></font-family>",
    );
    scratch
        .font("android/app/src/main/res/font/a.ttf", CLEAN)
        .font("android/app/src/main/res/font/b.ttf", CLEAN);
    assert_eq!(scratch.errors()[0]["path"], "android/app/src/main/res/font/b.ttf");
}

#[test]
fn a_value_that_the_style_no_longer_has_is_no_error() {
    let changes = [
        "Object.assign(s, {lineHeight: 70})",
        "const q = s; q.lineHeight = 70",
        "const mend = it => { it.lineHeight = 70 }; mend(s)",
        "delete s.lineHeight",
        "s.lineHeight = __DEV__ ? 20 : 70",
        "s.display = 'none'",
        "s.lineHeight = 70; s.height = 5; s.minHeight = 200",
    ];
    for change in changes {
        let scratch = app(&format!(
            "const A = () => {{ const s = {TIGHT}; {change}; return <Text style={{s}}>H</Text> }};"
        ));
        assert!(scratch.errors().is_empty(), "{change}");
    }
}

#[test]
fn a_text_by_another_name_is_checked_or_counted() {
    let scratch = app(&format!(
        "import styled from 'styled-components/native'; const S = styled.Text`font-size: 9px`;
        const {{Text: R}} = require('react-native');
        const A = ({{x}}) => {{ const C = x ? Text : R; return <><R style={{{TIGHT}}}>H</R><C style={{{TIGHT}}}>H</C><S>H</S></> }};"
    ));
    scratch.write("B.tsx", scratch.text("App.tsx")).write("B.android.tsx", "");
    assert_eq!(scratch.facts()["sites"], json!({"checked": 2, "skipped": {"unknown-style": 1}}));
}

#[test]
fn an_ampersand_is_text_and_styles_that_name_one_font_share_its_fault() {
    let text = |size| {
        format!(
            "<Text style={{{{fontFamily: 'Brand', fontSize: {size}, includeFontPadding: false}}}}>H & A&B</Text>"
        )
    };
    let scratch = app(&format!("const A = () => <>{}\n{}</>;", text(40), text(50)));
    scratch.font("android/app/src/main/assets/fonts/Brand.ttf", "ascent = 600\nhead = [-250, 600]");
    let finding = scratch.error();
    assert_eq!(
        (string(&finding["text"]), finding["sites"].as_array().unwrap().len()),
        ("H & A&B".into(), 2)
    );
    assert!(!scratch.run("--app .").stderr.contains("does not parse"));
}
