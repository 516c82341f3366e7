//! What longest match asks of the memory that keeps it linear. [`crate::carried`] has the one that
//! remembers. A grammar that cannot overshoot has [`NothingCarried`], which takes no room.

use super::walker::{Place, Shape, Walker};
use crate::layer::{Layer, NoLayer};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// An overshoot of up to so many bytes is not worth remembering.
pub const SHORT: usize = 16;

/// What a grammar's generated code chooses its memory by.
pub trait Carried {
    /// What a scanner holds.
    type Memory: Memory;
    /// What it holds for closers and roles.
    type Layer: Layer;
}

/// Whether a trailing context holds. A state of the grammar's own fails if it leads to no later match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Fails,
    Holds,
}

/// What earlier attempts have shown. The defaults are those of one that remembers nothing.
#[allow(unused_variables)]
pub trait Memory: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const EMPTY: Self;

    /// What the contexts have shown since the attempt's last match.
    type Draft: Default;

    /// Whether anything is remembered. If so, the hot path leaves long attempts to the table.
    #[inline(always)]
    fn is_carrying(&self) -> bool {
        false
    }

    /// A bit for each of the first searches that is known to fail for a token at `start`.
    #[inline(always)]
    fn failed_searches(&self, start: usize) -> u32 {
        0
    }

    /// Forgets what is of no use to an attempt from `start`, and gives the first offset at which that
    /// is worth checking.
    #[inline(always)]
    fn prepare<S: Shape>(&mut self, walker: Walker<'_, S>, start: usize) -> usize {
        usize::MAX
    }

    /// For an attempt that has overshot `last_match` as far as `now`: `None` if it is known to fail,
    /// or else how long the overshoot has to be before it is worth asking again.
    #[inline(always)]
    fn check<S: Shape>(
        &mut self,
        walker: Walker<'_, S>,
        last_match: Place,
        now: Place,
    ) -> Option<usize> {
        Some(usize::MAX)
    }

    /// Notes that an attempt found nothing from `last_match` until it stopped at `stop`.
    #[inline(always)]
    fn remember<S: Shape>(
        &mut self,
        walker: Walker<'_, S>,
        last_match: Place,
        stop: Place,
        draft: Self::Draft,
    ) {
    }

    /// The verdict of a context that started at `first` and is undecided `now`, if it is known.
    #[inline(always)]
    fn recall_context<S: Shape>(
        &self,
        draft: &mut Self::Draft,
        walker: &Walker<'_, S>,
        first: Place,
        now: Place,
    ) -> Option<Verdict> {
        None
    }

    /// Notes the verdict of a context that has been through `recall_context`.
    #[inline(always)]
    fn note_context<S: Shape>(
        draft: &mut Self::Draft,
        walker: &Walker<'_, S>,
        first: Place,
        verdict: Verdict,
    ) {
    }

    /// Takes in the draft, once it is sure that the token reaches as far as its contexts start.
    #[inline(always)]
    fn keep(&mut self, draft: &mut Self::Draft) {}

    /// Prepares for the window to lose its first `len` bytes.
    #[inline(always)]
    fn discard(&mut self, len: usize) {}
}

/// For a grammar whose attempts overshoot by a few symbols at most.
#[derive(Clone)]
pub struct NothingCarried;

impl Carried for NothingCarried {
    type Memory = Self;
    type Layer = NoLayer;
}

impl Memory for NothingCarried {
    const EMPTY: Self = Self;
    type Draft = ();
}
