//! Step counts, so that tests can show linear growth, and that each shortcut is reached, without a
//! clock. Without `--cfg lexgen_count` all of this compiles to nothing.

/// Something that the scanner does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(dead_code, reason = "not every target has vector runs")]
pub enum Event {
    /// The table takes a transition for an attempt.
    TableStep,
    /// The table takes one for a carried state, a trailing context, or an attempt that is resumed.
    AdvanceStep,
    /// The hot path reads a byte outside a run.
    HotStep,
    /// A run passes a byte.
    RunByte,
    /// A run passes a character that is not ASCII.
    NonAsciiRun,
    /// A program is asked for an edge.
    ProgramEdge,
    /// Counting lines or columns passes a byte.
    LocationByte,
    /// A stream's buffer moves a byte to make room.
    MovedByte,
    /// The table is asked for a token.
    TableScan,
    /// The hot path finds a token.
    HotToken,
    /// A run tests a block of bytes at once.
    VectorRun,
    /// A run tests its bytes one by one.
    ScalarRun,
    /// A space is stepped over without a branch.
    SpaceStep,
    /// A single space is passed by a branch, and not by a run.
    SingleSpace,
    /// A lexeme is looked up, and is a keyword.
    KeywordHit,
    /// A lexeme is looked up, and is not a keyword.
    KeywordMiss,
    /// A token of one byte is found in place.
    SingleByte,
    /// A token of one byte is found by a look-up, outside `Main`.
    SingleByteInMode,
    /// The hot path classifies a character that is not ASCII.
    NonAsciiChar,
    /// The hot path falls back to a match that it has passed.
    StepBack,
    /// A byte that starts no token is found in place.
    SingleByteError,
    /// The hot path chooses by the byte before a token.
    LookBehind,
    /// A trailing context of several symbols is decided without a scan of the table.
    ShortContext,
    /// A transition is found among a state's exceptions.
    Exception,
    /// A transition is found in the row of a state's model.
    ModelRow,
    /// A token that is one run is tried in place.
    RunToken,
    /// A blank that is a token is seen to be one byte long, without a run.
    OneByteRun,
    /// The table tests a block of bytes at once.
    TableRun,
    /// An attempt is stopped by a carried state, in the short stretch after its last match.
    EarlyMeeting,
    /// The same, further on.
    LateMeeting,
    /// A trailing context is stopped by a carried state.
    KnownContext,
    /// An attempt of the table's is stopped in a search that is known to fail.
    FailedSearch,
    /// The hot path keeps out of such a search.
    HotFailedSearch,
    /// The groups of a match are looked for.
    Groups,
    /// They are found in one pass. Without this or the next, they lie at constant offsets.
    OnePassGroups,
    /// They are found by simulating a program.
    SimulatedGroups,
    /// A closer that is a fixed text is looked for.
    LiteralCloser,
    /// Any other is.
    GeneralCloser,
}

#[inline(always)]
pub(crate) fn count(event: Event) {
    count_many(event, 1);
}

#[cfg(not(lexgen_count))]
#[inline(always)]
pub(crate) fn count_many(_: Event, _: usize) {}

#[cfg(lexgen_count)]
pub(crate) use counting::count_many;
#[cfg(lexgen_count)]
pub use counting::{Counts, take_counts};

#[cfg(lexgen_count)]
mod counting {
    use super::Event;
    use core::cell::Cell;

    const KINDS: usize = 48;

    std::thread_local! {
        static COUNTS: [Cell<u64>; KINDS] = const { [const { Cell::new(0) }; KINDS] };
    }

    pub(crate) fn count_many(event: Event, times: usize) {
        COUNTS
            .with(|counts| counts[event as usize].set(counts[event as usize].get() + times as u64));
    }

    /// How often each event has happened.
    #[derive(Clone, Debug)]
    pub struct Counts([u64; KINDS]);

    impl Counts {
        /// The count of one event.
        pub fn of(&self, event: Event) -> u64 {
            self.0[event as usize]
        }

        /// All the work that grows with the input.
        pub fn steps(&self) -> u64 {
            self.0[..=Event::MovedByte as usize].iter().sum()
        }
    }

    /// Returns this thread's counts, and sets them to zero.
    pub fn take_counts() -> Counts {
        Counts(COUNTS.with(|counts| counts.each_ref().map(Cell::take)))
    }
}
