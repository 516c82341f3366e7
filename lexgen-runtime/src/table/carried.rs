//! What keeps longest match linear: the outcomes of earlier runs, carried along the input.
//!
//! A scan that reads far past its last match and fails has shown that its state at the match's end
//! leads to no later match. A trailing context that reads far has shown its verdict for its state.
//! Such runs are stepped beside later ones, and a run that falls into the same state at the same
//! place takes the known outcome instead of reading on. Runs in one state merge, so two bits a
//! state hold them all, and each state is overshot at most once at each place.

use super::format::{Accepts, Class, StateId, Table};
use crate::count::{Event, count};
use crate::source::Window;

/// Storage for one set of runs: `[u64; N]`, sized by the generator, or a vector for an interpreter.
pub trait Carried: Clone {
    /// No run.
    const EMPTY: Self;

    /// Calls `scan` with the set's `len` words, and four times as many to work in.
    fn lend<R>(&mut self, len: usize, scan: impl FnOnce(&mut [u64], &mut [u64]) -> R) -> R;
}

impl<const N: usize> Carried for [u64; N] {
    const EMPTY: Self = [0; N];

    #[inline]
    fn lend<R>(&mut self, _: usize, scan: impl FnOnce(&mut [u64], &mut [u64]) -> R) -> R {
        scan(self, [[0; N]; 4].as_flattened_mut())
    }
}

#[cfg(feature = "std")]
impl Carried for std::vec::Vec<u64> {
    const EMPTY: Self = Self::new();

    fn lend<R>(&mut self, len: usize, scan: impl FnOnce(&mut [u64], &mut [u64]) -> R) -> R {
        self.resize(5 * len, 0);
        let (set, scratch) = self.split_at_mut(len);
        scan(set, scratch)
    }
}

/// A run that reached the end of a partial window undecided.
#[derive(Clone, Copy)]
pub(crate) struct Suspended {
    pub state: StateId,
    pub offset: usize,
}

/// What the table remembers from one token to the next.
#[derive(Clone)]
pub(crate) struct Memory<C> {
    pub(super) runs: C,
    /// Whether `runs` holds any, so that a token need not look at all of its words.
    pub(super) has_runs: bool,
    /// Where `runs` stand. They catch up when the table is next asked, so whatever else moves the
    /// scanner, be it the hot path, `bump` or `seek`, can leave them alone.
    pub(super) offset: usize,
    pub suspended: Option<Suspended>,
}

impl<C: Carried> Memory<C> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            runs: C::EMPTY,
            has_runs: false,
            offset: 0,
            suspended: None,
        }
    }

    /// Whether any run is carried. It is a constant for a grammar that has no room for one.
    #[inline(always)]
    pub fn is_carrying(&self) -> bool {
        size_of::<C>() > 0 && self.has_runs
    }

    /// Prepares for the window to lose its first `len` bytes.
    pub fn discard(&mut self, len: usize) {
        if self.offset < len {
            (self.runs, self.has_runs) = (C::EMPTY, false);
        }
        self.offset = self.offset.saturating_sub(len);
        if let Some(run) = &mut self.suspended {
            run.offset -= len;
        }
    }
}

/// How a run ends. For the grammar's own states, it fails if it leads to no later match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Fails,
    Holds,
}

/// A set of runs: for each tracked state, a bit for each verdict.
pub(super) struct Runs<'w>(pub &'w mut [u64]);

impl Runs<'_> {
    pub fn words_for(table: &Table<'_>) -> usize {
        (2 * table.tracked).div_ceil(64)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    #[inline]
    pub fn copy_from(&mut self, other: &Runs<'_>) {
        self.0
            .iter_mut()
            .zip(&*other.0)
            .for_each(|(word, other)| *word = *other);
    }

    /// Adds all of the other's runs, which stand at the same place.
    #[inline]
    pub fn merge(&mut self, other: &Runs<'_>) {
        self.0
            .iter_mut()
            .zip(&*other.0)
            .for_each(|(word, other)| *word |= *other);
    }

    /// Adds a run, unless it cannot go far from this state.
    #[inline]
    pub fn insert(&mut self, table: &Table<'_>, state: StateId, verdict: Verdict) {
        if let Some(bit) = Self::bit(table, state) {
            self.0[bit / 64] |= 1 << (bit % 64 + verdict as usize);
        }
    }

    #[inline]
    pub fn verdict(&self, table: &Table<'_>, state: StateId) -> Option<Verdict> {
        let bit = Self::bit(table, state)?;
        match self.0[bit / 64] >> (bit % 64) & 0b11 {
            0b00 => None,
            0b01 => Some(Verdict::Fails),
            _ => Some(Verdict::Holds),
        }
    }

    #[inline]
    fn bit(table: &Table<'_>, state: StateId) -> Option<usize> {
        let index = usize::from(state.0).wrapping_sub(table.first_tracked);
        (index < table.tracked).then(|| 2 * index)
    }

    /// Moves every run over a symbol that ends at `end`.
    #[inline(always)]
    pub fn step(
        &mut self,
        spare: &mut Runs<'_>,
        table: &Table<'_>,
        window: &Window<'_>,
        class: Class,
        end: usize,
    ) {
        if !self.is_empty() {
            self.step_each(spare, table, window, class, end);
        }
    }

    fn step_each(
        &mut self,
        spare: &mut Runs<'_>,
        table: &Table<'_>,
        window: &Window<'_>,
        class: Class,
        end: usize,
    ) {
        spare.copy_from(self);
        self.0.fill(0);
        for (index, mut word) in spare.0.iter().copied().enumerate() {
            while word != 0 {
                count(Event::CarriedStep);
                let bit = index * 64 + word.trailing_zeros() as usize;
                word &= word - 1;
                let state = table.next(StateId((bit / 2 + table.first_tracked) as u16), class);
                self.insert(
                    table,
                    state,
                    if bit.is_multiple_of(2) {
                        Verdict::Fails
                    } else {
                        Verdict::Holds
                    },
                );
                self.add_failed_contexts(table, window, state, end);
            }
        }
    }

    /// A run that leads to no match was refused by every context that it asked on the way. Those
    /// runs start beyond the token's end, where the set was kept, so they are recovered from it.
    fn add_failed_contexts(
        &mut self,
        table: &Table<'_>,
        window: &Window<'_>,
        state: StateId,
        offset: usize,
    ) {
        if offset >= window.bytes.len() {
            return;
        }
        if let Accepts::Candidates(first) = table.accepts(state, table.side_ahead(window, offset)) {
            for context in (first..).map_while(|index| table.candidate(index).0) {
                self.insert(
                    table,
                    table.start(context, table.side_behind(window, offset)),
                    Verdict::Fails,
                );
            }
        }
    }
}
