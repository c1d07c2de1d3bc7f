//! What `fix` does to a font on other systems than Android.

use read_fonts::{FontRef, TableProvider};

use crate::scratch::*;
use crate::tables::*;

/// The ascender, descender and gap of the typo metrics, and whether USE_TYPO_METRICS is set.
fn typo(scratch: &Scratch, name: &str) -> ([i16; 3], bool) {
    let bytes = scratch.read(name);
    let os2 = FontRef::new(&bytes).unwrap().os2().unwrap();
    let line = [os2.s_typo_ascender(), os2.s_typo_descender(), os2.s_typo_line_gap()];
    (line, os2.fs_selection().bits() & 0x80 != 0)
}

#[test]
fn a_bit_that_would_move_lines_on_windows_is_no_safe_fix() {
    // Windows goes from the win metrics' 1500 units to the typo metrics' 1200.
    let scratch = Scratch::with(&format!("{MISMATCHED}\nwin = [1100, 400]"));
    let said = scratch.run("fix a.ttf --in-place").stdout;
    assert!(
        said.contains("lines shrink by 20% on Windows, so that takes --unsafe-fixes"),
        "{said}"
    );
    assert_eq!(typo(&scratch, "a.ttf"), ([950, -250, 0], false));
    let said = scratch.run("fix a.ttf --in-place --unsafe-fixes").stdout;
    assert!(
        said.contains("Nothing moves on Android, but lines shrink by 20% on Windows"),
        "{said}"
    );
    assert_eq!(typo(&scratch, "a.ttf"), ([950, -250, 0], true));
}

#[test]
fn a_new_hhea_moves_lines_on_macos_and_is_no_safe_fix() {
    for (hhea, moves) in
        [("1100, -400, 0", "lines shrink by 20%"), ("900, -300, 0", "baselines move")]
    {
        let scratch = Scratch::with(&format!("hhea = [{hhea}]"));
        let said = scratch.run("fix a.ttf").stdout;
        assert!(
            said.contains(&format!("{moves} on macOS")) && said.contains("change 0 of"),
            "{said}"
        );
        assert!(scratch.run("fix a.ttf --unsafe-fixes").stdout.contains("change 1 of"));
    }
}

#[test]
fn styles_with_the_same_tables_stop_at_the_same_stage() {
    let scratch = Scratch::with(MISMATCHED);
    scratch.font("b.ttf", &format!("{MISMATCHED}\nstyle = 'Bold'\nwin = [1100, 400]"));
    scratch.run("fix . --in-place");
    assert_eq!(typo(&scratch, "a.ttf"), typo(&scratch, "b.ttf"));
}

#[test]
fn tables_do_not_agree_on_a_line_under_the_least_that_google_fonts_takes() {
    let scratch = Scratch::with("typo = [800, -200, 0]");
    let said = scratch.run("fix a.ttf --unsafe-fixes").stdout;
    assert!(said.contains("1.2 to 2 em") && said.contains("change 0 of"), "{said}");
}

/// A font that claims code page 932, with the em box of the OpenType specification's example.
pub fn japanese(more: &str) -> Vec<u8> {
    let font = draw(&format!("typo = [880, -120, 0]\nuse-typo-metrics = false\n{more}"));
    let mut os2 = table(&font, b"OS/2").unwrap();
    os2[78..82].copy_from_slice(&longs(&[1 << 17]));
    with_table(&font, b"OS/2", os2)
}

#[test]
fn a_cjk_font_keeps_its_em_box() {
    let scratch = Scratch::new();
    scratch.write("a.ttf", japanese("bars = { '国' = [-80, 840] }"));
    assert_eq!(scratch.each("severity", "--select hhea-typo"), ["note"]);
    assert!(scratch.run("fix a.ttf --unsafe-fixes").stdout.contains("change 0 of"));
    // A claim alone makes no CJK font.
    scratch.write("a.ttf", japanese(""));
    assert!(scratch.run("fix a.ttf").stdout.contains("change 1 of"));
}
