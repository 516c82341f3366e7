//! How a scanner advances: find a match, change modes, make an item, and go round again after a
//! skip. It is a loop and never a recursion, so the stack stays flat in a debug build too.
//!
//! A parser asks for one token a call, and pays each time for every jump taken and every register
//! saved. So what `next` puts in its caller is a straight path for the common token, with no loop
//! out of which constants would be hoisted. Skips, the table and most callbacks are behind a call.
//!
//! Nothing here trusts the generated code: a wrong offset can make `slice` panic, but no more.

use super::action::{AT_END, Action, Flow};
use super::error::LexErrorKind;
use super::lexer::{HotPath, HotPathState, Lexer, Scanner};
use super::source::{Extent, Sealed as _};
use super::state::State;
use super::table::longest_match::scan;
use super::table::memory::{Carried, Memory as _};
use super::table::parts::{Table, Uses};
use super::table::walker::{Entry, Shape, Walker};
use crate::count::{Event, count};
use crate::layer::Layer as _;
use crate::modes::stack::{Mode, Modes};
use crate::unchecked::{join_paths, unlikely};
use core::marker::PhantomData;

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if T::__HAS_ROLES {
            self.item_with_roles()
        } else if T::__ONLY_UNIT_ACTIONS && !T::__HAS_CALLBACKS {
            self.unit_item()
        } else {
            self.any_item()
        }
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The item of a grammar that has only unit variants. No item has to come back through memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unit_item(&mut self) -> Option<Result<T, T::Error>> {
        let (mut action, mut start, mut end) =
            self.state.ask_hot_path::<T>(self.source, &self.extras);
        if action.0 >= Action::FIRST_RESERVED {
            unlikely();
            (self.state.start, self.state.end) = (start, end);
            action = self.pass_skips(action);
            (start, end) = (self.state.start, self.state.end);
        }
        // From one place, so that the optimizer sees the same span on every path from here.
        (self.state.start, self.state.end) = (start, end);
        join_paths();
        if action.0 >= T::__UNIT_ACTIONS {
            unlikely();
            return self.stop_or_fail(action).item();
        }
        T::__unit(action).map(Ok)
    }

    /// Goes on from the hot path's answer to a match that is no skip.
    #[inline(never)]
    fn pass_skips(&mut self, mut action: Action) -> Action {
        loop {
            action = self.state.settle::<T>(self.source, &self.extras, action);
            if action == Action::END {
                self.ask_stream_for_more();
            }
            if action != Action::SKIP {
                return action;
            }
            action = self.state.try_after_skip::<T>(self.source, &self.extras);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any_item(&mut self) -> Option<Result<T, T::Error>> {
        let mut action = self.state.try_hot_path::<T>(self.source, &self.extras);
        let item = 'item: {
            if action.0 >= T::__UNIT_ACTIONS {
                action = self.state.apply_mode_action::<T>(&self.extras, action);
                match T::__act_in_place(self, action) {
                    Flow::Emit(item) => break 'item Some(item),
                    Flow::Skip => action = Action::SKIP,
                    Flow::Stop => {}
                }
                unlikely();
                let mut flow = Flow::Stop;
                action = self.rare_item(action, &mut flow);
                if action.0 >= T::__UNIT_ACTIONS {
                    break 'item flow.item();
                }
                // It is still `Stop`.
                core::mem::forget(flow);
            }
            unit_token(action).map(Ok)
        };
        join_paths();
        item
    }

    /// Goes on from the hot path's answer, whose mode action has been applied, to the match of an item.
    /// Unless that is a unit variant, it makes the item too.
    #[inline(never)]
    fn rare_item(&mut self, mut action: Action, made: &mut Flow<T, T::Error>) -> Action {
        loop {
            if action.0 >= Action::FIRST_RESERVED {
                if action == Action::SKIP {
                    action = self.state.try_after_skip::<T>(self.source, &self.extras);
                }
                action = self.state.settle::<T>(self.source, &self.extras, action);
                if action.0 < T::__UNIT_ACTIONS {
                    return action;
                }
            }
            match self.act(action) {
                Flow::Skip => action = Action::SKIP,
                Flow::Stop => {
                    self.ask_stream_for_more();
                    return action;
                }
                item => {
                    core::mem::forget(core::mem::replace(made, item));
                    return action;
                }
            }
        }
    }

    /// A callback that lexes ahead in a stream, and runs out of input, has to be called again.
    #[inline(always)]
    fn ask_stream_for_more(&mut self) {
        self.need_more(1);
    }

    /// Makes an item of a match that has no [`unit_token`].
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
                    || self.state.modes.depth() == 0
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

/// Finding a match needs no `Scanner`, so a stream lends one its window only to make an item.
impl<M: Mode, C: Carried> State<M, C> {
    /// Moves to the hot path's match, or to the start of the token that it cannot decide.
    #[inline(always)]
    pub(crate) fn try_hot_path<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        let action;
        (action, self.start, self.end) = self.ask_hot_path::<T>(source, extras);
        action
    }

    /// The same after a skip. A front alone is not worth a second copy.
    #[inline(always)]
    fn try_after_skip<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        if T::__HOT_PATH == HotPath::FrontAtMost {
            self.start = self.end;
            return Action::UNDECIDED;
        }
        self.try_hot_path::<T>(source, extras)
    }

    /// The hot path's action, with its start and its end.
    #[inline(always)]
    fn ask_hot_path<'s, T: Lexer<'s>>(
        &self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> (Action, usize, usize) {
        let state = HotPathState {
            failed_searches: self.memory.failed_searches(self.end),
            mode: self.entry::<T>(extras),
            is_carrying: self.memory.is_carrying(),
        };
        let (bytes, mut start) = (source.as_ref(), self.end);
        let (mut action, end) = T::__hot_path(bytes, start, &mut start, state);
        if T::__HOT_PATH == HotPath::OfVersion1 && end == bytes.len() {
            action |= AT_END;
        }
        if action & !AT_END != Action::UNDECIDED.0 {
            count(Event::HotToken);
        }
        (Action(action), start, end)
    }

    /// The table's entry for the next match: the mode, unless the last item has a say.
    #[inline(always)]
    pub(crate) fn entry<'s, T: Lexer<'s>>(&self, extras: &T::Extras) -> u8 {
        let mode = self.modes.current().__index();
        if T::__HAS_ROLES {
            T::__roles(extras).start(mode, self.layer.progress().after)
        } else {
            mode
        }
    }

    /// [`decide`](Self::decide), and applies the match's mode action.
    #[inline(always)]
    pub(crate) fn settle<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
        action: Action,
    ) -> Action {
        let action = self.decide::<T>(source, extras, action);
        self.apply_mode_action::<T>(extras, action)
    }

    /// Has the table decide what the hot path has not.
    #[inline(always)]
    pub(crate) fn decide<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
        mut action: Action,
    ) -> Action {
        if action.0 >= Action::UNDECIDED.0 {
            if T::__HOT_PATH == HotPath::FrontAtMost {
                action = self.scan_table::<T>(source, extras);
            } else if action.0 & !AT_END != Action::UNDECIDED.0 && self.extent == Extent::Whole {
                // Only in a partial window might it have gone on.
                unlikely();
                action.0 &= !AT_END;
            } else {
                unlikely();
                action = self.scan_table_by_call::<T>(source, extras);
            }
        }
        if action == Action::NO_MATCH {
            let (window, mode) = (self.window(source), self.entry::<T>(extras));
            self.end = T::__error_end(extras, window, mode, self.start, self.end);
        }
        action
    }

    #[inline(never)]
    fn scan_table_by_call<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        self.scan_table::<T>(source, extras)
    }

    /// Moves to the table's match at `start`. With only a front to go back to, it passes skips too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan_table<'s, T: Lexer<'s>>(&mut self, source: &T::Source, extras: &T::Extras) -> Action {
        let walker = self.walker::<T>(source, extras);
        let (mode, mut start) = (self.entry::<T>(extras), self.start);
        loop {
            let scanned = scan(walker, &mut self.memory, Entry(mode.into()), start);
            let (action, end) = scanned.unwrap_or_else(|place| {
                self.suspended = Some(place);
                (Action::END, start)
            });
            let action = Action(T::__keyword(source.as_ref(), mode, start, (action.0, end)));
            if action != Action::SKIP || T::__HOT_PATH != HotPath::FrontAtMost {
                (self.start, self.end) = (start, end);
                return action;
            }
            start = end;
        }
    }

    #[inline(always)]
    pub(crate) fn walker<'a, 's, T: Lexer<'s>>(
        &self,
        source: &'a T::Source,
        extras: &'a T::Extras,
    ) -> Walker<'a, ShapeOf<'s, T>> {
        Walker {
            holder: extras,
            window: self.window(source),
        }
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

/// Each lexer has its own copy of the table's loop, with only the parts that it uses.
pub(crate) struct ShapeOf<'s, T>(PhantomData<(&'s (), T)>);

impl<'s, T: Lexer<'s>> Shape for ShapeOf<'s, T> {
    const USES: Uses = T::__USES;
    const IS_TEXT: bool = T::Source::IS_TEXT;

    type Holder = T::Extras;

    #[inline(always)]
    fn table(extras: &T::Extras) -> &Table<'_> {
        T::__table(extras)
    }
}

/// The token of an action that only makes a unit variant.
#[inline(always)]
pub(crate) fn unit_token<'s, T: Lexer<'s>>(action: Action) -> Option<T> {
    if action.0 >= T::__UNIT_ACTIONS {
        return None;
    }
    let token = T::__unit(action)?;
    join_paths();
    Some(token)
}
