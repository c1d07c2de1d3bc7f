//! Rewrites `corpus/text` from language data and the composition tables in `tables/`.

mod alphabet;
mod attested;
mod casing;
mod cluster;
mod entry;
mod exemplars;
mod output;
mod source;
mod table;
mod tag;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;

use crate::entry::Entry;
use crate::table::Table;

fn main() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = derive(&root.join("tables"))?;
    output::write(&root.join("../../corpus/text"), &files)?;
    println!("wrote {} scripts", files.len());
    Ok(())
}

/// The text of each corpus file, by script.
fn derive(tables: &Path) -> Result<BTreeMap<String, String>> {
    let mut files = BTreeMap::new();
    for (script, languages) in source::by_script()? {
        let table = Table::load(tables, &script)?;
        table.check_tags(&languages)?;
        let entries = languages
            .iter()
            .map(|language| Entry::new(language, &table))
            .collect::<Result<Vec<_>>>()?;
        table.check_used(&entries.iter().flat_map(Entry::all_samples).collect())?;
        files.insert(script, output::render(&entries));
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_committed_corpus_is_current() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        for (script, text) in derive(&root.join("tables")).unwrap() {
            let path = root.join(format!("../../corpus/text/{script}.txt"));
            let committed = std::fs::read_to_string(path).unwrap();
            assert!(committed == text, "{script}.txt is stale: run the tool");
        }
    }
}
