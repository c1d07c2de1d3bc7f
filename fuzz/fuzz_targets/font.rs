//! Any bytes as a font file.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::font(bytes));
