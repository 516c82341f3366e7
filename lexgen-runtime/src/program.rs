//! A small nondeterministic automaton, for the groups and the closers that need one. It is the byte
//! string that lexgen-codegen's `plan::program` writes.
//!
//! It has no empty moves: each state lists, in order of preference, the edges that those would lead to,
//! with the assertions and the ends of groups that lie on the way. State 0 is the start.
//!
//! There are four sections, each after its length (`u32`). All numbers are little-endian.
//!
//! | Section | Entries |
//! |---|---|
//! | states | the index of each one's first edge, and then the number of edges, as `u16` |
//! | edges | `holds` and `marks` as `u64`; a set's first and last range, and the target, as `u16` |
//! | ranges | the first and the last symbol, as `u32` |
//! | word ranges | the same for `\w`, if an assertion asks for it |
//!
//! An edge with no range accepts if its target is `0xFFFF`, and else stands for the text of `\k`.

use crate::core::source::Window;
use crate::core::table::numbers::{Cells, cell};
use crate::count::{Event, count};
use crate::encoding::take_section;

/// How many kinds of neighbor there are: none, `\n`, `\r`, an ASCII word character, another, and the rest.
const NEIGHBORS: u32 = 6;

type Ranges<'t> = &'t [[u8; 8]];

/// An automaton that is simulated.
#[derive(Clone, Copy)]
pub struct Program<'t> {
    states: Cells<'t>,
    edges: &'t [[u8; 22]],
    ranges: Ranges<'t>,
    word_ranges: Ranges<'t>,
}

/// A bit for each pair of the neighbor behind and the neighbor ahead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Surroundings(pub u64);

pub(crate) struct Edge<'t> {
    /// Where its assertions hold.
    pub holds: Surroundings,
    /// A bit for each mark that is set before its symbol is read.
    pub marks: u64,
    pub label: Label<'t>,
}

pub(crate) enum Label<'t> {
    Symbol(Ranges<'t>, usize),
    Reference(usize),
    Accept,
}

impl<'t> Program<'t> {
    /// Finds the sections.
    pub const fn read(mut bytes: &'t [u8]) -> Self {
        Self {
            states: take_section(&mut bytes).as_chunks().0,
            edges: take_section(&mut bytes).as_chunks().0,
            ranges: take_section(&mut bytes).as_chunks().0,
            word_ranges: take_section(&mut bytes).as_chunks().0,
        }
    }

    pub(crate) const fn states(&self) -> usize {
        self.states.len().saturating_sub(1)
    }

    #[inline]
    pub(crate) fn edges(&self, state: usize) -> impl Iterator<Item = Edge<'t>> {
        let edges = self
            .edges
            .get(cell(self.states, state)..cell(self.states, state + 1));
        edges.unwrap_or_default().iter().map(|edge| {
            count(Event::ProgramEdge);
            let (words, cells) = edge.as_chunks::<8>();
            let [first, end, target] = [0, 1, 2].map(|index| cell(cells.as_chunks().0, index));
            let label = match self.ranges.get(first..end) {
                Some(ranges @ [_, ..]) => Label::Symbol(ranges, target),
                _ if target == 0xFFFF => Label::Accept,
                _ => Label::Reference(target),
            };
            Edge {
                holds: Surroundings(u64::from_le_bytes(words[0])),
                marks: u64::from_le_bytes(words[1]),
                label,
            }
        })
    }

    #[inline]
    pub(crate) fn surroundings(&self, behind: Option<u32>, ahead: Option<u32>) -> Surroundings {
        Surroundings::of(self.word_ranges, behind, ahead)
    }
}

impl Surroundings {
    pub const ALL: Self = Self((1 << (NEIGHBORS * NEIGHBORS)) - 1);

    #[inline]
    pub fn of(word_ranges: Ranges<'_>, behind: Option<u32>, ahead: Option<u32>) -> Self {
        let neighbor = |symbol: Option<u32>| match symbol {
            None => 0,
            Some(0x0A) => 1,
            Some(0x0D) => 2,
            Some(0x30..=0x39 | 0x41..=0x5A | 0x5F | 0x61..=0x7A) => 3,
            Some(symbol @ 0x80..) if contains(word_ranges, symbol) => 4,
            Some(_) => 5,
        };
        Self(1 << (NEIGHBORS * neighbor(behind) + neighbor(ahead)))
    }

    /// For those at the end of a partial window: the same, whatever comes next.
    #[inline]
    pub fn with_any_ahead(self) -> Self {
        Self(self.0 * ((1 << NEIGHBORS) - 1))
    }

    /// Whether assertions that hold in these, hold in all of `actual`, in none, or else in some.
    #[inline]
    pub fn verdict(self, actual: Self) -> Option<bool> {
        match self.0 & actual.0 {
            0 => Some(false),
            common => (common == actual.0).then_some(true),
        }
    }
}

#[inline]
pub(crate) fn contains(ranges: Ranges<'_>, symbol: u32) -> bool {
    let index =
        ranges.partition_point(|&range| ((u64::from_le_bytes(range) >> 32) as u32) < symbol);
    ranges
        .get(index)
        .is_some_and(|&range| u64::from_le_bytes(range) as u32 <= symbol)
}

impl Window<'_> {
    /// The character or the byte at `offset`, and its length.
    #[inline]
    pub(crate) fn symbol_at(&self, offset: usize) -> Option<(u32, usize)> {
        let first = *self.bytes.get(offset)?;
        if first.is_ascii() || !self.is_text {
            return Some((first.into(), 1));
        }
        let len = first.leading_ones() as usize;
        let rest = self.bytes.get(offset + 1..offset + len)?;
        let add = |symbol: u32, &byte: &u8| symbol << 6 | u32::from(byte & 0x3F);
        Some((rest.iter().fold(u32::from(first) & (0x7F >> len), add), len))
    }

    #[inline]
    pub(crate) fn symbol_before(&self, offset: usize) -> Option<u32> {
        Some(self.symbol_at(self.previous(offset)?)?.0)
    }
}
