//! `unmatched`. lexgen-codegen gives its modes two rules of the lowest rank: any one symbol, and a run
//! of those that start no rule. So every attempt has a match to fall back to, and the carried states
//! keep it linear where rules start everywhere and fail late. What is left to do is to join those matches.

use super::progress::Waiting;
use super::table::Expected;
use crate::core::action::{Action, Flow};
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Extent;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Whether the match is a leading byte-order mark, which no rule has taken.
    #[inline(always)]
    pub(super) fn is_skipped_mark(&self) -> bool {
        self.state.start == 0
            && T::__table(&self.extras).counts.skips_byte_order_mark
            && self.window().starts_with_byte_order_mark()
    }

    /// Extends the last match up to the next of another rule, which then waits for its turn.
    #[inline(never)]
    pub(super) fn extend_unmatched(
        &mut self,
        action: Action,
        expected: Expected,
    ) -> Result<(), Flow<T, T::Error>> {
        let (start, first_end, after) = (self.state.start, self.state.end, self.progress().after);
        self.state.end = self.resumed(action).0;
        // The rules that can end it are those that are active after it.
        if !expected.may_be_quiet() {
            self.progress().after = expected.class;
        }
        let (end, next) = loop {
            let from = self.state.end;
            let next = self.state.find_ahead::<T>(self.source, &self.extras);
            if self.state.start != from || !self.roles().expected(next).is_unmatched() {
                break (from, next);
            }
        };
        let waiting = Waiting {
            from: self.in_input(end),
            entry: Some(self.state.entry::<T>(&self.extras)),
            action: next,
            span: [self.state.start, self.state.end].map(|offset| self.in_input(offset)),
        };
        let is_undecided =
            next == Action::END && self.state.start == end && self.state.extent == Extent::Partial;
        (
            self.state.start,
            self.state.suspended,
            self.progress().after,
        ) = (start, None, after);
        if is_undecided {
            self.state.end = first_end;
            return Err(self.pause(action, (end, 0)));
        }
        self.state.end = end;
        self.progress().waiting = Some(waiting).filter(|_| next != Action::END);
        Ok(())
    }
}
