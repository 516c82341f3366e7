//! How a scanner advances: find a match, change modes, make an item, and go round again after a
//! skip. It is a loop and never a recursion, so the stack stays flat in a debug build too.
//!
//! Nothing here trusts the generated code: a wrong offset can make `slice` panic, but no more.

use crate::action::{Action, Flow};
use crate::count::{Event, count};
use crate::hot::{Situation, unlikely};
use crate::source::Extent;
use crate::table::Memory;
use crate::{LexErrorKind, Lexer, Mode, Scanner};

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    // What is inlined here is small. All that grows with the grammar is in functions which the
    // optimizer folds into a lone caller and shares among many. The hot path never sees the scanner,
    // so the scanner's fields can stay in registers either way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let item = loop {
            let action = self.find();
            match self.act(action) {
                Flow::Emit(item) => break Some(item),
                Flow::Skip => {}
                Flow::Stop => {
                    // A callback that lexes ahead in a stream has to be called again.
                    self.need_more(1);
                    break None;
                }
            }
        };
        if T::__HAS_CALLBACKS {
            join_paths();
        }
        item
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Moves to the next match, and applies its mode action.
    #[inline(always)]
    pub(crate) fn find(&mut self) -> Action {
        let action = self.find_by_any_path();
        if !T::__HAS_CALLBACKS {
            join_paths();
        }
        action
    }

    #[inline(always)]
    fn find_by_any_path(&mut self) -> Action {
        let situation = Situation {
            mode: self.mode().__index(),
            carried: self.state.memory.carried(),
        };
        let (bytes, mut start) = (self.source.as_ref(), self.state.end);
        let (action, mut end) = T::__hot_path(bytes, start, &mut start, situation);
        let mut action = Action(action);
        // What reaches the end of a partial window might have gone on.
        let is_cut_short = end == bytes.len() && {
            unlikely();
            self.state.extent == Extent::Partial
        };
        if action.0 < T::__PLAIN_ACTIONS && !is_cut_short {
            count(Event::HotToken);
            (self.state.start, self.state.end) = (start, end);
            return action;
        }
        if action == Action::UNDECIDED || is_cut_short {
            unlikely();
            (action, end) = self.scan_table(situation.mode, start);
        } else {
            count(Event::HotToken);
        }
        (self.state.start, self.state.end) = (start, end);
        match T::__mode_action(&self.extras, action) {
            Some(change) if self.state.modes.apply(change).is_err() => Action::OVERFLOW,
            _ => action,
        }
    }

    #[inline(always)]
    fn scan_table(&mut self, mode: u8, start: usize) -> (Action, usize) {
        // The memory is moved out and back. Lending it would take the scanner's address.
        let mut memory = core::mem::replace(&mut self.state.memory, Memory::new());
        let found = memory.scan(T::__table(&self.extras), &self.window(), mode, start);
        self.state.memory = memory;
        found
    }

    /// Makes an item of the match.
    #[inline(always)]
    pub(crate) fn act(&mut self, action: Action) -> Flow<T, T::Error> {
        if action.0 < T::__PLAIN_ACTIONS
            && let Some(token) = T::__unit(action)
        {
            if T::__HAS_CALLBACKS {
                join_paths();
            }
            return Flow::Emit(Ok(token));
        }
        match action {
            Action(..Action::FIRST_RESERVED) => T::__act(self, action),
            Action::SKIP => Flow::Skip,
            _ => self.stop_or_fail(action),
        }
    }

    #[inline(always)]
    fn stop_or_fail(&mut self, action: Action) -> Flow<T, T::Error> {
        unlikely();
        let kind = match action {
            Action::END => {
                let has_stack = size_of::<<T::Mode as Mode>::__Stack>() > 0;
                if !has_stack
                    || self.state.extent == Extent::Partial
                    || self.state.ended
                    || self.modes().depth() == 0
                {
                    return Flow::Stop;
                }
                self.state.ended = true;
                LexErrorKind::UnclosedMode
            }
            Action::OVERFLOW => LexErrorKind::ModeOverflow,
            _ => LexErrorKind::NoMatch,
        };
        self.fail(kind)
    }

    #[inline]
    pub(crate) fn fail(&mut self, kind: LexErrorKind) -> Flow<T, T::Error> {
        let error = self.lex_error(kind);
        Flow::Emit(Err(T::__error(self, error)))
    }
}

/// Emits no instruction, but is too heavy for the optimizer to copy into each path that leads here.
///
/// A `match` from one constant to another becomes a look-up, or nothing at all, only if its arms
/// meet before anything else joins them. Otherwise it stays a jump that is as hard to predict as the
/// tokens. That goes for the `match` that makes a token, and for the user's own on the item. One
/// join before both is enough, unless a callback can move the span in between.
#[inline(always)]
fn join_paths() {
    use core::hint::black_box;
    black_box(());
    black_box(());
    black_box(());
    black_box(());
}
