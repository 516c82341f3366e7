//! The memory of a grammar that can overshoot: when to ask its states and searches, and what to add.

use super::searches::Searches;
use super::states::{States, bit};
use super::words::Words;
use crate::core::table::memory::{Carried, Memory, SHORT, Verdict};
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Place, Shape, Walker};
use crate::count::{Event, count};
use crate::layer::NoLayer;
use crate::unchecked::unlikely;

#[derive(Clone)]
pub struct Remembered<W> {
    /// Whether the others hold anything, so that a token need not look at all of their words.
    is_carrying: bool,
    /// How many bytes of an overshoot are checked one by one.
    checked_bytes: usize,
    states: States<W>,
    searches: Searches<W>,
}

impl<W: Words> Carried for W {
    type Memory = Remembered<W>;
    type Layer = NoLayer;
}

impl<W: Words> Memory for Remembered<W> {
    const EMPTY: Self = Self {
        is_carrying: false,
        checked_bytes: SHORT,
        states: States::EMPTY,
        searches: Searches::EMPTY,
    };

    /// A copy of the states that has gone on to where a context starts, with that context added.
    type Draft = Option<States<W>>;

    #[inline(always)]
    fn is_carrying(&self) -> bool {
        size_of::<W>() > 0 && self.is_carrying
    }

    #[inline(always)]
    fn failed_searches(&self, start: usize) -> u32 {
        self.searches.for_hot_path(start)
    }

    #[inline(always)]
    fn prepare<S: Shape>(&mut self, walker: Walker<'_, S>, start: usize) -> usize {
        if self.states.is_empty() && self.searches.reach(start) {
            return start;
        }
        self.move_to(&{ walker }, start);
        // It cannot meet the states before it has come as far as they have.
        if self.searches.is_empty() {
            self.states.offset
        } else {
            start
        }
    }

    #[inline(always)]
    fn check<S: Shape>(
        &mut self,
        walker: Walker<'_, S>,
        last_match: Place,
        now: Place,
    ) -> Option<usize> {
        if self.searches.fails(&walker, now) {
            count(Event::FailedSearch);
            return None;
        }
        self.check_states(&{ walker }, last_match, now)
    }

    #[inline(always)]
    fn remember<S: Shape>(
        &mut self,
        walker: Walker<'_, S>,
        last_match: Place,
        stop: Place,
        draft: Self::Draft,
    ) {
        let has_asked_far = S::USES.long_contexts && draft.is_some();
        if size_of::<W>() > 0 && (stop.offset - last_match.offset > SHORT || has_asked_far) {
            unlikely();
            self.add(&{ walker }, last_match, (!has_asked_far).then_some(stop));
        }
    }

    fn recall_context<S: Shape>(
        &self,
        draft: &mut Self::Draft,
        walker: &Walker<'_, S>,
        first: Place,
        now: Place,
    ) -> Option<Verdict> {
        let states = draft.get_or_insert_with(|| self.states.clone());
        let verdict = states.recall(walker, first, now)?;
        count(Event::KnownContext);
        Some(verdict)
    }

    fn note_context<S: Shape>(
        draft: &mut Self::Draft,
        walker: &Walker<'_, S>,
        first: Place,
        verdict: Verdict,
    ) {
        if let Some(states) = draft {
            states.add(walker, first, verdict);
        }
    }

    #[inline(always)]
    fn keep(&mut self, draft: &mut Self::Draft) {
        if let Some(states) = draft.take() {
            self.is_carrying |= !states.is_empty();
            self.states = states;
        }
    }

    fn discard(&mut self, len: usize) {
        match self.states.offset.checked_sub(len) {
            Some(offset) => self.states.offset = offset,
            None => self.states = States::EMPTY,
        }
        self.searches.discard(len);
    }
}

impl<W: Words> Remembered<W> {
    #[inline(never)]
    fn check_states<S: Shape>(
        &mut self,
        walker: &Walker<'_, S>,
        last_match: Place,
        now: Place,
    ) -> Option<usize> {
        let overshoot = now.offset - last_match.offset;
        if overshoot > self.checked_bytes {
            let Some(_) = self.states.recall(walker, last_match, now) else {
                return Some(overshoot.saturating_mul(2));
            };
            count(Event::LateMeeting);
            // The next attempt is likely to meet as late. But the states wait as far ahead as they are
            // checked, and every attempt has to reach them, so the grammar's size has to bound this.
            let most = size_of::<char>() * walker.table().counts.overshooting;
            self.checked_bytes = self.checked_bytes.max(most.min(2 * self.checked_bytes));
            return None;
        }
        if bit(walker, now.state, Verdict::Fails).is_some() && !self.states.is_empty() {
            self.states.catch_up(walker, now.offset);
            if self.states.offset == now.offset && self.states.verdict(walker, now.state).is_some()
            {
                count(Event::EarlyMeeting);
                return None;
            }
        }
        Some(overshoot + 1)
    }

    #[inline(never)]
    fn move_to<S: Shape>(&mut self, walker: &Walker<'_, S>, start: usize) {
        // After a move back, nothing is remembered between the scanner and states that wait ahead,
        // which can cost the square of the gap. Forgetting them can cost the rest of the input.
        let gap = self.states.offset.saturating_sub(start);
        let rest = walker.window.bytes.len().saturating_sub(start);
        if self.states.is_empty()
            || (gap > 2 * self.checked_bytes && gap.saturating_mul(gap) > rest)
        {
            self.states = States::EMPTY;
        } else {
            self.states.catch_up(walker, start);
        }
        self.searches.forget_before(start);
        self.is_carrying = !self.states.is_empty() || !self.searches.is_empty();
    }

    /// `stop` is given if the attempt has asked no context that has to be recovered from it.
    #[inline(never)]
    fn add<S: Shape>(&mut self, walker: &Walker<'_, S>, last_match: Place, stop: Option<Place>) {
        let has_met = |stop: &Place| {
            stop.offset == self.states.offset && self.states.verdict(walker, stop.state).is_some()
        };
        if stop.as_ref().is_some_and(has_met) {
            return;
        }
        // One that was stopped by what is known has not shown how far a search fails.
        let has_read_all = |stop: &Place| {
            let next = walker.symbol(stop.offset);
            next.is_none_or(|(class, _)| walker.next(stop.state, class) == StateId::DEAD)
        };
        let stop = stop.filter(|stop| S::USES.searches && has_read_all(stop));
        if !stop.is_some_and(|stop| self.searches.add(walker, last_match, stop.offset)) {
            if self.states.is_empty() {
                self.states = States::EMPTY;
            }
            self.states.add(walker, last_match, Verdict::Fails);
        }
        self.is_carrying = !self.states.is_empty() || !self.searches.is_empty();
    }
}
