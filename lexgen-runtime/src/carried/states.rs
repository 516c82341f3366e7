//! The states that are carried at one offset, each with its verdict.

use super::words::Words;
use crate::contexts::candidates;
use crate::core::table::memory::{SHORT, Verdict};
use crate::core::table::numbers::byte;
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Accepts, Place, Shape, Walker};
use crate::count::{Event, count};

/// Two bits for each state that can overshoot, one for each verdict.
#[derive(Clone)]
pub struct States<W> {
    bits: W,
    /// Where they stand. They catch up when they are needed, so whatever else moves the scanner, be it
    /// the hot path, `bump` or `seek`, can leave them alone.
    pub offset: usize,
}

impl<W: Words> States<W> {
    pub const EMPTY: Self = Self {
        bits: W::EMPTY,
        offset: 0,
    };

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.bits.is_clear()
    }

    /// The verdict of a state at [`offset`](Self::offset), if it is known.
    #[inline(always)]
    pub fn verdict<S: Shape>(&self, walker: &Walker<'_, S>, state: StateId) -> Option<Verdict> {
        let is_known = |&verdict: &Verdict| {
            bit(walker, state, verdict).is_some_and(|bit| self.bits.contains(bit))
        };
        let holds = walker.has_long_contexts().then_some(Verdict::Holds);
        Some(Verdict::Fails)
            .filter(is_known)
            .or(holds.filter(is_known))
    }

    /// Adds a state. If the others wait ahead of it, it is taken to them.
    #[inline(never)]
    pub fn add<S: Shape>(&mut self, walker: &Walker<'_, S>, place: Place, verdict: Verdict) {
        self.catch_up(walker, place.offset);
        let mut new = Self {
            bits: W::EMPTY,
            offset: place.offset,
        };
        new.insert(walker, place.state, verdict);
        new.catch_up(walker, self.offset);
        new.bits.bits().for_each(|bit| self.bits.insert(bit));
    }

    /// The verdict of an attempt that starts at `first` and is alive `now`, if it meets a carried
    /// state of its group early enough that finding out takes a quarter of the steps that the attempt has.
    #[inline(never)]
    pub fn recall<S: Shape>(
        &mut self,
        walker: &Walker<'_, S>,
        first: Place,
        now: Place,
    ) -> Option<Verdict> {
        self.catch_up(walker, first.offset);
        let (table, mut count) = (walker.table(), 0);
        let group_of = |bit: usize| byte(table.groups, bit / 2);
        let group = bit(walker, now.state, Verdict::Fails).map_or(0, group_of);
        let mut ahead = Self {
            bits: W::EMPTY,
            offset: self.offset,
        };
        for bit in self.bits.bits() {
            if group == 0 || group_of(bit) == 0 || group_of(bit) == group {
                ahead.bits.insert(bit);
                count += 1;
            }
        }
        let share = (now.offset - first.offset).checked_div(4 * count)?;
        let probe = walker.advance(first, first.offset + share);
        ahead.catch_up(walker, probe.offset);
        ahead
            .verdict(walker, probe.state)
            .filter(|_| ahead.offset == probe.offset)
    }

    /// Steps every state to `goal`, unless they are there or beyond.
    #[inline(never)]
    pub fn catch_up<S: Shape>(&mut self, walker: &Walker<'_, S>, goal: usize) {
        while self.offset < goal {
            let from = self.offset;
            // Where contexts can start on the way, all have to go a symbol at a time.
            let is_stepped =
                (walker.has_long_contexts() || goal - from <= SHORT) && !self.is_empty();
            let symbol = is_stepped.then(|| walker.symbol(from)).flatten();
            self.offset = symbol.map_or(goal, |(_, len)| from + len);
            let mut moved = Self {
                bits: W::EMPTY,
                offset: self.offset,
            };
            for bit in self.bits.bits() {
                let state = StateId((walker.table().counts.first_overshooting + bit / 2) as u16);
                let place = match symbol {
                    Some((class, _)) => {
                        count(Event::AdvanceStep);
                        Place {
                            state: walker.next(state, class),
                            offset: self.offset,
                        }
                    }
                    None => walker.advance(
                        Place {
                            state,
                            offset: from,
                        },
                        goal,
                    ),
                };
                if place.offset == self.offset {
                    moved.insert(
                        walker,
                        place.state,
                        if bit % 2 == 0 {
                            Verdict::Fails
                        } else {
                            Verdict::Holds
                        },
                    );
                    moved.add_failed_contexts(walker, place);
                }
            }
            *self = moved;
        }
    }

    /// An attempt that failed was refused by every context that it asked on the way. Those start
    /// beyond the token's end, where its draft was dropped, so they are recovered from the attempt.
    #[inline(always)]
    fn add_failed_contexts<S: Shape>(
        &mut self,
        walker: &Walker<'_, S>,
        Place { state, offset }: Place,
    ) {
        if walker.has_long_contexts()
            && offset < walker.window.bytes.len()
            && let Accepts::Candidates(index) = walker.accepts(state, walker.ahead(offset))
        {
            let all = candidates(walker, walker.table().candidates.get(index..), offset);
            for first in all.map_while(|(context, _)| context) {
                self.insert(walker, first.state, Verdict::Fails);
            }
        }
    }

    #[inline(always)]
    fn insert<S: Shape>(&mut self, walker: &Walker<'_, S>, state: StateId, verdict: Verdict) {
        if let Some(bit) = bit(walker, state, verdict) {
            self.bits.insert(bit);
        }
    }
}

/// A state has none unless it can overshoot.
#[inline(always)]
pub fn bit<S: Shape>(walker: &Walker<'_, S>, state: StateId, verdict: Verdict) -> Option<usize> {
    let counts = &walker.table().counts;
    let index = usize::from(state.0).wrapping_sub(counts.first_overshooting);
    (index < counts.overshooting).then(|| 2 * index + verdict as usize)
}
