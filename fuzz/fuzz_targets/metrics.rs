//! Tables of metrics and names.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| droidlint::fuzzing::tables::metrics(bytes));
