//! Unpacks WOFF and WOFF2, within the limit on unpacked size.

use super::{Container, Unreadable};
use crate::support::limits::{UNPACKED_BYTES, in_mib};

pub(super) fn unpack(bytes: &[u8], container: Container) -> Result<Vec<u8>, Unreadable> {
    let number = |at: usize| {
        bytes
            .get(at..)
            .and_then(<[u8]>::first_chunk)
            .map_or(0, |&b| u64::from(u32::from_be_bytes(b)))
    };
    let (length, table_count, mut unpacked) = (number(8), number(12) >> 16, number(16));
    if bytes.len() < 44 || length > bytes.len() as u64 {
        return Err(Unreadable(format!("the {} file is truncated", container.title())));
    }
    if container == Container::Woff {
        // The decoder trusts each table's own length, so those must be within the limit too.
        unpacked =
            unpacked.max((0..table_count as usize).map(|table| number(44 + 20 * table + 12)).sum());
    }
    if unpacked > UNPACKED_BYTES {
        let (size, limit) = (in_mib(unpacked), in_mib(UNPACKED_BYTES));
        return Err(Unreadable(format!("it unpacks to {size}, over the limit of {limit}")));
    }
    let unpack =
        if container == Container::Woff { wuff::decompress_woff1 } else { wuff::decompress_woff2 };
    unpack(bytes).map_err(|_| {
        Unreadable(format!("the {} data is damaged and cannot be unpacked", container.title()))
    })
}
