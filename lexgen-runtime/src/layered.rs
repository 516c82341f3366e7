//! The [`Layer`] of a grammar that has closers or roles.

use crate::carried::words::Words;
use crate::core::table::memory::Carried;
use crate::layer::{Layer, Parts, Paused};
use crate::roles::progress::Progress;
use core::marker::PhantomData;

/// What generated code names in place of `C`. `W` is the closers' memory, and `DEPTHS` is one more than
/// the most blocks.
pub struct Layered<C, W, const DEPTHS: usize>(PhantomData<(C, W)>);

impl<C: Carried, W: Words, const DEPTHS: usize> Carried for Layered<C, W, DEPTHS> {
    type Memory = C::Memory;
    type Layer = Kept<W, DEPTHS>;
}

#[derive(Clone)]
pub struct Kept<W, const DEPTHS: usize> {
    progress: Progress,
    paused: Option<Paused>,
    words: W,
    blocks: [u32; DEPTHS],
}

impl<W: Words, const DEPTHS: usize> Layer for Kept<W, DEPTHS> {
    const EMPTY: Self = Self {
        progress: Progress::START,
        paused: None,
        words: W::EMPTY,
        blocks: [0; DEPTHS],
    };

    #[inline(always)]
    fn progress(&self) -> &Progress {
        &self.progress
    }

    #[inline(always)]
    fn parts(&mut self) -> Parts<'_> {
        Parts {
            paused: &mut self.paused,
            progress: &mut self.progress,
            blocks: &mut self.blocks,
        }
    }

    #[inline(always)]
    fn word(&mut self, index: usize) -> Option<&mut u64> {
        self.words.word_mut(index)
    }

    #[inline(always)]
    fn restart(&mut self, line_start: Option<u64>) {
        self.progress.restart(line_start);
    }

    #[inline(always)]
    fn take_over(&mut self, line_start: Option<u64>) {
        self.progress.take_over(line_start);
    }

    #[inline(always)]
    fn forget(&mut self) {
        (self.words, self.paused) = (W::EMPTY, None);
    }
}
