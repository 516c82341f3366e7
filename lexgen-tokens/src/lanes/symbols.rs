//! What a lane reads: a byte, which stands for a column of the lexer's table.
//!
//! A character's column is known at its first byte, and its other bytes change nothing. Where a grammar
//! tells characters beyond ASCII apart, a copy of the block is made, in which each of those starts with
//! a byte that names its column.

use super::grammar::Grammar;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
use lexgen_runtime::__private::arrays::{Automaton, Column, Neighbor};

/// The bytes from this on start a character of several.
pub const FIRST_LEAD: u8 = 0xC0;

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

impl Symbol {
    /// What assertions see of it, unless it is no symbol of the table.
    pub fn neighbor(self, automaton: Automaton<'_>) -> Option<Neighbor> {
        match self {
            Self::Column(column) | Self::Letter(_, column) => Some(automaton.neighbor(column)),
            Self::Rare(neighbor) => Some(neighbor),
            Self::Continuation => None,
        }
    }
}

pub struct Symbols {
    /// Each once.
    pub all: Vec<Symbol>,
    /// The index there of each byte's.
    pub of_byte: [u8; 256],
    /// What the bytes from `FIRST_LEAD` on stand for, if characters have to be decoded.
    pub leads: Option<Vec<Symbol>>,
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
            leads,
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
