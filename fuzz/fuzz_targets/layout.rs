//! Tables that shape text.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::tables::layout(bytes));
