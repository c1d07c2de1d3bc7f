//! Any text as a .dart file of an app.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| droidlint::fuzzing::code("dart", text));
