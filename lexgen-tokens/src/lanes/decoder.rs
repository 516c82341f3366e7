//! Writing the columns of characters into their first bytes.

use super::symbols::{FIRST_LEAD, Symbol};
use crate::unchecked::Vectors;
use alloc::boxed::Box;
use alloc::vec::Vec;
#[cfg(target_has_atomic = "ptr")]
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;
use lexgen_runtime::__private::arrays::{Automaton, CharacterColumns, Column};

pub struct Decoder {
    columns: CharacterColumns<Box<[u8]>>,
    /// The byte for each column.
    leads: Vec<u8>,
    /// The byte of each character below U+20000, or zero until one has been met.
    known: Box<[AtomicU8]>,
}

impl Decoder {
    /// `leads` has what each byte from `FIRST_LEAD` on stands for.
    pub fn new(automaton: Automaton<'_>, leads: &[Symbol]) -> Self {
        let lead = |column| {
            let fits = [
                Symbol::Column(column),
                Symbol::Rare(automaton.neighbor(column)),
            ];
            let index = leads.iter().position(|lead| fits.contains(lead));
            FIRST_LEAD + index.expect("each neighbor has a byte") as u8
        };
        // Where a `usize` is narrow, memory is short too, and few characters are remembered.
        let len = usize::try_from(0x2_0000_u32).unwrap_or(0x800);
        let known = (0..len).map(|_| AtomicU8::new(0)).collect();
        Self {
            columns: automaton.character_columns(),
            leads: (0..automaton.columns()).map(Column).map(lead).collect(),
            known,
        }
    }

    /// `copy` is the start of `text`. It returns how many characters it has decoded.
    pub fn rewrite(
        &self,
        vectors: Vectors,
        text: &[u8],
        copy: &mut [u8],
        places: &mut Vec<u16>,
    ) -> usize {
        vectors.find_leads(copy, places);
        let known = &self.known[..];
        for &place in places.iter() {
            let place = usize::from(place);
            let slot = text.get(place..place + 4).and_then(|bytes| {
                let word = u32::from_be_bytes(bytes.try_into().ok()?);
                known.get(usize::try_from(character(word)).ok()?)
            });
            copy[place] = match slot.map(|slot| slot.load(Relaxed)) {
                Some(byte @ 1..) => byte,
                _ => self.look_up(&text[place..], slot),
            };
        }
        places.len()
    }

    /// The byte for the character that `text` starts with.
    pub fn lead(&self, text: &[u8]) -> u8 {
        self.leads[self.columns.of_first(text).0]
    }

    #[cold]
    fn look_up(&self, text: &[u8], slot: Option<&AtomicU8>) -> u8 {
        let byte = self.lead(text);
        if let Some(slot) = slot {
            slot.store(byte, Relaxed);
        }
        byte
    }
}

/// The character whose two to four bytes start a word. A text keeps to one length for long, so it branches.
#[inline(always)]
fn character(word: u32) -> u32 {
    let bits = |byte: u32, mask: u32, to: u32| (word >> (24 - 8 * byte - to)) & (mask << to);
    match word {
        ..0xE000_0000 => bits(0, 0x1F, 6) | bits(1, 0x3F, 0),
        0xE000_0000..0xF000_0000 => bits(0, 0x0F, 12) | bits(1, 0x3F, 6) | bits(2, 0x3F, 0),
        _ => bits(0, 0x07, 18) | bits(1, 0x3F, 12) | bits(2, 0x3F, 6) | bits(3, 0x3F, 0),
    }
}

/// Without atomics, lanes are never shared.
#[cfg(not(target_has_atomic = "ptr"))]
struct AtomicU8(core::cell::Cell<u8>);

#[cfg(not(target_has_atomic = "ptr"))]
impl AtomicU8 {
    fn new(byte: u8) -> Self {
        Self(byte.into())
    }

    fn load(&self, _: core::sync::atomic::Ordering) -> u8 {
        self.0.get()
    }

    fn store(&self, byte: u8, _: core::sync::atomic::Ordering) {
        self.0.set(byte);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_character_is_read_from_its_bytes() {
        for expected in '\u{80}'..=char::MAX {
            let mut bytes = [0xFF; 4];
            expected.encode_utf8(&mut bytes);
            assert_eq!(super::character(u32::from_be_bytes(bytes)), expected.into());
        }
    }
}
