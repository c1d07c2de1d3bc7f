//! The tables of a variable font.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::tables::variations(bytes));
