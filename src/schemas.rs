//! Holds the JSON Schemas in schemas/ equal to the types that are read and written.

use std::path::Path;

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;

fn check<T: JsonSchema>(name: &str, title: &str, settings: SchemaSettings) {
    let mut schema = settings.into_generator().into_root_schema_for::<T>();
    schema.insert("title".into(), title.into());
    let text = serde_json::to_string_pretty(&schema).unwrap() + "\n";
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("schemas/{name}.json"));
    if std::env::var_os("UPDATE_SCHEMAS").is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == text,
        "run `UPDATE_SCHEMAS=1 cargo test schemas`"
    );
}

/// Editors of TOML know no draft after 7.
#[test]
fn the_published_schemas_are_current() {
    check::<crate::settings::Table>("settings", "droidlint.toml", SchemaSettings::draft07());
    check::<crate::rules::RuleFile>("rule", "A droidlint rule", SchemaSettings::draft07());
    check::<crate::Report>(
        "report",
        "A droidlint report",
        SchemaSettings::draft07().for_serialize(),
    );
}
