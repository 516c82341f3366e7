//! Longest match on the table: read until no rule can go on, and fall back to the last match.

use super::memory::{Memory, SHORT};
use super::parts::StateId;
use super::walker::{Accepts, Entry, Matches, Neighbor, Place, Shape, Walker};
use crate::contexts;
use crate::core::action::Action;
use crate::core::source::BYTE_ORDER_MARK;
use crate::count::{Event, count};
use crate::unchecked::unlikely;

/// The action and the end of a match or an error; or where an attempt stood when a partial window
/// ended, and more input could still change what comes of it.
pub type Scanned = Result<(Action, usize), Place>;

/// The item at `start`. A byte-order mark that no rule takes is a skip.
#[inline(always)]
pub fn scan<S: Shape, M: Memory>(
    walker: Walker<'_, S>,
    memory: &mut M,
    mode: Entry,
    start: usize,
) -> Scanned {
    count(Event::TableScan);
    if start >= walker.window.bytes.len() {
        unlikely();
        return Ok((Action::END, start));
    }
    let mut behind = walker.behind(start);
    if walker.neighbors() > 1
        && start == BYTE_ORDER_MARK.len()
        && is_mark_skipped::<S, M>(&{ walker })?
    {
        behind = Neighbor::EDGE;
    }
    let first = Place {
        state: walker.start(mode, behind),
        offset: start,
    };
    match Attempt::new(first).finish(walker, memory)? {
        (Action::NO_MATCH, _) if start == 0 && has_mark(&{ walker }) => {
            Ok((Action::SKIP, BYTE_ORDER_MARK.len()))
        }
        found => Ok(found),
    }
}

#[cold]
#[inline(never)]
fn has_mark<S: Shape>(walker: &Walker<'_, S>) -> bool {
    walker.table().counts.skips_byte_order_mark && walker.window.starts_with_byte_order_mark()
}

/// After a mark that no rule takes, the text starts afresh. Asking again, where a flag could remember,
/// makes that so after a `seek` too. The mark was met in `Main`, whatever mode has been entered since.
#[cold]
pub fn is_mark_skipped<S: Shape, M: Memory>(walker: &Walker<'_, S>) -> Result<bool, Place> {
    let first = Place {
        state: walker.start(Entry(0), Neighbor::EDGE),
        offset: 0,
    };
    let is_untaken = |action: Action| {
        action == Action::NO_MATCH || action.0 as usize + 1 == walker.table().counts.unmatched
    };
    Ok(has_mark(walker) && is_untaken(Attempt::new(first).finish(*walker, &mut { M::EMPTY })?.0))
}

/// One try from a token's start. Calls get a copy of the walker, so that its own can stay in registers.
struct Attempt {
    start: usize,
    now: Place,
    last_match: Place,
    /// That of the last match, or `NO_MATCH`.
    action: Action,
}

/// Why an attempt has stopped reading.
enum Stopped {
    /// No rule can go on.
    Finished,
    AtEndOfWindow,
    /// It has overshot as far as it may without asking the memory.
    AtLimit,
}

impl Attempt {
    #[inline(always)]
    fn new(first: Place) -> Self {
        Self {
            start: first.offset,
            now: first,
            last_match: first,
            action: Action::NO_MATCH,
        }
    }

    /// Reads until no rule can go on, or the memory knows that none will match.
    #[inline(always)]
    fn finish<S: Shape, M: Memory>(mut self, walker: Walker<'_, S>, memory: &mut M) -> Scanned {
        let (mut limit, mut draft) = (usize::MAX, M::Draft::default());
        if memory.is_carrying() {
            unlikely();
            limit = memory.prepare(walker, self.start);
        }
        loop {
            match self.read(walker, memory, &mut draft, limit)? {
                Stopped::Finished => break,
                Stopped::AtEndOfWindow if { walker }.is_open(self.now.state) => {
                    return Err(self.now);
                }
                Stopped::AtEndOfWindow => break,
                Stopped::AtLimit => match memory.check(walker, self.last_match, self.now) {
                    Some(overshoot) => {
                        limit = self.last_match.offset.saturating_add(overshoot);
                        if limit - self.now.offset > SHORT {
                            // A long overshoot is quicker in a loop that has no match to look after.
                            self.now =
                                { walker }.advance_to(self.now, limit, Matches::StoppedBefore);
                        }
                    }
                    None => break,
                },
            }
        }
        if self.action == Action::NO_MATCH {
            unlikely();
            if S::USES.long_contexts {
                memory.keep(&mut draft);
            }
            // An error takes at least one symbol.
            let first_len = { walker }.symbol(self.start).map_or(1, |(_, len)| len);
            return Ok((
                Action::NO_MATCH,
                self.now.offset.max(self.start + first_len),
            ));
        }
        memory.remember(walker, self.last_match, self.now, draft);
        Ok((self.action, self.last_match.offset))
    }

    /// The table's inner loop.
    #[inline(always)]
    fn read<S: Shape, M: Memory>(
        &mut self,
        walker: Walker<'_, S>,
        memory: &mut M,
        draft: &mut M::Draft,
        limit: usize,
    ) -> Result<Stopped, Place> {
        let bytes = walker.window.bytes;
        while let Some(&byte) = bytes.get(self.now.offset) {
            count(Event::TableStep);
            let (class, len) = walker.symbol_starting_with(byte, self.now.offset, Walker::decode);
            let state = walker.next(self.now.state, class);
            if state == StateId::DEAD {
                return Ok(Stopped::Finished);
            }
            self.now = Place {
                state,
                offset: self.now.offset + len,
            };
            let action = match walker.accepts(state, walker.ahead(self.now.offset)) {
                Accepts::Always(action) => action,
                Accepts::Candidates(index) => {
                    unlikely();
                    contexts::choose(&{ walker }, memory, draft, index, self.now)?
                }
            };
            // Without a match the attempt goes on even if it is doomed: its error takes all that it reads.
            let mut head = bytes;
            if limit < bytes.len() && action == Action::NO_MATCH && self.action != Action::NO_MATCH
            {
                unlikely();
                if self.now.offset >= limit {
                    return Ok(Stopped::AtLimit);
                }
                head = &bytes[..limit];
            }
            if len == 1 {
                self.now.offset = walker.pass_run(state, head, self.now.offset);
            }
            if action != Action::NO_MATCH {
                (self.last_match, self.action) = (self.now, action);
                if S::USES.long_contexts {
                    memory.keep(draft);
                }
            }
            // With assertions, what a state accepts at the end of a partial window is still open.
            if usize::from(state.0) >= walker.table().counts.first_dead_end
                && walker.neighbors() == 1
            {
                return Ok(Stopped::Finished);
            }
        }
        unlikely();
        Ok(Stopped::AtEndOfWindow)
    }
}
