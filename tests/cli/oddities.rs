//! What else turns up in a folder of fonts.

use std::io::Read;
use std::process::{Command, Stdio};

use crate::scratch::*;
use crate::tables::*;

#[test]
fn each_kind_of_non_font_is_named_and_the_run_goes_on() {
    let font = draw(CLEAN);
    let cases: [(&[u8], &str); 8] = [
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "Git LFS"),
        (b"", "empty"),
        (&font[..font.len() / 2], "truncated"),
        (&font[..20], "truncated"),
        (b"\n<!DOCTYPE html><title>404</title>", "HTML"),
        (b"%!PS-AdobeFont-1.0: X", "Type 1"),
        (&[&[1; 34][..], b"LP", &font].concat(), "EOT"),
        (&draw("woff = true")[..100], "WOFF file is truncated"),
    ];
    for (bytes, cause) in cases {
        let scratch = Scratch::with(CLEAN);
        let report = scratch.write("0.ttf", bytes).json("");
        assert!(report["summary"]["fonts"] == 1 && report["summary"]["errors"] == 1, "{report:#}");
        assert!(string(&report["findings"][0]["message"]).contains(cause), "{report:#}");
    }
}

#[test]
fn an_unreadable_font_is_mentioned_even_when_its_rule_is_off() {
    let output = Scratch::new().write("a.ttf", "").run("--select off-center");
    assert!(output.status == 0 && output.stderr.contains("a.ttf was not checked"), "{output:?}");
}

#[test]
fn contents_count_and_not_names() {
    let scratch = Scratch::new();
    scratch
        .font("font.bin", CLEAN)
        .font("really-ttf.woff2", CLEAN)
        .write("._x.ttf", b"\0\x05\x16\x07")
        .write("old.pfb", b"\x80\x01");
    assert!(scratch.findings(". font.bin").is_empty());
    assert_eq!(scratch.checked(". font.bin"), ["font.bin", "really-ttf.woff2"]);
}

#[test]
fn a_folder_without_fonts_is_a_warning() {
    let output = Scratch::new().run("");
    assert!(output.status == 0 && output.stderr.contains("no fonts found"), "{output:?}");
}

#[test]
fn a_font_without_os2_is_still_measured() {
    let scratch = Scratch::with(&format!("{STALE_HEAD}\nomit = ['OS/2']"));
    assert_eq!(
        scratch.each("rule", "--select clipped-by-default,invalid,unreadable"),
        ["clipped-by-default", "invalid-metrics"]
    );
}

#[test]
fn a_symbol_cmap_and_mac_roman_names_are_read() {
    let font = draw("letters = 'none'\nbars = { \"\\uF041\" = [0, 1400] }");
    let subtable = words(&[6, 12, 0, 0xf041, 1, 2]);
    let font = with_table(&font, b"cmap", [words(&[0, 1, 3, 0]), longs(&[12]), subtable].concat());
    let font = with_table(
        &font,
        b"name",
        [words(&[0, 1, 18, 1, 0, 0, 1, 4, 0]), b"Caf\x8e".to_vec()].concat(),
    );
    let scratch = Scratch::new();
    let report = scratch.write("a.ttf", font).json("--select clipped-by-default");
    assert!(
        report["fonts"][0]["family"] == "Café" && report["findings"][0]["edge"] == "top",
        "{report:#}"
    );
    assert_eq!(scratch.reach("a.ttf --text A").0, 1400.0);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_droidlint"))
        .args(["matrix", "--isolated", "--output-format", "json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 1]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[cfg(target_os = "linux")]
mod linux {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    use std::os::unix::process::CommandExt;

    use super::*;

    #[test]
    fn links_loops_and_fifos() {
        let scratch = Scratch::new();
        scratch.font("real/z.ttf", CLEAN);
        for (to, link) in [
            ("real/z.ttf", "again.ttf"),
            ("real", "alias"),
            ("..", "real/up"),
            ("gone", "broken.ttf"),
            ("loop.ttf", "loop.ttf"),
        ] {
            symlink(to, scratch.path(link)).unwrap();
        }
        assert!(Command::new("mkfifo").arg(scratch.path("pipe.ttf")).status().unwrap().success());
        assert_eq!(scratch.checked(". real real/z.ttf"), ["real/z.ttf"]);
        let messages = scratch.each("message", "");
        assert!(
            messages.len() == 3
                && messages[0].contains("broken symlink")
                && messages[1].contains("symlink")
                && messages[2].contains("FIFO"),
            "{messages:#?}"
        );
        assert_eq!(scratch.checked("again.ttf"), ["again.ttf"]);
    }

    #[test]
    fn a_path_that_is_not_utf8() {
        let scratch = Scratch::new();
        scratch.write(OsStr::from_bytes(b"caf\xe9.ttf"), draw(STALE_HEAD));
        assert_eq!(scratch.each("path", "--select clipped-by-default"), ["caf\u{fffd}E9.ttf"]);
        let twin = OsStr::from_bytes(b"caf\xe8.ttf");
        scratch.write(twin, draw("family = 'Twin'\nascent = 1100"));
        assert_eq!(scratch.run("--baseline b.json --update-baseline").status, 0);
        scratch.font("other.ttf", CLEAN);
        assert_eq!(scratch.run("other.ttf --baseline b.json").stderr, "");
        assert_eq!(scratch.run("fix . --unsafe-fixes --in-place").status, 0);
        let kept = std::fs::read(scratch.path(twin)).unwrap();
        assert_eq!(kept, draw("family = 'Twin'\nascent = 1100"));
    }

    #[test]
    fn no_read_permission() {
        let scratch = Scratch::with(CLEAN);
        scratch.font("secret.ttf", CLEAN).font("closed/b.ttf", CLEAN);
        // Root may read anything, so there the run is made as nobody, from a copy that nobody can reach.
        assert!(
            Command::new("cp")
                .arg(env!("CARGO_BIN_EXE_droidlint"))
                .arg(scratch.path("droidlint"))
                .status()
                .unwrap()
                .success()
        );
        let set = |name, mode| {
            std::fs::set_permissions(scratch.path(name), PermissionsExt::from_mode(mode)).unwrap()
        };
        [("", 0o755), ("a.ttf", 0o644), ("secret.ttf", 0), ("closed", 0)]
            .into_iter()
            .for_each(|(name, mode)| set(name, mode));
        let mut command = Command::new(scratch.path("droidlint"));
        if scratch.path("a.ttf").metadata().unwrap().uid() == 0 {
            command.uid(65534);
        }
        let output = command.current_dir(scratch.path("")).output().unwrap();
        set("closed", 0o755);
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(
            stdout.contains("permission denied") && stdout.contains("Checked 1 font"),
            "{stdout}"
        );
        assert!(stderr.contains("cannot read the folder") && stderr.contains("closed"), "{stderr}");
    }
}

#[test]
fn damaged_outlines_and_character_maps_do_not_pass_as_clean() {
    let (scratch, font) = (Scratch::new(), draw(CLEAN));
    for tag in [b"glyf", b"loca", b"cmap"] {
        let noise = vec![0x7f; table(&font, tag).unwrap().len()];
        let noise =
            if tag == b"loca" { (0..noise.len()).map(|at| !at as u8).collect() } else { noise };
        scratch.write("a.ttf", with_table(&font, tag, noise));
        assert!(string(&scratch.finding("a.ttf")["message"]).contains("damaged"));
        scratch.refuses("measure a.ttf --text g", &["damaged"]);
    }
}

#[test]
fn a_report_replaces_neither_a_font_nor_the_baseline() {
    let scratch = Scratch::with(CLEAN);
    scratch.refuses("-o a.ttf", &["a.ttf is a font's name"]);
    scratch.refuses("--baseline b.json --update-baseline -o ./b.json", &["overwrite the baseline"]);
    assert_eq!(scratch.read("a.ttf"), draw(CLEAN));
}

#[test]
fn a_source_is_told_to_be_built_first() {
    let scratch = Scratch::new();
    scratch
        .write("src/A.glyphs", "{\n.formatVersion = 3;\n}")
        .write("src/A.designspace", "<designspace format='5.0'/>")
        .write("src/A.ufo/metainfo.plist", "<plist/>")
        .write("src/A.glyphspackage/fontinfo.plist", "{}");
    for name in ["A.glyphs", "A.designspace", "A.ufo", "A.ufo/", "A.glyphspackage"] {
        for command in ["check", "fix"] {
            let output = scratch.run(&format!("{command} src/{name}"));
            assert!(
                output.status == 1 && output.stdout.contains("build a TTF or OTF first"),
                "{output:?}"
            );
        }
    }
    for command in ["measure src/A.glyphs", "diff src/A.ufo src/A.ufo"] {
        assert!(scratch.run(command).stderr.contains("build a TTF or OTF first"), "{command}");
    }
    assert!(scratch.run("src").stderr.contains("only sources (src/A.designspace"));
    assert_eq!(scratch.font("fonts/a.ttf", CLEAN).run("").stderr, "");
}
