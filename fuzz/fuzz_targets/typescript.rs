//! Any text as a .tsx file of an app.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| droidlint::fuzzing::code("tsx", text));
