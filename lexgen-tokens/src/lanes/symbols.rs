//! What a lane reads: a byte, which stands for a column of the lexer's table.
//!
//! A character's column is known at its first byte, and its other bytes change nothing. Where a grammar
//! tells characters beyond ASCII apart, a copy of the block is made, in which each of those starts with
//! a byte that names its column.

use super::grammar::Grammar;
use crate::unchecked::Vectors;
use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
#[cfg(target_has_atomic = "ptr")]
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;
use lexgen_runtime::__private::arrays::{Automaton, Column, Neighbor};

/// The bytes from this on start a character of several.
const FIRST_LEAD: u8 = 0xC0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    /// A character's first byte, or any byte if the source is not text.
    Column(Column),
    /// The same for a byte that a keyword has.
    Letter(u8, Column),
    /// The first byte of a character whose column has no byte to name it.
    Rare(Neighbor),
    /// A later byte of a character.
    Continuation,
}

pub struct Symbols {
    /// Each once.
    pub all: Vec<Symbol>,
    /// The index there of each byte's.
    pub of_byte: [u8; 256],
    pub decoder: Option<Decoder>,
}

impl Symbols {
    pub fn new(grammar: &Grammar<'_>) -> Self {
        let automaton = grammar.automaton;
        let mut is_letter = [false; 256];
        for keyword in (0..=u8::MAX).flat_map(|mode| grammar.facts.keywords_of(mode)) {
            for byte in (0..).map_while(|index| keyword.spellings(index)).flatten() {
                is_letter[usize::from(byte)] = true;
            }
        }
        let leads = automaton.decodes().then(|| leads(automaton));
        let symbol = |byte: u8| match (byte, automaton.column_of_byte(byte), &leads) {
            (0x80..FIRST_LEAD, ..) if automaton.is_text() => Symbol::Continuation,
            (FIRST_LEAD.., _, Some(leads)) => {
                leads[usize::from(byte - FIRST_LEAD).min(leads.len() - 1)]
            }
            (_, column, _) if is_letter[usize::from(byte)] => Symbol::Letter(byte, column),
            (_, column, _) => Symbol::Column(column),
        };
        let mut all = Vec::from_iter((0..=u8::MAX).map(symbol));
        all.sort_unstable();
        all.dedup();
        Self {
            of_byte: core::array::from_fn(|byte| {
                all.partition_point(|&other| other < symbol(byte as u8)) as u8
            }),
            all,
            decoder: leads.map(Decoder::new),
        }
    }
}

/// What the bytes from `FIRST_LEAD` on stand for. The columns with the most characters get one each.
fn leads(automaton: Automaton<'_>) -> Vec<Symbol> {
    let mut sizes = vec![0_usize; automaton.columns()];
    for column in automaton.non_ascii_columns() {
        sizes[column.0] += 1;
    }
    let mut columns = Vec::from_iter((0..sizes.len()).filter(|&column| sizes[column] > 0));
    columns.sort_by_key(|&column| Reverse(sizes[column]));
    columns.truncate(usize::from(!FIRST_LEAD) + 1 - automaton.neighbors().len());
    let named = columns
        .into_iter()
        .map(|column| Symbol::Column(Column(column)));
    named
        .chain(automaton.neighbors().map(Symbol::Rare))
        .collect()
}

/// Writes the columns of characters into their first bytes.
pub struct Decoder {
    leads: Vec<Symbol>,
    /// The byte of each character below U+20000, or zero until one has been met.
    known: Box<[AtomicU8]>,
}

impl Decoder {
    fn new(leads: Vec<Symbol>) -> Self {
        // Where a `usize` is narrow, memory is short too, and few characters are remembered.
        let len = usize::try_from(0x2_0000_u32).unwrap_or(0x800);
        let known = (0..len).map(|_| AtomicU8::new(0)).collect();
        Self { leads, known }
    }

    /// `copy` is the start of `text`. It returns how many characters it has decoded.
    pub fn rewrite(
        &self,
        (automaton, vectors): (Automaton<'_>, Vectors),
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
                _ => self.look_up(automaton, &text[place..], slot),
            };
        }
        places.len()
    }

    #[cold]
    fn look_up(&self, automaton: Automaton<'_>, character: &[u8], slot: Option<&AtomicU8>) -> u8 {
        let column = automaton.column_of_character(character);
        let fits = [
            Symbol::Column(column),
            Symbol::Rare(automaton.neighbor(column)),
        ];
        let index = self.leads.iter().position(|lead| fits.contains(lead));
        let byte = FIRST_LEAD + index.expect("each neighbor has a byte") as u8;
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
