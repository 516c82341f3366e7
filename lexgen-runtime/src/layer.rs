//! What a scanner keeps for closers and roles. A grammar with neither has [`NoLayer`], which takes no room.

use crate::roles::progress::Progress;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// How far the search for an item's end has come, when a stream's window ended first. The offsets count
/// from the start of the input, whose text never changes, so it cannot go stale.
#[derive(Clone, Copy)]
pub struct Paused {
    /// The action of the match that the item starts with, and the start and the end of that match.
    pub item: (u32, u64, u64),
    pub offset: u64,
    /// How many inner openers have yet to be closed.
    pub depth: usize,
}

/// All that can be changed of a layer, but for the closers' memory.
pub struct Parts<'l> {
    pub paused: &'l mut Option<Paused>,
    pub progress: &'l mut Progress,
    /// The depth of the text outside any block, and then that of each open block.
    pub blocks: &'l mut [u32],
}

/// The defaults are those of one that keeps nothing.
pub trait Layer: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const EMPTY: Self;

    #[inline(always)]
    fn progress(&self) -> &Progress {
        &Progress::START
    }

    fn parts(&mut self) -> Parts<'_> {
        unreachable!("only a lexer with a layer has closers or roles")
    }

    /// A word of the closers' memory.
    #[inline(always)]
    fn word(&mut self, _index: usize) -> Option<&mut u64> {
        None
    }

    /// Empties the closers' memory, and drops a paused search, whose offset a shorter window may not reach.
    #[inline(always)]
    fn forget(&mut self) {}

    /// After a `seek`, the end of the input is met anew. It is given the offset, if a line starts there.
    #[inline(always)]
    fn restart(&mut self, _line_start: Option<u64>) {}

    /// The same for a new layer, after a `morph`.
    #[inline(always)]
    fn take_over(&mut self, _line_start: Option<u64>) {}
}

#[derive(Clone)]
pub struct NoLayer;

impl Layer for NoLayer {
    const EMPTY: Self = Self;
}
