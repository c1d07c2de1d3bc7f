use super::*;

#[test]
fn upstream_line_height_span_test() {
    let even = font(1000, 1000, -1000, 1000, -1000);
    let cases = [
        ("top", "none", [(10, 30), (10, 30), (10, 30)]),
        ("top", "both", [(10, 30), (10, 30), (10, 10)]),
        ("bottom", "none", [(30, 10), (30, 10), (30, 10)]),
        ("bottom", "both", [(10, 10), (30, 10), (30, 10)]),
        ("center", "none", [(20, 20), (20, 20), (20, 20)]),
        ("center", "last", [(20, 20), (20, 20), (20, 10)]),
        ("center", "first", [(10, 20), (20, 20), (20, 20)]),
    ];
    for (alignment, trim, lines) in cases {
        let spec = format!(
            "compose-text:size=10px,line-height=40px,line-height-alignment={alignment},line-height-trim={trim}"
        );
        let layout = lay_out(&spec, std::slice::from_ref(&even), &[line(1); 3]);
        assert_eq!(
            reaches(&layout),
            lines.map(|(up, down)| (f64::from(up), f64::from(down))),
            "{spec}"
        );
    }
    let step = |mode| {
        let spec = format!(
            "compose-text:size=10px,line-height=10px,line-height-alignment=center,line-height-trim=none,line-height-mode={mode}"
        );
        reaches(&lay_out(&spec, std::slice::from_ref(&even), &[line(1); 3]))[1]
    };
    assert_eq!([step("fixed"), step("minimum")], [(5.0, 5.0), (10.0, 10.0)]);
}

#[test]
fn upstream_ink_padding_test() {
    let fonts = [font(1000, 800, -200, 800, -200), font(1000, 1500, -500, 1500, -500)];
    let layout = lay_out("compose-text:api=27,size=100px", &fonts, &[inked(3, 1.5, -0.5)]);
    assert_eq!(reaches(&layout), [(80.0 + 70.0, 20.0 + 30.0)]);
}

#[test]
fn newer_android_clips_what_older_android_pads_for() {
    let text = [inked(1, 1.2, 0.0)];
    let lost = |api| {
        lay_out(&format!("compose-text:api={api},size=100px,truncated=true"), &[roboto()], &text)
            .clipped(&text, Edge::Top)
    };
    assert_eq!([lost(27), lost(32), lost(33)], [0.0, 0.0, 27.0]);
    assert!(single("compose-text", &roboto()).clip.is_none());
}

#[test]
fn material_3_field_and_button() {
    let (plain, noto, myanmar) =
        (font(1000, 800, -200, 0, 0), font(1000, 1069, -293, 0, 0), font(1000, 1324, -860, 0, 0));
    let cases = [
        (roboto(), 1.0, (17.0, 7.0), (25.0, 15.0)),
        (roboto(), 2.625, (46.0, 17.0), (65.0, 40.0)),
        (roboto(), 3.0, (52.0, 20.0), (74.0, 46.0)),
        (plain, 3.0, (50.0, 22.0), (73.0, 47.0)),
        (noto, 2.625, (48.0, 15.0), (66.0, 39.0)),
        (myanmar.clone(), 1.0, (21.0, 15.0), (27.0, 21.0)),
        (myanmar, 3.0, (64.0, 42.0), (80.0, 60.0)),
    ];
    for (font, density, field, button) in cases {
        assert_eq!(room(&single(&format!("compose-text-field:density={density}"), &font)), field);
        assert_eq!(room(&single(&format!("compose-button:density={density}"), &font)), button);
    }
    assert_eq!(
        room(&single("compose-text-field:density=1,padding-top=50dp", &roboto())),
        (17.0, 7.0)
    );
    assert_eq!(room(&single("compose-button:density=1,truncated=true", &roboto())), (15.0, 5.0));
    assert_eq!(single("compose-text:style=display-large,density=1", &plain_font()).height, 64.0);
}

fn plain_font() -> VerticalMetrics {
    font(1000, 800, -200, 900, -250)
}

#[test]
fn small_and_large_line_heights_by_alignment() {
    let cases = [
        ("top", (80.0, 20.0), (80.0, 71.0), (41.0, 20.0)),
        ("center", (80.0, 21.0), (105.0, 46.0), (60.0, 1.0)),
        ("bottom", (80.0, 20.0), (131.0, 20.0), (80.0, -19.0)),
        ("proportional", (80.0, 20.0), (120.0, 31.0), (72.0, -11.0)),
    ];
    for (alignment, small, large, tight) in cases {
        let reach = |keys: &str| {
            reaches(&single(
                &format!("compose-text:size=100px,line-height-alignment={alignment},{keys}"),
                &plain_font(),
            ))[0]
        };
        assert_eq!(reach("line-height=61px,line-height-trim=none"), small);
        assert_eq!(reach("line-height=151px,line-height-trim=none"), large);
        assert_eq!(reach("line-height=61px,line-height-trim=both,line-height-mode=tight"), tight);
    }
}

#[test]
fn font_padding_follows_the_version() {
    let padded =
        ["1.1", "1.2.0-alpha04", "1.2.0-alpha05", "1.2.0-beta01", "1.5.4", "1.6.0-alpha01", "1.10"]
            .map(|version| {
                single(&format!("compose-text:size=100px,version={version}"), &plain_font()).height
                    == 115.0
            });
    assert_eq!(padded, [true, true, false, true, true, false, false]);
}

#[test]
fn the_legacy_span_leaves_the_outer_edges_to_font_padding() {
    let layout = lay_out(
        "compose-text:size=100px,include-font-padding=true,line-height=200px",
        &[plain_font()],
        &[line(1); 2],
    );
    assert_eq!(reaches(&layout), [(90.0, 40.0), (160.0, 25.0)]);
}
