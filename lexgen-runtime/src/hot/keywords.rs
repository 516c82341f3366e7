//! Finding a lexeme among the keywords by a perfect hash, with no branch that depends on it.

use super::Input;
use crate::count::{Event, count};

/// The first sixteen bytes of a lexeme, padded with `0xFF`, which text never holds.
type Key = [u8; 16];

/// A perfect hash table, as lexgen-codegen's `plan::perfect_hash` builds it.
pub struct Keywords<'t> {
    /// How far the second half of a key is rotated to be mixed into the first, if it has to be.
    pub rotation: Option<u32>,
    /// What the mix is multiplied by.
    pub multiplier: u64,
    /// How many slots there are: a power of two.
    pub slots: usize,
    /// How many buckets of keys are displaced to free slots: a power of two, or for a small table none.
    pub buckets: usize,
    /// Whether any keyword's case does not count.
    pub is_case_blind: bool,
    /// One array, so that one register holds its address. In order:
    /// - sixteen zeros and sixteen times `0xFF`, to pad a key with;
    /// - a key for each slot;
    /// - if case-blind, for each slot `0x20` in the bytes whose case does not count;
    /// - a `u16` action for each slot;
    /// - a `u16` displacement for each bucket.
    pub data: &'t [u8],
}

impl Keywords<'_> {
    /// The action of the keyword at `start..end`, or else `otherwise`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: Input<'_>, start: usize, end: usize, otherwise: u32) -> u32 {
        let wide = |key: &Key| u128::from_le_bytes(*key);
        let (padding, rest) = self.data.split_at(32);
        let (keys, rest) = rest.split_at(16 * self.slots);
        let (case_bits, rest) = rest.split_at(16 * self.slots * usize::from(self.is_case_blind));
        let (actions, displacements) = rest.split_at(2 * self.slots);
        let cell = |cells: &[u8], index: usize| u16::from_le_bytes(cells.as_chunks().0[index]);

        let loaded = match input.block(start) {
            Some(chunk) => wide(chunk),
            None => {
                super::unlikely();
                load_last(input.bytes(), start)
            }
        };
        // `16 - len`, and zero for a longer lexeme.
        let spare = start
            .wrapping_sub(end)
            .max(16_usize.wrapping_neg())
            .wrapping_add(16);
        let key = loaded | padding[spare..].first_chunk().map_or(0, wide);

        let high = self
            .rotation
            .map_or(0, |bits| ((key >> 64) as u64).rotate_left(bits));
        let fold = u64::from_le_bytes([0x20 * u8::from(self.is_case_blind); 8]);
        let hash = ((key as u64 ^ high) | fold).wrapping_mul(self.multiplier);
        let mut slot = (hash >> (64 - self.slots.trailing_zeros())) as usize;
        if self.buckets > 0 {
            let bucket = (hash >> 32) as usize % self.buckets;
            slot = (slot ^ usize::from(cell(displacements, bucket))) % self.slots;
        }

        let case_bits = case_bits.as_chunks().0.get(slot).map_or(0, wide);
        let is_keyword = key | case_bits == wide(&keys.as_chunks().0[slot]);
        count(if is_keyword {
            Event::KeywordHit
        } else {
            Event::KeywordMiss
        });
        core::hint::select_unpredictable(is_keyword, cell(actions, slot).into(), otherwise)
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
