//! Stepping a table over the input.

use super::numbers::{byte, cell};
use super::parts::{StateId, Table, Uses};
use crate::core::action::Action;
use crate::core::hot::run::pass_ranges;
use crate::core::source::{Extent, Window};
use crate::count::{Event, count};
use crate::unchecked::{is_continuation, unlikely};
use core::ops::ControlFlow;

/// What is known of a grammar when the code that walks its table is compiled.
pub trait Shape {
    const USES: Uses;
    const IS_TEXT: bool;

    /// What has the table. A compiled grammar ignores it, so that its table's sizes are constants.
    type Holder;

    fn table(holder: &Self::Holder) -> &Table<'_>;
}

/// A state at an offset into the window.
#[derive(Clone, Copy)]
pub struct Place {
    pub state: StateId,
    pub offset: usize,
}

/// A column of the table: a class of symbols, or several that no state tells apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Column(pub usize);

/// What assertions can tell about the symbol before or after an offset.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Neighbor(pub usize);

impl Neighbor {
    /// There is no symbol, or the grammar has no assertion.
    pub const EDGE: Self = Self(0);
}

/// A way in: a mode, or after the modes, a trailing context.
#[derive(Clone, Copy)]
pub struct Entry(pub usize);

/// What a state accepts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Accepts {
    /// This, which may be `NO_MATCH`.
    Always(Action),
    /// The first candidate from this index whose context holds.
    Candidates(usize),
}

/// What a walk does about the states that may accept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Matches {
    Passed,
    StoppedBefore,
}

/// A table, and the bytes that it reads.
pub struct Walker<'a, S: Shape> {
    pub holder: &'a S::Holder,
    pub window: Window<'a>,
}

impl<S: Shape> Clone for Walker<'_, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Shape> Copy for Walker<'_, S> {}

impl<'a, S: Shape> Walker<'a, S> {
    #[inline(always)]
    pub fn table(&self) -> &'a Table<'a> {
        S::table(self.holder)
    }

    /// The class of the symbol at `offset`, and its length in bytes.
    #[inline(always)]
    pub fn symbol(&self, offset: usize) -> Option<(Column, usize)> {
        let first = *self.window.bytes.get(offset)?;
        Some(self.symbol_starting_with(first, offset, Self::decode_by_call))
    }

    /// The same, for a loop that has the first byte, and repays a copy of the decoder.
    #[inline(always)]
    pub fn symbol_starting_with(
        &self,
        first: u8,
        offset: usize,
        decode: impl Fn(&Self, usize) -> (Column, usize),
    ) -> (Column, usize) {
        let class = Column(self.table().byte_classes[usize::from(first)].into());
        if first.is_ascii() || !S::IS_TEXT {
            return (class, 1);
        }
        unlikely();
        if S::USES.non_ascii_classes {
            return decode(self, offset);
        }
        (
            class,
            2 + usize::from(first >= 0xE0) + usize::from(first >= 0xF0),
        )
    }

    #[inline(always)]
    pub fn decode(&self, offset: usize) -> (Column, usize) {
        let classes = &self.table().non_ascii;
        let (number, len) = classes.of_first(self.window.bytes.get(offset..).unwrap_or_default());
        (Column(classes.column(number)), len)
    }

    #[inline(never)]
    fn decode_by_call(&self, offset: usize) -> (Column, usize) {
        self.decode(offset)
    }

    #[inline(always)]
    pub fn start(&self, entry: Entry, behind: Neighbor) -> StateId {
        let index = entry.0 * self.neighbors() + behind.0;
        StateId(cell(self.table().starts, index) as u16)
    }

    #[inline(always)]
    pub fn next(&self, state: StateId, class: Column) -> StateId {
        let (table, full_rows) = (self.table(), self.table().counts.full_rows);
        let mut row = usize::from(state.0);
        if row >= full_rows {
            let Some(displacement) = table
                .displacements
                .get(row - full_rows)
                .filter(|_| S::USES.exceptions)
            else {
                return StateId::DEAD;
            };
            let place = u32::from_le_bytes(*displacement).wrapping_add(class.0 as u32);
            if let Some(&[a, b, low, high]) = table.exceptions.get(place as usize)
                && [a, b] == state.0.to_le_bytes()
            {
                count(Event::Exception);
                return StateId(u16::from_le_bytes([low, high]));
            }
            count(Event::ModelRow);
            row = cell(table.models, row - full_rows);
        }
        StateId(cell(table.next, class.0 * full_rows + row) as u16)
    }

    /// Passes over some of the bytes on which `state` loops, from `offset` on. It keeps within `head`,
    /// a first part of the window, but for finishing a character.
    #[inline(always)]
    pub fn pass_run(&self, state: StateId, head: &[u8], offset: usize) -> usize {
        let index = self.table().state_runs.get(usize::from(state.0));
        let run =
            index.and_then(|&index| self.table().runs.get(usize::from(index).wrapping_sub(1)));
        let (Some(ranges), bytes) = (run.filter(|_| S::USES.runs), self.window.bytes) else {
            return offset;
        };
        match pass_ranges(ranges, head, offset) {
            ControlFlow::Break(end) => end,
            ControlFlow::Continue(mut end) => {
                while S::IS_TEXT && bytes.get(end).is_some_and(|&byte| is_continuation(byte)) {
                    end += 1;
                }
                end
            }
        }
    }

    /// Goes on to `limit`, or to the end of the character there. It stops short at the end of the
    /// window, and before a symbol that leads to `DEAD` or `HOLDS`.
    #[inline(always)]
    pub fn advance(&self, from: Place, limit: usize) -> Place {
        self.advance_to(from, limit, Matches::Passed)
    }

    /// The same, with a say in what happens at a match.
    #[inline(never)]
    pub fn advance_to(
        &self,
        Place {
            mut state,
            mut offset,
        }: Place,
        limit: usize,
        matches: Matches,
    ) -> Place {
        while offset < limit
            && let Some((class, len)) = self.symbol(offset)
        {
            count(Event::AdvanceStep);
            let next = self.next(state, class);
            let may_match = || {
                self.neighbors() > 1
                    || self.accepts(next, Neighbor::EDGE) != Accepts::Always(Action::NO_MATCH)
            };
            if next.0 <= StateId::HOLDS.0 || (matches == Matches::StoppedBefore && may_match()) {
                break;
            }
            offset += len;
            if next == state && offset < limit {
                offset = self.pass_run(
                    state,
                    self.window.bytes.get(..limit).unwrap_or(self.window.bytes),
                    offset,
                );
            }
            state = next;
        }
        Place { state, offset }
    }

    #[inline(always)]
    pub fn accepts(&self, state: StateId, ahead: Neighbor) -> Accepts {
        let index = ahead.0 * self.table().counts.states + usize::from(state.0);
        match cell(self.table().accepts, index) {
            index @ 0x8000.. if S::USES.contexts => Accepts::Candidates(index - 0x8000),
            action => Accepts::Always(Action(action as u32)),
        }
    }

    /// Whether a state at the end of the window needs to see more. One of a context such as `\z` has
    /// no transition, and holds only if the input does end here.
    #[inline(always)]
    pub fn is_open(&self, state: StateId) -> bool {
        self.window.extent == Extent::Partial && self.could_change(state)
    }

    #[inline]
    fn could_change(&self, state: StateId) -> bool {
        let at_edge = self.accepts(state, Neighbor::EDGE);
        let counts = &self.table().counts;
        // Version 1 numbers no dead end as one, and neither are those that have to do with contexts.
        let goes_on = if S::USES.contexts {
            (0..counts.classes).any(|class| self.next(state, Column(class)) != StateId::DEAD)
        } else {
            usize::from(state.0) < counts.first_dead_end
        };
        let depends = |ahead| self.accepts(state, Neighbor(ahead)) != at_edge;
        at_edge == Accepts::Always(Action::END) || goes_on || (1..self.neighbors()).any(depends)
    }

    /// Whether a context can read so far that its verdict has to be remembered.
    #[inline(always)]
    pub fn has_long_contexts(&self) -> bool {
        S::USES.long_contexts && self.table().counts.has_long_contexts
    }

    /// How many kinds of neighbor the grammar tells apart.
    #[inline(always)]
    pub fn neighbors(&self) -> usize {
        if S::USES.assertions {
            self.table().counts.neighbors
        } else {
            1
        }
    }

    /// The symbol at `offset`, as assertions see it.
    #[inline(always)]
    pub fn ahead(&self, offset: usize) -> Neighbor {
        if self.neighbors() > 1
            && let Some((class, _)) = self.symbol(offset)
        {
            return Neighbor(byte(self.table().class_neighbors, class.0));
        }
        Neighbor::EDGE
    }

    /// The symbol that ends at `offset`, as assertions see it.
    #[inline(always)]
    pub fn behind(&self, offset: usize) -> Neighbor {
        if self.neighbors() > 1
            && let Some(previous) = self.window.previous(offset)
        {
            return self.ahead(previous);
        }
        Neighbor::EDGE
    }
}
