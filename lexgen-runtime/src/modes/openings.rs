//! Where the open modes were pushed. It is kept beside `Modes`, which editors store for each line
//! and compare, and it takes no room in a grammar that has no stack.

use super::stack::{MAX_MODE_DEPTH, Mode, Modes, SLOTS, Slots, Stack as _};

/// A slot holds the offset of a push, above the depth that it led to. That depth tells whose the
/// shared slot is, so a pop has nothing to do here.
#[derive(Clone, Copy)]
pub(crate) struct Openings<M: Mode>(Slots<M, u64>);

impl<M: Mode> Openings<M> {
    const DEPTH_BITS: u32 = MAX_MODE_DEPTH.ilog2() + 1;

    /// None is known.
    #[inline]
    pub fn new() -> Self {
        Self(M::__Stack::slots(0))
    }

    #[inline]
    fn slot(depth: usize) -> usize {
        depth.min(SLOTS).wrapping_sub(1)
    }

    /// Notes that a push at `offset` has led to `depth`.
    #[inline]
    pub fn record(&mut self, depth: usize, offset: u64) {
        if let Some(slot) = self.0.as_mut().get_mut(Self::slot(depth)) {
            *slot = offset << Self::DEPTH_BITS | depth as u64;
        }
    }

    /// Copies the slots of the first `N` levels.
    #[inline]
    pub fn copy_shallow<const N: usize>(&mut self, other: &Self) {
        if Modes::<M>::HAS_STACK {
            self.0.as_mut()[..N].copy_from_slice(&other.0.as_ref()[..N]);
        }
    }

    /// The slot and the offset of the push that led to `depth`.
    pub fn find(&self, depth: usize) -> Option<(usize, u64)> {
        let slot = Self::slot(depth);
        let value = *self.0.as_ref().get(slot)?;
        let is_this_depth = value % (1 << Self::DEPTH_BITS) == depth as u64;
        is_this_depth.then_some((slot, value >> Self::DEPTH_BITS))
    }

    /// The offset in each slot that is not empty, be its mode open or not.
    pub fn offsets(&self) -> impl Iterator<Item = Option<u64>> {
        let offset = |&value: &u64| (value != 0).then_some(value >> Self::DEPTH_BITS);
        self.0.as_ref().iter().map(offset)
    }
}
