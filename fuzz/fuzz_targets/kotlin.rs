//! Any text as a .kt file of an app.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| droidlint::fuzzing::code("kt", text));
