//! Tables of colour layers or bitmaps.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::tables::glyphs(bytes));
