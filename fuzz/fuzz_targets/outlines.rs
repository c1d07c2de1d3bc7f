//! Tables of TrueType or CFF outlines.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::tables::glyphs(bytes));
