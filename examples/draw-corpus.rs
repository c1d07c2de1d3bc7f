//! Draws the fonts that each fonts.toml in corpus/ describes. Given such a file and a folder, it
//! draws that file's fonts there instead.

#[path = "../src/sketch/mod.rs"]
mod sketch;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

fn draw(descriptions: &Path, folder: &Path) -> Result<(), sketch::Failure> {
    let sketches: BTreeMap<String, sketch::Sketch> =
        toml::from_str(&fs::read_to_string(descriptions)?)?;
    fs::create_dir_all(folder)?;
    for (name, sketch) in sketches {
        fs::write(folder.join(format!("{name}.ttf")), sketch.build()?)?;
    }
    Ok(())
}

fn main() -> Result<(), sketch::Failure> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(Into::into).collect();
    match &arguments[..] {
        [] => ["corpus/fonts", "corpus/app"].into_iter().try_for_each(|folder| {
            let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
            draw(&folder.join("fonts.toml"), &folder)
        }),
        [descriptions, folder] => draw(descriptions, folder),
        _ => Err("usage: draw-corpus [FONTS.toml FOLDER]".into()),
    }
}
