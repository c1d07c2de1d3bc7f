//! Drives the real binary in scratch folders.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic is how a test fails")]

mod android_17;
mod android_projects;
mod app_compose;
mod app_facts;
mod app_files;
mod app_flutter;
mod app_native;
mod app_reports;
mod app_sites;
mod baseline;
mod bitmaps;
mod brevity;
mod containers;
mod diff;
mod docs;
mod drawn;
mod families;
mod fix;
mod fix_elsewhere;
mod formats;
mod glyph_kinds;
mod goals;
mod hook;
mod lint;
mod measure;
mod oddities;
mod outliers;
mod plan;
mod project;
mod promises;
mod properties;
mod releases;
mod rules;
mod scratch;
mod settings;
mod severity;
mod sides;
#[path = "../../src/sketch/mod.rs"]
mod sketch;
mod stacks;
mod system_fonts;
mod tables;
mod text;
mod undrawn;
mod units;
mod variable;
mod writing;
