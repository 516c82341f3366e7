//! How a scanner advances: find a match, change modes, make an item, and go round again after a
//! skip. It is a loop and never a recursion, so the stack stays flat in a debug build too.
//!
//! Nothing here trusts the generated code: a wrong offset can make `slice` panic, but no more.

use crate::action::{Action, Flow};
use crate::count::{Event, count};
use crate::hot::{Situation, unlikely};
use crate::scanner::State;
use crate::source::Extent;
use crate::table::Carried;
use crate::{LexErrorKind, Lexer, Mode, Modes, Scanner};

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    // What is inlined here is small. All that grows with the grammar is in functions which the
    // optimizer folds into a lone caller and shares among many. The hot path never sees the scanner,
    // so the scanner's fields can stay in registers either way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let item = loop {
            let action = self.state.find::<T>(self.source, &self.extras);
            if let Some(token) = plain_token(action) {
                break Some(Ok(token));
            }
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

/// Finding a match needs no `Scanner`, so a stream lends one its window only to make an item.
impl<M: Mode, C: Carried> State<M, C> {
    /// Moves to the next match, and applies its mode action.
    #[inline(always)]
    pub(crate) fn find<'s, T>(&mut self, source: &T::Source, extras: &T::Extras) -> Action
    where
        T: Lexer<'s, Mode = M, __Carried = C>,
    {
        let action = self.find_by_any_path::<T>(source, extras);
        if !T::__HAS_CALLBACKS {
            join_paths();
        }
        action
    }

    #[inline(always)]
    fn find_by_any_path<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        let situation = Situation {
            mode: self.modes.current().__index(),
            is_carrying: self.memory.is_carrying(),
        };
        let (bytes, mut start) = (source.as_ref(), self.end);
        let (action, mut end) = T::__hot_path(bytes, start, &mut start, situation);
        let mut action = Action(action);
        // What reaches the end of a partial window might have gone on.
        let is_cut_short = end == bytes.len() && {
            unlikely();
            self.extent == Extent::Partial
        };
        if action.0 < T::__PLAIN_ACTIONS && !is_cut_short {
            count(Event::HotToken);
            (self.start, self.end) = (start, end);
            return action;
        }
        if action == Action::UNDECIDED || is_cut_short {
            unlikely();
            let (table, window) = (T::__table(extras), self.window(source));
            (action, end) = self.memory.scan(table, &window, situation.mode, start);
        } else {
            count(Event::HotToken);
        }
        (self.start, self.end) = (start, end);
        self.apply_mode_action::<T>(extras, action)
    }

    /// Changes the modes as the match says. It returns the action, unless the stack overflows.
    #[inline(always)]
    pub(crate) fn apply_mode_action<'s, T: Lexer<'s>>(
        &mut self,
        extras: &T::Extras,
        action: Action,
    ) -> Action {
        match T::__mode_action(extras, action) {
            Some(change) if self.change_mode(change).is_err() => Action::OVERFLOW,
            _ => action,
        }
    }
}

/// The token of an action that only makes a unit variant.
#[inline(always)]
pub(crate) fn plain_token<'s, T: Lexer<'s>>(action: Action) -> Option<T> {
    if action.0 >= T::__PLAIN_ACTIONS {
        return None;
    }
    let token = T::__unit(action)?;
    if T::__HAS_CALLBACKS {
        join_paths();
    }
    Some(token)
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Makes an item of a match that has no [`plain_token`].
    #[inline(always)]
    pub(crate) fn act(&mut self, action: Action) -> Flow<T, T::Error> {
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
                if !Modes::<T::Mode>::HAS_STACK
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
