//! Finding a lexeme among the keywords by a perfect hash, with no branch that depends on it.

use super::Input;
use crate::count::{Event, count};

/// The first sixteen bytes of a lexeme, padded with `0xFF`, which text never holds.
type Key = [u8; 16];

/// A perfect hash table, as lexgen-codegen's `plan::perfect_hash` builds it.
pub struct Keywords<'t> {
    /// What each half of a key is multiplied by.
    pub multipliers: [u64; 2],
    /// A `u16` for each bucket, to move its keys to free slots. A small table has none.
    pub displacements: &'t [u8],
    /// A key for each slot. The number of slots is a power of two.
    pub keys: &'t [u8],
    /// For each slot, `0x20` in the bytes whose case does not count. Empty if it always counts.
    pub case_bits: &'t [u8],
    /// A `u16` for each slot.
    pub actions: &'t [u8],
}

/// Sixteen bytes from `16 - len` on pad a key of that length.
const PADDING: [u8; 32] = {
    let mut padding = [0; 32];
    let mut index = 16;
    while index < 32 {
        padding[index] = 0xFF;
        index += 1;
    }
    padding
};

impl Keywords<'_> {
    /// The action of the keyword at `start..end`, or else `otherwise`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: Input<'_>, start: usize, end: usize, otherwise: u32) -> u32 {
        let wide = |key: &Key| u128::from_le_bytes(*key);
        let loaded = match input.block(start) {
            Some(chunk) => wide(chunk),
            None => {
                super::unlikely();
                load_last(input.bytes(), start)
            }
        };
        let len = end.wrapping_sub(start).min(16);
        let key = loaded | PADDING[16 - len..].first_chunk().map_or(0, wide);

        let (keys, case_bits) = (self.keys.as_chunks().0, self.case_bits.as_chunks().0);
        let folded = if case_bits.is_empty() {
            key
        } else {
            key | wide(&[0x20; 16])
        };
        let hash = (folded as u64)
            .wrapping_mul(self.multipliers[0])
            .wrapping_add(((folded >> 64) as u64).wrapping_mul(self.multipliers[1]));
        let mut slot = (hash >> (64 - keys.len().trailing_zeros())) as usize;
        let displacements = self.displacements.as_chunks().0;
        if !displacements.is_empty() {
            let bucket = (hash >> 32) as usize % displacements.len();
            slot = (slot ^ usize::from(u16::from_le_bytes(displacements[bucket]))) % keys.len();
        }

        let is_keyword = key | case_bits.get(slot).map_or(0, wide) == wide(&keys[slot]);
        count(if is_keyword {
            Event::KeywordHit
        } else {
            Event::KeywordMiss
        });
        let keyword = u16::from_le_bytes(self.actions.as_chunks().0[slot]).into();
        core::hint::select_unpredictable(is_keyword, keyword, otherwise)
    }
}

/// The fewer than sixteen bytes from `start` to the end, followed by zeros.
#[inline(always)]
fn load_last(bytes: &[u8], start: usize) -> u128 {
    let rest = bytes.get(start..).unwrap_or_default();
    match bytes.last_chunk() {
        Some(last) if !rest.is_empty() => u128::from_le_bytes(*last) >> (8 * (16 - rest.len())),
        _ => rest
            .iter()
            .rev()
            .fold(0, |key, &byte| key << 8 | u128::from(byte)),
    }
}
