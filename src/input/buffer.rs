//! The memory that a thread reads one font after another into, which stays in the processor's cache.

use std::cell::Cell;

/// A larger one would not, and is given back.
const KEPT_BYTES: usize = 1 << 20;

thread_local!(static SPARE: Cell<Vec<u8>> = const { Cell::new(Vec::new()) });

pub(super) struct Buffer(pub Vec<u8>);

impl Buffer {
    pub fn of(capacity: usize) -> Self {
        let mut bytes = SPARE.take();
        bytes.clear();
        bytes.reserve_exact(capacity);
        Self(bytes)
    }
}

impl AsRef<[u8]> for Buffer {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if self.0.capacity() <= KEPT_BYTES {
            _ = SPARE.try_with(|spare| spare.set(std::mem::take(&mut self.0)));
        }
    }
}
