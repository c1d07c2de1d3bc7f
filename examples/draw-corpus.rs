//! Draws the fonts that each fonts.toml in corpus/ describes.

#[path = "../src/sketch/mod.rs"]
mod sketch;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

fn main() -> Result<(), sketch::Failure> {
    for folder in ["corpus/fonts", "corpus/app"] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
        let sketches: BTreeMap<String, sketch::Sketch> =
            toml::from_str(&fs::read_to_string(folder.join("fonts.toml"))?)?;
        for (name, sketch) in sketches {
            fs::write(folder.join(format!("{name}.ttf")), sketch.build()?)?;
        }
    }
    Ok(())
}
