//! Draws the fonts that corpus/fonts/fonts.toml describes.

#[path = "../src/sketch/mod.rs"]
mod sketch;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

fn main() -> Result<(), sketch::Failure> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus/fonts");
    let sketches: BTreeMap<String, sketch::Sketch> =
        toml::from_str(&fs::read_to_string(folder.join("fonts.toml"))?)?;
    for (name, sketch) in sketches {
        fs::write(folder.join(format!("{name}.ttf")), sketch.build()?)?;
    }
    Ok(())
}
