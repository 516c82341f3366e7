//! The table's parts, and the look-ups in them. Every read is checked, so a wrong table gives wrong
//! tokens or a panic, and nothing worse.

use super::classes::NonAsciiClasses;
use super::numbers::{Cells, cell};
use crate::action::Action;
use crate::count::{Event, count};
use crate::source::Window;

/// A state of the grammar's DFA, or of a trailing context's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StateId(pub u16);

impl StateId {
    /// Nothing more can match; for a trailing context, it fails.
    pub const DEAD: Self = Self(0);
    /// A trailing context holds, whatever follows.
    pub const HOLDS: Self = Self(1);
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

/// A grammar's automaton.
pub struct Table<'t> {
    pub(super) states: usize,
    /// The states below this have a row in `next`. The others have a model and exceptions.
    pub(super) full_rows: usize,
    pub(super) class_count: usize,
    pub(super) sides: usize,
    pub(super) modes: usize,
    /// The first and the number of the states from which a failing scan can read on without bound.
    pub(super) first_tracked: usize,
    pub(super) tracked: usize,
    /// Whether a leading byte-order mark that no rule matches is dropped.
    pub(super) skips_byte_order_mark: bool,
    /// The class of each byte. In text only the ASCII half is used.
    pub(super) byte_classes: &'t [u8; 256],
    pub(super) non_ascii: NonAsciiClasses<'t>,
    /// The side of each class, if there are several sides.
    pub(super) class_sides: &'t [u8],
    /// By entry, then by the side behind.
    pub(super) starts: Cells<'t>,
    /// By class, then by state, so that the multiplication does not wait for the last step.
    pub(super) next: Cells<'t>,
    /// For each state from `full_rows` on, the state whose row it follows but for its exceptions.
    pub(super) models: Cells<'t>,
    /// For each such state, what to add to a class, wrapping, for its place in `exceptions`.
    pub(super) displacements: &'t [[u8; 4]],
    /// Pairs of the state that a place belongs to, if to any, and its target.
    pub(super) exceptions: &'t [[u8; 4]],
    /// By the side ahead, then by state: an action, or with the top bit an index into `candidates`.
    /// A state of a trailing context has `END` if the context holds when the input ends there.
    pub(super) accepts: Cells<'t>,
    /// Pairs of a context and an action. A list ends with a pair whose context is `0xFFFF`.
    pub(super) candidates: &'t [[u8; 4]],
    /// For an interpreter, three bytes for each action: whether it skips, its mode action, and the mode.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    pub(crate) effects: &'t [[u8; 3]],
}

impl Table<'_> {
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
        let (class, len) = self.non_ascii.of_first(&bytes[offset..]);
        (Class(class), len)
    }

    pub(crate) fn classes(&self) -> impl Iterator<Item = Class> {
        (0..self.class_count).map(Class)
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
        let in_row = |row| cell(self.next, class.0 * self.full_rows + row) as u16;
        let index = match usize::from(state.0).checked_sub(self.full_rows) {
            Some(index) if !self.models.is_empty() => index,
            _ => return StateId(in_row(state.0.into())),
        };
        let place = u32::from_le_bytes(self.displacements[index]).wrapping_add(class.0 as u32);
        StateId(match self.exceptions.get(place as usize) {
            Some(&[a, b, low, high]) if [a, b] == state.0.to_le_bytes() => {
                count(Event::Exception);
                u16::from_le_bytes([low, high])
            }
            _ => {
                count(Event::ModelRow);
                in_row(cell(self.models, index))
            }
        })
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
