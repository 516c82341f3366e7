//! What a table holds.

use super::numbers::Cells;
use crate::non_ascii::classes::NonAsciiClasses;

/// A state of the grammar's DFA, or of a trailing context's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StateId(pub u16);

impl StateId {
    /// Nothing more can match; for a trailing context, it fails.
    pub const DEAD: Self = Self(0);
    /// A trailing context holds, whatever follows.
    pub const HOLDS: Self = Self(1);
}

/// A grammar's automaton.
pub struct Table<'t> {
    pub(crate) counts: Counts,
    /// The class of each byte. In text the upper half counts only if `non_ascii` is uniform.
    pub(crate) byte_classes: &'t [u8; 256],
    pub(crate) non_ascii: NonAsciiClasses<'t>,
    /// The neighbor that each class is, if there are several.
    pub(crate) class_neighbors: &'t [u8],
    /// By entry, then by the neighbor behind. The entries are the modes, and then the contexts.
    pub(crate) starts: Cells<'t>,
    /// By class, then by state, so that the multiplication does not wait for the last step.
    pub(crate) next: Cells<'t>,
    /// For each state from `full_rows` on, the state whose row it follows but for its exceptions.
    pub(crate) models: Cells<'t>,
    /// For each such state, what to add to a class, wrapping, for its place in `exceptions`.
    pub(crate) displacements: &'t [[u8; 4]],
    /// Pairs of the state that a place belongs to, if to any, and its target.
    pub(crate) exceptions: &'t [[u8; 4]],
    /// By the neighbor ahead, then by state: an action, or with the top bit an index into
    /// `candidates`. A context's state has `END` if the context holds when the input ends there.
    pub(crate) accepts: Cells<'t>,
    /// Pairs of a context and an action. A list ends with a pair whose context is `0xFFFF`.
    pub(crate) candidates: &'t [[u8; 4]],
    /// For each state with a full row, one more than the index of its run, or zero. A state with a
    /// run accepts the same whatever follows.
    pub(crate) state_runs: &'t [u8],
    /// Four ranges of the bytes on which a state loops: their first bytes, then their lengths less
    /// one. In text they have all of the bytes beyond ASCII, or none. Last comes a `closing_byte`, as
    /// in a hot path's [`Run`](crate::core::hot::byte_set::Run).
    pub(crate) runs: &'t [[u8; 9]],
    /// For each state that can overshoot, a number that is zero or differs only where two can never
    /// meet. Zeros at the end are left out, here and in `state_runs`.
    pub(crate) groups: &'t [u8],
    /// For an interpreter, three bytes for each action: whether it skips, its mode action, and the mode.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    pub(crate) effects: &'t [[u8; 3]],
}

/// The numbers at the head of a table.
#[derive(Clone, Copy)]
pub(crate) struct Counts {
    pub states: usize,
    /// The states below this have a row in `next`. The others have a model and exceptions.
    pub full_rows: usize,
    /// The states from this on have no transition, and neither a row nor a model.
    pub first_dead_end: usize,
    pub classes: usize,
    pub neighbors: usize,
    pub modes: usize,
    /// The first and the number of the states from which an attempt can overshoot without bound.
    pub first_overshooting: usize,
    pub overshooting: usize,
    /// How many of those, from the first, are searches: see [`crate::carried`].
    pub searches: usize,
    /// Whether any trailing context can read without bound.
    pub has_long_contexts: bool,
    /// Whether a leading byte-order mark that no rule matches is dropped.
    pub skips_byte_order_mark: bool,
    /// If `Main` has `unmatched`, one more than the action that it gives a symbol which no rule takes.
    pub unmatched: usize,
}

/// Which parts a table has. For a compiled grammar it is a constant, and no code for the others is linked.
#[derive(Clone, Copy)]
pub struct Uses {
    pub(crate) non_ascii_classes: bool,
    pub(crate) assertions: bool,
    pub(crate) contexts: bool,
    pub(crate) long_contexts: bool,
    pub(crate) exceptions: bool,
    pub(crate) runs: bool,
    pub(crate) searches: bool,
}

impl Uses {
    /// For a table that is not known until it is read.
    pub const ALL: Self = Self {
        non_ascii_classes: true,
        assertions: true,
        contexts: true,
        long_contexts: true,
        exceptions: true,
        runs: true,
        searches: true,
    };

    /// Those of a table.
    pub const fn of(table: &Table<'_>) -> Self {
        Self {
            non_ascii_classes: !table.non_ascii.is_uniform(),
            assertions: table.counts.neighbors > 1,
            contexts: !table.candidates.is_empty(),
            long_contexts: table.counts.has_long_contexts,
            exceptions: !table.models.is_empty(),
            runs: !table.runs.is_empty(),
            searches: table.counts.searches > 0,
        }
    }
}
