use read_fonts::{FileRef, FontRef, TableProvider};

use crate::scratch::*;
use crate::tables::*;

/// head's yMax and yMin, then the ascender and descender of hhea, of typo and of win.
fn metrics(font: &FontRef) -> [i16; 8] {
    let (head, hhea, os2) = (font.head().unwrap(), font.hhea().unwrap(), font.os2().unwrap());
    [
        head.y_max(),
        head.y_min(),
        hhea.ascender().to_i16(),
        hhea.descender().to_i16(),
        os2.s_typo_ascender(),
        os2.s_typo_descender(),
        os2.us_win_ascent() as i16,
        os2.us_win_descent() as i16,
    ]
}

fn stored(scratch: &Scratch, name: &str) -> [i16; 8] {
    metrics(&FontRef::new(&scratch.read(name)).unwrap())
}

#[test]
fn without_a_destination_it_only_prints() {
    let scratch = Scratch::with(MISMATCHED);
    let output = scratch.run("fix a.ttf");
    assert!(
        output.status == 0 && output.stdout.contains("OS/2.sTypoAscender       800 → 950"),
        "{output:?}"
    );
    assert_eq!(scratch.read("a.ttf"), draw(MISMATCHED));
}

#[test]
fn safe_fixes_move_no_pixel() {
    for description in [MISMATCHED, "hhea = [0, 0, 0]\nuse-typo-metrics = false"] {
        let scratch = Scratch::with(description);
        scratch.run("fix a.ttf --output-dir out");
        assert!(scratch.findings("out").is_empty(), "{description}");
        let results =
            |font| scratch.json(&format!("measure {font} --matrix default --text 'Hg\nHg'"));
        assert_eq!(results("a.ttf"), results("out/a.ttf"));
    }
}

#[test]
fn an_old_os2_table_is_raised_to_version_4() {
    let font = draw(MISMATCHED);
    let version_0 = [words(&[0]), table(&font, b"OS/2").unwrap()[2..78].to_vec()].concat();
    let scratch = Scratch::new();
    scratch.write("a.ttf", with_table(&font, b"OS/2", version_0)).run("fix a.ttf --in-place");
    let fixed = scratch.read("a.ttf");
    let os2 = FontRef::new(&fixed).unwrap().os2().unwrap();
    assert_eq!(
        (os2.version(), os2.fs_selection().bits() & 0x80, os2.s_cap_height()),
        (4, 0x80, Some(700))
    );
}

#[test]
fn typo_metrics_that_variable_instances_use_are_no_safe_fix() {
    let scratch = Scratch::with(&format!(
        "{MISMATCHED}\naxes = [{{ tag = 'wght', growth = 0.0, ascent-gain = 10 }}]"
    ));
    assert!(scratch.run("fix a.ttf").stdout.contains("Would change 0 of 1"));
    assert!(scratch.run("fix a.ttf --unsafe-fixes").stdout.contains("Would change 1 of 1"));
}

#[test]
fn the_head_box_is_widened_just_enough_and_only_where_it_clips() {
    let scratch =
        Scratch::with("bars = { X = [0, 900] }\nunencoded = [[-900, 2000]]\nhead = [-210, 700]");
    assert_eq!(scratch.run("fix a.ttf --in-place").status, 1);
    assert_eq!(stored(&scratch, "a.ttf")[0], 700);
    let output = scratch.run("fix a.ttf --in-place --unsafe-fixes --matrix views");
    assert!(output.status == 0 && output.stdout.contains("views grow by up to"), "{output:?}");
    assert_eq!(stored(&scratch, "a.ttf"), [900, -210, 950, -250, 950, -250, 950, 250]);
}

#[test]
fn a_family_gets_the_ascent_that_holds_every_style_at_every_location() {
    let scratch = Scratch::new();
    let bold = |more: &str| {
        format!(
            "style = 'Bold'\nbars = {{ X = [0, 1250] }}\naxes = [{{ tag = 'wght', growth = 0.1 }}]\n{more}"
        )
    };
    scratch
        .font("in/Regular.ttf", CLEAN)
        .font("in/Bold.ttf", &bold(""))
        .font("in/Other.ttf", "family = 'Other'");
    assert_eq!(scratch.run("fix in --unsafe-fixes --output-dir out").status, 0);
    let (regular, fixed) = (stored(&scratch, "out/Regular.ttf"), stored(&scratch, "out/Bold.ttf"));
    // Regular's box only has to keep up with the new ascent.
    assert!(regular[0] > 950 && regular[0] <= regular[2] && fixed[0] == 1375, "{regular:?}");
    assert_eq!(fixed[2], 1375);
    assert!(
        regular[2..] == fixed[2..] && fixed[2] == fixed[4] && fixed[2] == fixed[6],
        "{regular:?} {fixed:?}"
    );
    assert_eq!(scratch.read("out/Other.ttf"), scratch.read("in/Other.ttf"));
    assert!(scratch.findings("out --select clipped-by-default,family").is_empty());
    assert!(scratch.run("fix out --unsafe-fixes").stdout.contains("Would change 0 of 3"));
}

#[test]
fn other_tables_stay_and_checksums_are_right() {
    let scratch = Scratch::new();
    let font = draw(&format!("{STACKED}\nlicense = 'OFL, with Reserved Font Name Sketch'"));
    let font = with_table(&with_table(&font, b"DSIG", longs(&[1, 0])), b"zzzz", vec![1, 2, 3]);
    let output = scratch.write("a.ttf", &font).run("fix a.ttf --unsafe-fixes --in-place");
    assert!(
        output.stdout.contains("DSIG") && output.stdout.contains("Reserved Font Name"),
        "{output:?}"
    );
    let fixed = scratch.read("a.ttf");
    assert_eq!(read_fonts::tables::compute_checksum(&fixed), 0xb1b0_afba);
    assert_eq!(table(&fixed, b"DSIG"), None);
    for record in FontRef::new(&fixed).unwrap().table_directory().table_records() {
        let (tag, data) =
            (record.tag().to_be_bytes(), table(&fixed, &record.tag().to_be_bytes()).unwrap());
        assert!(
            &tag == b"head"
                || (Some(&data) == table(&font, &tag).as_ref()
                    && read_fonts::tables::compute_checksum(&data) == record.checksum())
        );
    }
}

#[test]
fn a_collection_is_fixed_face_by_face() {
    let scratch = Scratch::new();
    scratch
        .write("a.ttc", collection(&[draw(CLEAN), draw(&format!("family = 'B'\n{STALE_HEAD}"))]));
    assert_eq!(scratch.run("fix a.ttc --unsafe-fixes --in-place").status, 0);
    let fixed = scratch.read("a.ttc");
    let bottoms: Vec<i16> =
        FileRef::new(&fixed).unwrap().fonts().map(|font| metrics(&font.unwrap())[1]).collect();
    assert_eq!(bottoms, [-202, -201]);
}

#[test]
fn what_cannot_be_written_is_refused_with_the_reason() {
    let scratch = Scratch::with(MISMATCHED);
    scratch
        .write("b.woff2", woff2(&draw(MISMATCHED)))
        .write("c.apk", zip(&[("res/x.ttf", &draw(MISMATCHED))]));
    let output = scratch.run("fix a.ttf b.woff2 c.apk --output-dir out");
    assert!(
        output.status == 1
            && output.stdout.contains("cannot write WOFF2")
            && output.stdout.contains("inside an archive"),
        "{output:?}"
    );
    assert_eq!(scratch.read("out/b.woff2"), scratch.read("b.woff2"));
    assert_ne!(scratch.read("out/a.ttf"), scratch.read("a.ttf"));
}

#[test]
fn a_collision_is_an_error_before_anything_is_written() {
    let scratch = Scratch::with(CLEAN);
    scratch.font("x/f.ttf", MISMATCHED).font("y/f.ttf", CLEAN);
    scratch.refuses("fix a.ttf x y --output-dir out", &["x/f.ttf", "y/f.ttf"]);
    assert!(!scratch.path("out").exists());
    scratch.refuses("fix x --output-dir x", &["--in-place"]);
}

#[cfg(unix)]
#[test]
fn permissions_and_symlinks_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let scratch = Scratch::with(MISMATCHED);
    std::fs::set_permissions(scratch.path("a.ttf"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("a.ttf", scratch.path("link.ttf")).unwrap();
    scratch.run("fix link.ttf --in-place");
    assert!(scratch.path("link.ttf").is_symlink() && scratch.findings("a.ttf").is_empty());
    assert_eq!(scratch.path("a.ttf").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn an_output_folder_gets_linked_fonts_as_files_and_is_not_written_through() {
    let scratch = Scratch::new();
    scratch.font("in/a.ttf", STALE_HEAD).font("precious.ttf", CLEAN).write("linked/keep", "");
    std::os::unix::fs::symlink("a.ttf", scratch.path("in/b.ttf")).unwrap();
    assert_eq!(scratch.run("fix in --unsafe-fixes --output-dir out").status, 0);
    assert_eq!(scratch.read("out/a.ttf"), scratch.read("out/b.ttf"));
    std::os::unix::fs::symlink("../precious.ttf", scratch.path("linked/a.ttf")).unwrap();
    scratch.refuses("fix in --unsafe-fixes --output-dir linked", &["is a symlink"]);
    assert_eq!(scratch.read("precious.ttf"), draw(CLEAN));
}

#[test]
fn styles_in_different_ems_still_agree_afterwards() {
    for top in [1250, 1280, 1310, 1340] {
        let scratch = Scratch::with(&format!("bars = {{ X = [0, {top}] }}"));
        scratch.font("b.ttf", "style = 'Bold'\nupem = 2048\nascent = 1946\ndescent = -512");
        assert_eq!(scratch.run("fix . --unsafe-fixes --in-place").status, 0);
        assert!(stored(&scratch, "b.ttf")[2] > 1946);
        assert!(scratch.findings("--select family-metrics-differ").is_empty());
    }
}

/// `MISMATCHED` with an OS/2 table of `version`, and 16 more bits set at `offset`.
fn old_os2(version: i32, offset: usize, bits: u16) -> Vec<u8> {
    let font = draw(MISMATCHED);
    let mut os2 = table(&font, b"OS/2").unwrap();
    os2.truncate([78, 86, 96, 96][version as usize]);
    os2[..2].copy_from_slice(&words(&[version]));
    os2[offset..offset + 2].copy_from_slice(&bits.to_be_bytes());
    with_table(&font, b"OS/2", os2)
}

#[test]
fn a_font_that_version_4_would_read_otherwise_is_left_alone() {
    let cases = [
        (old_os2(0, 62, 0xb200), "font page"),
        (old_os2(3, 62, 0x0200), "OBLIQUE"),
        (old_os2(1, 8, 0x0100), "fsType bits 8"),
        (old_os2(2, 8, 0x000c), "embedding levels"),
        (old_os2(1, 44, 0x4000), "Unicode range bit 14"),
        (old_os2(3, 56, 0x0001), "Unicode range bit 96"),
        (old_os2(1, 80, 0x0100), "Vietnamese"),
    ];
    for (font, reason) in cases {
        let scratch = Scratch::new();
        let output = scratch.write("a.ttf", &font).run("fix a.ttf --in-place");
        assert!(output.status == 0 && output.stdout.contains(reason), "{output:?}");
        assert_eq!(scratch.read("a.ttf"), font);
    }
}

#[test]
fn bits_that_have_no_meaning_are_kept() {
    let scratch = Scratch::new();
    scratch.write("a.ttf", old_os2(3, 62, 0x8040)).run("fix a.ttf --in-place");
    assert_eq!(table(&scratch.read("a.ttf"), b"OS/2").unwrap()[62..64], [0x80, 0xc0]);
}

#[test]
fn equal_tables_of_a_collection_stay_apart() {
    let font = with_table(&with_table(&draw(MISMATCHED), b"fpgm", vec![0; 4]), b"prep", vec![0; 4]);
    let scratch = Scratch::new();
    scratch.write("a.ttc", collection(&[font.clone(), font])).run("fix a.ttc --in-place");
    let fixed = scratch.read("a.ttc");
    let records = FileRef::new(&fixed)
        .unwrap()
        .fonts()
        .flat_map(|font| font.unwrap().table_directory().table_records());
    let offsets: Vec<u32> = records.map(|record| record.offset()).collect();
    assert!((1..offsets.len()).all(|at| !offsets[..at].contains(&offsets[at])), "{offsets:?}");
    assert!(scratch.findings("a.ttc").is_empty());
}
