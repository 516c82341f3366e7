//! Finding a lexeme among the keywords by a perfect hash.

use crate::core::action::{AT_END, Found};
use crate::count::{Event, count};
use crate::unchecked::{Input, unlikely};

/// The first sixteen bytes of a lexeme, padded with `0xFF`, which text never holds.
type Key = [u8; 16];

/// A perfect hash table, which lexgen-codegen's `plan::keywords` builds.
///
/// A key's hash is its low half, mixed with its high half and folded as the fields say, times the
/// multiplier. The top bits of that are its slot. If there are buckets, the bits from 32 up choose one,
/// whose displacement changes the slot by exclusive or.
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

impl<'t> Keywords<'t> {
    /// The key in a slot, its case bits, which are empty unless the table is case-blind, and its action.
    pub(crate) fn entry(&self, slot: usize) -> (&'t [u8], &'t [u8], u16) {
        let row = |index: usize| &self.data[32 + 16 * index..][..16];
        let case_bits = self.is_case_blind.then(|| row(self.slots + slot));
        let actions = &self.data[32 + 16 * self.slots * (1 + usize::from(self.is_case_blind))..];
        (
            row(slot),
            case_bits.unwrap_or_default(),
            u16::from_le_bytes(actions.as_chunks().0[slot]),
        )
    }

    /// The action of the keyword at `start..end`, or else `otherwise`, unless fewer than sixteen bytes
    /// are left from `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_in_block(
        &self,
        input: Input<'_>,
        start: usize,
        end: usize,
        otherwise: u32,
    ) -> Option<u32> {
        let Some(block) = input.block(start) else {
            unlikely();
            return None;
        };
        Some(self.look_up(block, end.wrapping_sub(start), otherwise))
    }

    /// The same near the end of the input too. A keyword is [`AT_END`] if `otherwise` is.
    #[inline(always)]
    pub fn find_anywhere(&self, bytes: &[u8], start: usize, end: usize, otherwise: u32) -> Found {
        let block = Input::new(bytes).block(start).copied().unwrap_or_else(|| {
            unlikely();
            load_last(bytes, start).to_le_bytes()
        });
        let action = self.look_up(&block, end.wrapping_sub(start), otherwise);
        (action | otherwise & AT_END, end)
    }

    /// It works in halves, since a vector would have to be moved out of its register to be hashed.
    /// A hit is a branch, which tells the processor early which way the parser will go.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn look_up(&self, block: &Key, len: usize, otherwise: u32) -> u32 {
        let (padding, rest) = self.data.split_at(32);
        let (keys, rest) = rest.split_at(16 * self.slots);
        let (case_bits, rest) = rest.split_at(16 * self.slots * usize::from(self.is_case_blind));
        let (actions, displacements) = rest.split_at(2 * self.slots);
        let cell = |cells: &[u8], index: usize| u16::from_le_bytes(cells.as_chunks().0[index]);
        let half = |bytes: &[u8], at: usize| {
            (bytes.get(at..).and_then(<[u8]>::first_chunk))
                .map_or(0, |&half| u64::from_le_bytes(half))
        };

        let spare = 16_usize.saturating_sub(len);
        let low = half(block, 0) | half(padding, spare);
        let high = half(block, 8) | half(padding, spare + 8);

        let mixed = low ^ self.rotation.map_or(0, |bits| high.rotate_left(bits));
        let fold = u64::from_le_bytes([0x20 * u8::from(self.is_case_blind); 8]);
        let hash = (mixed | fold).wrapping_mul(self.multiplier);
        let mut slot = (hash >> (64 - self.slots.trailing_zeros())) as usize;
        if self.buckets > 0 {
            let bucket = (hash >> 32) as usize % self.buckets;
            slot = (slot ^ usize::from(cell(displacements, bucket))) % self.slots;
        }

        let equals = |key: u64, at| key | half(case_bits, at) == half(keys, at);
        if equals(low, 16 * slot) {
            if equals(high, 16 * slot + 8) {
                count(Event::KeywordHit);
                return cell(actions, slot).into();
            }
            unlikely();
        }
        count(Event::KeywordMiss);
        otherwise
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
