//! The sides, against the figures of Android's CTS and FreeType's advances for Roboto.

use super::*;
use crate::android::{Across, Device, Sides};
use crate::font::{EMBOLDENING, Stride, Strides};
use crate::text::TextClass;

fn place(spec: &str, lines: &[Strides]) -> Across {
    let config = config(spec);
    let class =
        if lines[0].is_right_to_left { TextClass::NeverBoring } else { TextClass::AlwaysBoring };
    Sides::of(&config, &Typesetter::of(&config)).place(lines, class)
}

fn glyph(advance: f64, ink: Option<[f64; 2]>) -> Stride {
    Stride { advance, ink, starts_spaced: true, ends_spaced: true, ..Stride::default() }
}

/// Text in CTS's OvershootTest.ttf, where every advance is 1 em.
fn overshoot(text: &str, is_right_to_left: bool) -> Strides {
    let inks =
        [[0.0, 1.0], [0.0, 1.5], [0.0, 2.0], [0.0, 2.5], [-0.5, 1.0], [-1.0, 1.0], [-1.5, 1.0]];
    let mut glyphs: Vec<Stride> =
        text.chars().map(|c| glyph(1.0, "abcdefg".find(c).map(|at| inks[at]))).collect();
    if is_right_to_left {
        glyphs.reverse();
    }
    Strides::of(glyphs, is_right_to_left)
}

/// "jeff" in Roboto 2.138: each letter's advance, its ink, and its ink when sheared, from fontTools.
fn jeff(is_bold: bool, is_slanted: bool) -> [Strides; 1] {
    let letter = |c| match c {
        'j' => (490.0, [-66.0, 346.0], [-171.0, 692.3]),
        'e' => (1086.0, [93.0, 1011.0], [197.7, 1179.7]),
        _ => (712.0, [61.0, 715.0], [232.0, 1100.2]),
    };
    let stride = |c| {
        let (advance, upright, sheared): (f64, [f64; 2], _) = letter(c);
        let [left, right] = if is_slanted { sheared } else { upright }.map(|units| units / 2048.0);
        let grown = if is_bold { EMBOLDENING } else { 0.0 };
        Stride { is_slanted, ..glyph(advance / 2048.0, Some([left, right + grown])) }
    };
    [Strides::of("jeff".chars().map(stride).collect(), false)]
}

/// The width, and the cuts at the left and the right to a tenth of a pixel.
fn cuts(spec: &str, lines: &[Strides]) -> [f64; 3] {
    let Across { width, lost, .. } = place(spec, lines);
    [width, lost.left, lost.right].map(|px| (px * 10.0).round() / 10.0)
}

#[test]
fn api_35_sizes_a_view_by_its_ink_as_cts_expects() {
    let on = |text, more: &str| {
        let across = place(&format!("textview:api=35,size=10px{more}"), &[overshoot(text, false)]);
        (across.width, across.lines[0].0)
    };
    let shift = ",shift-drawing-offset=true";
    assert_eq!(
        ["aaaa", "bbbb", "cccc", "dddd"].map(|word| on(word, "").0),
        [40.0, 45.0, 50.0, 55.0]
    );
    assert_eq!(on("aaaa bbbb cccc dddd", ""), (205.0, 0.0));
    assert_eq!(
        [on("gggg ffff eeee aaaa", ""), on("gggg ffff eeee aaaa", shift)],
        [(205.0, 0.0), (205.0, 15.0)]
    );
    assert_eq!(
        [on("aaaa eeee ffff gggg", ""), on("aaaa eeee ffff gggg", shift)],
        [(190.0, 0.0); 2]
    );
    assert_eq!(place("textview:size=10px", &[overshoot("aaaa bbbb cccc dddd", true)]).width, 190.0);
    let wrapped = place(
        "textview:size=10px,width=150px",
        &[overshoot("aaaa bbbb cccc", true), overshoot("dddd", true)],
    );
    assert_eq!([wrapped.lines[0].0 + 140.0, wrapped.lines[1].0 + 40.0], [150.0; 2]);
}

#[test]
fn bounds_cure_the_end_of_a_line_and_not_its_start() {
    let text = |is_right_to_left| {
        [overshoot(if is_right_to_left { "dg" } else { "gd" }, is_right_to_left)]
    };
    assert_eq!(cuts("textview:size=10px,target-sdk=34", &text(false)), [20.0, 15.0, 15.0]);
    assert_eq!(cuts("textview:size=10px", &text(false)), [50.0, 15.0, 0.0]);
    assert_eq!(cuts("textview:size=10px", &text(true)), [50.0, 0.0, 15.0]);
    let shifted = |api| {
        cuts(&format!("edittext:api={api},size=10px,shift-drawing-offset=true"), &text(false))
    };
    assert_eq!([shifted(36)[1], shifted(37)[1]], [15.0, 0.0]);
}

#[test]
fn advances_are_whole_pixels_unless_a_glyph_is_slanted() {
    let on = "textview:api=34,size=42px";
    assert_eq!(place(on, &jeff(false, false)).lines[0].1[..], [0.0, 10.0, 32.0, 47.0]);
    assert_eq!(cuts(on, &jeff(false, false)), [62.0, 1.4, 0.0]);
    assert_eq!(cuts(on, &jeff(true, false)), [62.0, 1.4, 0.9]);
    assert_eq!(cuts(on, &jeff(false, true)), [62.0, 3.5, 7.5]);
}

#[test]
fn padding_is_room_only_with_a_shadow_or_where_the_clip_is_the_padding_box() {
    let lost =
        |spec: &str| cuts(&format!("{spec},size=10px"), &[overshoot("gd", false)])[1..].to_vec();
    assert_eq!(lost("textview:api=34,padding-horizontal=20px"), [15.0, 15.0]);
    assert_eq!(lost("textview:api=34,shadow-radius=20px"), [15.0, 15.0]);
    assert_eq!(lost("textview:api=34,padding-horizontal=20px,shadow-radius=10px"), [5.0, 5.0]);
    assert_eq!(lost("textview:api=23,padding-horizontal=20px"), [15.0, 12.0]);
    assert_eq!(lost("textview:api=34,width=100px"), [15.0, 0.0]);
    assert_eq!(lost("textview:api=34,width=100px,text-align=end"), [0.0, 15.0]);
    assert_eq!(lost("textview:api=34,width=100px,text-align=center"), [0.0, 0.0]);
    assert_eq!(lost("react-native-text:version=0.81,padding-horizontal=20px"), [15.0, 15.0]);
    assert_eq!(lost("react-native-text:padding-horizontal=20px"), [0.0, 0.0]);
    assert_eq!(lost("compose-button:api=36"), [0.0, 0.0]);
}

#[test]
fn letter_spacing_is_room_only_up_to_api_34() {
    let on = |api| {
        cuts(
            &format!("textview:api={api},target-sdk=34,size=10px,letter-spacing=0.54em"),
            &[overshoot("gd", false)],
        )
    };
    assert_eq!(
        [on(29), on(34), on(35)],
        [[30.0, 13.0, 12.0], [31.0, 12.3, 12.1], [26.0, 15.0, 14.4]]
    );
}

#[test]
fn each_stack_picks_compact_or_elegant_system_fonts() {
    let is_elegant = |spec| Device::of(&config(spec)).is_elegant;
    let compact = [
        "textview:api=34",
        "textview:target-sdk=34",
        "textview:target-sdk=35,elegant-text-height=false",
        "compose-text:api=34",
    ];
    let elegant = [
        "textview:api=28,elegant-text-height=true",
        "textview:api=35",
        "textview:elegant-text-height=false",
        "react-native-text",
        "flutter-text:api=23",
    ];
    assert_eq!((compact.map(is_elegant), elegant.map(is_elegant)), ([false; 4], [true; 5]));
}
