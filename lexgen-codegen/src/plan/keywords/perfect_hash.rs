//! A perfect hash of keywords, for the runtime's `Keywords`, which describes it.
//!
//! A few keywords get a multiplier that puts each in a slot of its own. With many that would take a
//! huge table, so keys also fall into small buckets, and each bucket is displaced to free slots.

use crate::plan::actions::ActionId;
use std::collections::BTreeSet;
use std::fmt;

/// The first sixteen bytes of a keyword, padded with `0xFF`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key {
    /// With its case-blind letters in lowercase.
    pub bytes: u128,
    /// `0x20` in each byte whose case does not count.
    pub case_bits: u128,
    pub action: ActionId,
}

impl Key {
    pub const LEN: usize = 16;

    /// What has to tell the keys apart if any keyword in the table is case-blind.
    pub fn folded(&self) -> u128 {
        self.bytes | u128::from_le_bytes([0x20; Self::LEN])
    }

    /// Both halves in one word. Whole bytes are rotated, so the case bits stay where folding hides them.
    fn mix(&self, rotation: Option<u32>, is_case_blind: bool) -> u64 {
        let high = rotation.map_or(0, |bits| ((self.bytes >> 64) as u64).rotate_left(bits));
        (self.bytes as u64 ^ high) | u64::from_le_bytes([0x20 * u8::from(is_case_blind); 8])
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = self.bytes.to_le_bytes();
        let len = bytes.iter().take_while(|&&byte| byte != 0xFF).count();
        let case = if self.case_bits == 0 {
            ""
        } else {
            " case-blind"
        };
        write!(
            f,
            "\"{}\"{case} => {:?}",
            bytes[..len].escape_ascii(),
            self.action
        )
    }
}

/// The runtime's `Keywords`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeywordTable {
    pub rotation: Option<u32>,
    pub multiplier: u64,
    pub displacements: Vec<u16>,
    pub slots: Vec<Key>,
    pub is_case_blind: bool,
}

impl KeywordTable {
    /// A table of keys that all hash differently, unless no hash can be found.
    pub fn new(keys: &[Key]) -> Option<Self> {
        const MOST_UNDISPLACED: usize = 32;
        // So few can fill nearly every slot, and still be placed in a few tries.
        const FEW: usize = 128;
        const TRIES: usize = 200;
        let is_case_blind = keys.iter().any(|key| key.case_bits != 0);
        // Where the first eight bytes tell the keys apart, the rest are only compared.
        let mut rotations = [None]
            .into_iter()
            .chain((0..8).map(|bytes| Some(8 * bytes)));
        let (rotation, mixes) = rotations.find_map(|rotation| {
            let mixes: Vec<u64> = keys
                .iter()
                .map(|key| key.mix(rotation, is_case_blind))
                .collect();
            (BTreeSet::from_iter(&mixes).len() == keys.len()).then_some((rotation, mixes))
        })?;
        let (slot_count, bucket_count) = if keys.len() <= MOST_UNDISPLACED {
            // At this load, about one try in fifty has no collision.
            (
                (keys.len() * keys.len() / 8)
                    .max(2 * keys.len())
                    .next_power_of_two(),
                0,
            )
        } else {
            (
                (keys.len() + keys.len().saturating_sub(FEW) / 4).next_power_of_two(),
                (keys.len() / 2).next_power_of_two(),
            )
        };
        let mut seed = 0;
        (0..4 * TRIES).find_map(|attempt| {
            let multiplier = odd_random(&mut seed);
            let hashes: Vec<u64> = mixes
                .iter()
                .map(|mix| mix.wrapping_mul(multiplier))
                .collect();
            let (displacements, slots) = place(
                &hashes,
                slot_count << (attempt / TRIES).min(1),
                bucket_count,
            )?;
            // An empty slot repeats a real key, which is never wrong.
            let slots = slots
                .into_iter()
                .map(|key| keys[key.unwrap_or(0)])
                .collect();
            Some(Self {
                rotation,
                multiplier,
                displacements,
                slots,
                is_case_blind,
            })
        })
    }
}

/// The displacements, and the index of the key in each slot.
fn place(
    hashes: &[u64],
    slot_count: usize,
    bucket_count: usize,
) -> Option<(Vec<u16>, Vec<Option<usize>>)> {
    let home = |key: usize| (hashes[key] >> (64 - slot_count.trailing_zeros())) as usize;
    let mut slots = vec![None; slot_count];
    if bucket_count == 0 {
        return (0..hashes.len())
            .all(|key| slots[home(key)].replace(key).is_none())
            .then_some((Vec::new(), slots));
    }
    let mut buckets = vec![Vec::new(); bucket_count];
    for (key, hash) in hashes.iter().enumerate() {
        buckets[(hash >> 32) as usize % bucket_count].push(key);
    }
    let mut order: Vec<usize> = (0..bucket_count).collect();
    order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));
    let mut displacements = vec![0; bucket_count];
    for bucket in order {
        let keys = &buckets[bucket];
        let shift = (0..slot_count)
            .find(|shift| keys.iter().all(|&key| slots[home(key) ^ shift].is_none()))?;
        if !keys
            .iter()
            .all(|&key| slots[home(key) ^ shift].replace(key).is_none())
        {
            return None;
        }
        displacements[bucket] = u16::try_from(shift).ok()?;
    }
    Some((displacements, slots))
}

/// A fixed sequence, so that every build makes the same table.
fn odd_random(seed: &mut u64) -> u64 {
    *seed = seed
        .wrapping_mul(6_364_136_223_846_793_005)
        .wrapping_add(1_442_695_040_888_963_407);
    (*seed ^ (*seed >> 31))
        .wrapping_mul(0x9E37_79B9_7F4A_7C15)
        .rotate_left(27)
        | 1
}
