//! Reads the byte string that lexgen-codegen's `plan::table` writes.
//!
//! It starts with the format's version, then the numbers of states, sides, modes and tracked
//! states, all `u16`. Then come the sections in the order of the fields below, each after its
//! length in bytes as a `u32`. Numbers are little-endian. Every read is checked, so a wrong table
//! gives wrong tokens or a panic, and nothing worse.

use crate::action::Action;
use crate::count::{Event, count};
use crate::source::Window;

const VERSION: usize = 1;

/// A state of the grammar's DFA, or of a trailing context's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StateId(pub u16);

impl StateId {
    /// Nothing more can match; for a trailing context, it fails.
    pub const DEAD: Self = Self(0);
    /// A trailing context holds, whatever follows.
    pub const HOLDS: Self = Self(1);
    /// The first of the states from which a failing scan can read on without bound.
    pub const FIRST_TRACKED: usize = 2;
}

/// A class of symbols: a column of the table.
#[derive(Clone, Copy)]
pub(crate) struct Class(pub usize);

/// What assertions can tell about the symbol on one side of a position.
#[derive(Clone, Copy)]
pub(crate) struct Side(usize);

impl Side {
    /// There is no symbol, or the grammar has no assertion.
    pub const EDGE: Self = Self(0);
}

/// A way in: a mode, or after the modes, a trailing context.
#[derive(Clone, Copy)]
pub(crate) struct Entry(pub usize);

/// What a state accepts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Accepts {
    /// This, which may be `NO_MATCH`.
    Always(Action),
    /// The first candidate from this index whose context holds.
    Candidates(usize),
}

type Cells<'t> = &'t [[u8; 2]];

/// A grammar's automaton.
pub struct Table<'t> {
    pub(crate) states: usize,
    pub(crate) sides: usize,
    modes: usize,
    pub(crate) tracked: usize,
    /// Whether a leading byte-order mark that no rule matches is dropped: one byte, 0 or 1.
    pub(crate) skips_byte_order_mark: bool,
    /// The class of each byte. In text only the ASCII half is used.
    byte_classes: &'t [u8; 256],
    /// For each block of 64 characters from U+0000, where its classes start in `blocks`, over 64.
    block_index: Cells<'t>,
    blocks: Cells<'t>,
    /// For the characters past the blocks: the first of each range, and its class.
    range_starts: &'t [[u8; 4]],
    range_classes: Cells<'t>,
    /// The side of each class.
    class_sides: &'t [u8],
    /// By entry, then by the side behind.
    starts: Cells<'t>,
    /// By class, then by state, so that the multiplication does not wait for the last step.
    next: Cells<'t>,
    /// By the side ahead, then by state: an action, or with the top bit an index into `candidates`.
    /// A state of a trailing context has `END` if the context holds when the input ends there.
    accepts: Cells<'t>,
    /// Pairs of a context and an action. A list ends with a pair whose context is `0xFFFF`.
    candidates: &'t [[u8; 4]],
    /// For an interpreter, three bytes for each action: whether it skips, its mode action, and the mode.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    pub(crate) effects: &'t [[u8; 3]],
}

/// Takes a section off the front of `bytes`.
const fn section<'t, const N: usize>(bytes: &mut &'t [u8]) -> &'t [[u8; N]] {
    let Some((len, rest)) = bytes.split_first_chunk() else {
        panic!("the table is cut short")
    };
    let (section, rest) = rest.split_at(u32::from_le_bytes(*len) as usize);
    *bytes = rest;
    section.as_chunks().0
}

#[inline(always)]
const fn cell(cells: Cells<'_>, index: usize) -> usize {
    u16::from_le_bytes(cells[index]) as usize
}

impl<'t> Table<'t> {
    /// Finds the sections of an encoded table.
    pub const fn new(bytes: &'t [u8]) -> Self {
        let (header, mut bytes) = bytes.split_at(10);
        let (header, bytes) = (header.as_chunks().0, &mut bytes);
        assert!(
            cell(header, 0) == VERSION,
            "this lexer was generated for a later lexgen-runtime"
        );
        Self {
            states: cell(header, 1),
            sides: cell(header, 2),
            modes: cell(header, 3),
            tracked: cell(header, 4),
            skips_byte_order_mark: section::<1>(bytes)[0][0] != 0,
            byte_classes: &section(bytes)[0],
            block_index: section(bytes),
            blocks: section(bytes),
            range_starts: section(bytes),
            range_classes: section(bytes),
            class_sides: section::<1>(bytes).as_flattened(),
            starts: section(bytes),
            next: section(bytes),
            accepts: section(bytes),
            candidates: section(bytes),
            effects: section(bytes),
        }
    }

    /// The class of the symbol at `offset`, and its length in bytes.
    #[inline(always)]
    pub(crate) fn symbol(&self, window: &Window<'_>, offset: usize) -> Option<(Class, usize)> {
        let byte = *window.bytes.get(offset)?;
        if byte.is_ascii() || !window.is_text {
            return Some((Class(self.byte_classes[usize::from(byte)].into()), 1));
        }
        Some(self.wide_symbol(window.bytes, offset))
    }

    /// [`symbol`](Self::symbol) for a character that is not ASCII.
    #[inline(always)]
    pub(crate) fn wide_symbol(&self, bytes: &[u8], offset: usize) -> (Class, usize) {
        let low = |byte: u8| usize::from(byte & 0x3F);
        let (block, last, len) = match bytes[offset..] {
            [a @ ..0xE0, b, ..] => (low(a) & 0x1F, b, 2),
            [a @ ..0xF0, b, c, ..] => ((low(a) & 0x0F) << 6 | low(b), c, 3),
            [a, b, c, d, ..] => ((low(a) & 0x07) << 12 | low(b) << 6 | low(c), d, 4),
            _ => (0, 0, 1),
        };
        let class = if block < self.block_index.len() {
            cell(self.blocks, cell(self.block_index, block) << 6 | low(last))
        } else {
            self.class_in_ranges(block << 6 | low(last))
        };
        (Class(class), len)
    }

    fn class_in_ranges(&self, scalar: usize) -> usize {
        let after = self
            .range_starts
            .partition_point(|&first| u32::from_le_bytes(first) as usize <= scalar);
        cell(self.range_classes, after.saturating_sub(1))
    }

    pub(crate) fn classes(&self) -> impl Iterator<Item = Class> {
        (0..self.class_sides.len()).map(Class)
    }

    pub(crate) fn all_sides(&self) -> impl Iterator<Item = Side> {
        (0..self.sides).map(Side)
    }

    /// The side of the symbol at `offset`.
    #[inline]
    pub(crate) fn side_ahead(&self, window: &Window<'_>, offset: usize) -> Side {
        let symbol = if self.sides > 1 {
            self.symbol(window, offset)
        } else {
            None
        };
        symbol.map_or(Side::EDGE, |(class, _)| {
            Side(self.class_sides[class.0].into())
        })
    }

    /// The side of the symbol that ends at `offset`.
    #[inline]
    pub(crate) fn side_behind(&self, window: &Window<'_>, offset: usize) -> Side {
        let previous = if self.sides > 1 {
            window.previous(offset)
        } else {
            None
        };
        previous.map_or(Side::EDGE, |previous| self.side_ahead(window, previous))
    }

    #[inline(always)]
    pub(crate) fn start(&self, entry: Entry, behind: Side) -> StateId {
        StateId(cell(self.starts, entry.0 * self.sides + behind.0) as u16)
    }

    #[inline(always)]
    pub(crate) fn next(&self, state: StateId, class: Class) -> StateId {
        StateId(cell(self.next, class.0 * self.states + usize::from(state.0)) as u16)
    }

    /// [`next`](Self::next), as a step that tests count.
    #[inline(always)]
    pub(crate) fn step(&self, state: StateId, class: Class) -> StateId {
        count(Event::TableStep);
        self.next(state, class)
    }

    #[inline(always)]
    pub(crate) fn accepts(&self, state: StateId, ahead: Side) -> Accepts {
        match cell(self.accepts, ahead.0 * self.states + usize::from(state.0)) {
            action @ ..0x8000 => Accepts::Always(Action(action as u32)),
            index => Accepts::Candidates(index - 0x8000),
        }
    }

    /// A candidate's trailing context, unless it is the last of its list, and its action.
    pub(crate) fn candidate(&self, index: usize) -> (Option<Entry>, Action) {
        self.read_candidate(&self.candidates[index])
    }

    #[inline]
    pub(crate) fn read_candidate(&self, pair: &[u8; 4]) -> (Option<Entry>, Action) {
        let pair = pair.as_chunks().0;
        let context = (cell(pair, 0) != 0xFFFF).then(|| Entry(self.modes + cell(pair, 0)));
        (context, Action(cell(pair, 1) as u32))
    }
}
