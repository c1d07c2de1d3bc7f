//! Any text as a spec.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| droidlint::fuzzing::spec(text));
