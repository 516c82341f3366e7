//! The searches that are known to fail throughout one stretch of the input.

use super::words::Words;
use crate::core::source::Extent;
use crate::core::table::memory::SHORT;
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Place, Shape, Walker};

/// A bit for each search that fails if it is entered at any offset from `from` to `until`.
#[derive(Clone)]
pub struct Searches<W> {
    bits: W,
    from: usize,
    until: usize,
    /// The first of the bits, if the stretch reaches to the end of the input.
    to_the_end: u32,
}

impl<W: Words> Searches<W> {
    pub const EMPTY: Self = Self {
        bits: W::EMPTY,
        from: 0,
        until: 0,
        to_the_end: 0,
    };

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.bits.is_clear()
    }

    /// Those that fail wherever a token at `start` enters them.
    #[inline(always)]
    pub fn for_hot_path(&self, start: usize) -> u32 {
        if start >= self.from {
            self.to_the_end
        } else {
            0
        }
    }

    #[inline(always)]
    pub fn fails<S: Shape>(&self, walker: &Walker<'_, S>, now: Place) -> bool {
        (self.from..=self.until).contains(&now.offset)
            && index(walker, now.state).is_some_and(|index| self.bits.contains(index))
    }

    /// Notes the search that a failed attempt entered soon after `last_match`, if it did, and if that
    /// is news about the same stretch. The attempt has read all that it could, up to `stop`.
    #[inline(always)]
    pub fn add<S: Shape>(
        &mut self,
        walker: &Walker<'_, S>,
        last_match: Place,
        stop: usize,
    ) -> bool {
        self.forget_before(last_match.offset);
        let mut now = last_match;
        while now.offset < stop.min(last_match.offset + 2 * SHORT) {
            let before = now.offset;
            now = walker.advance(now, before + 1);
            if now.offset == before {
                break;
            }
            let Some(index) = index(walker, now.state) else {
                continue;
            };
            if !self.is_empty() && (self.until != stop || self.bits.contains(index)) {
                break;
            }
            self.bits.insert(index);
            (self.from, self.until) = (self.from.max(now.offset), stop);
            if stop == walker.window.bytes.len() && walker.window.extent == Extent::Whole {
                self.to_the_end = self.bits.as_ref().first().map_or(0, |&word| word as u32);
            }
            return true;
        }
        false
    }

    /// Whether they are known to fail as far as `offset`.
    #[inline(always)]
    pub fn reach(&self, offset: usize) -> bool {
        offset <= self.until
    }

    #[inline(always)]
    pub fn forget_before(&mut self, offset: usize) {
        if !self.reach(offset) {
            *self = Self::EMPTY;
        }
    }

    /// Prepares for the window to lose its first `len` bytes.
    pub fn discard(&mut self, len: usize) {
        self.forget_before(len);
        (self.from, self.until) = (
            self.from.saturating_sub(len),
            self.until.saturating_sub(len),
        );
    }
}

#[inline(always)]
fn index<S: Shape>(walker: &Walker<'_, S>, state: StateId) -> Option<usize> {
    let counts = &walker.table().counts;
    let index = usize::from(state.0).wrapping_sub(counts.first_overshooting);
    (S::USES.searches && index < counts.searches).then_some(index)
}
