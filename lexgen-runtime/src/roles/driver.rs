//! How a scanner with roles advances.

use super::layout::{Made, put_aside};
use super::progress::{Line, Progress, Step, Waiting};
use super::table::{Roles, Variant};
use crate::core::action::{Action, Flow};
use crate::core::driver::unit_token;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::state::State;
use crate::core::table::memory::Carried;
use crate::layer::Layer as _;
use crate::modes::stack::{Mode, Top};
use crate::unchecked::unlikely;

/// In place of a match: an item of the line's indentation comes next.
const LAYOUT: Action = Action::UNDECIDED;

impl<M: Mode, C: Carried> State<M, C> {
    /// Moves to the next match, and applies its mode action.
    #[inline(always)]
    pub(crate) fn find_with_roles<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        let (here, entry) = (self.base + self.end as u64, self.entry::<T>(extras));
        let progress = self.layer.parts().progress;
        if matches!(progress.line, Line::Shifting | Line::Dedenting) {
            self.start = self.end;
            return LAYOUT;
        }
        let fits =
            |waiting: &Waiting| waiting.from == here && waiting.entry.is_none_or(|of| of == entry);
        let action = match progress.waiting.take().filter(fits) {
            Some(waiting) => {
                [self.start, self.end] = waiting.span.map(|offset| (offset - self.base) as usize);
                waiting.action
            }
            None => self.find_ahead::<T>(source, extras),
        };
        self.apply_mode_action::<T>(extras, action)
    }

    /// Moves to the next match, and leaves the modes alone.
    #[inline(always)]
    pub(super) fn find_ahead<'s, T: Lexer<'s>>(
        &mut self,
        source: &T::Source,
        extras: &T::Extras,
    ) -> Action {
        let action = self.try_hot_path::<T>(source, extras);
        self.decide::<T>(source, extras, action)
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    #[inline(always)]
    pub(super) fn roles(&self) -> &Roles<'_> {
        T::__roles(&self.extras)
    }

    #[inline(always)]
    pub(super) fn progress(&mut self) -> &mut Progress {
        self.state.layer.parts().progress
    }

    /// `next`. In an open line, the common token takes no call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn item_with_roles(&mut self) -> Option<Result<T, T::Error>> {
        let mut action = Action::SKIP;
        if !self.state.layer.progress().is_busy {
            action = self.state.try_hot_path::<T>(self.source, &self.extras);
            if action.0 < T::__UNIT_ACTIONS {
                if self.admit(self.roles().variant(Some(action.0 as u16))) {
                    return unit_token(action).map(Ok);
                }
                action = Action::SKIP;
            } else {
                action = self.state.apply_mode_action::<T>(&self.extras, action);
                match T::__act_in_place(self, action) {
                    Flow::Emit(item) if self.admit(self.variant_of(&item)) => return Some(item),
                    Flow::Emit(_) | Flow::Skip => action = Action::SKIP,
                    Flow::Stop => {}
                }
            }
        }
        unlikely();
        let mut made = None;
        match self.rare_step_with_roles(action, &mut made) {
            Step::Unit(action) => self.token_of(action).map(Ok),
            _ => made,
        }
    }

    /// Goes on from the hot path's answer in an open line, whose mode action has been applied.
    #[inline(never)]
    fn rare_step_with_roles(&mut self, mut action: Action, made: &mut Made<'s, T>) -> Step {
        loop {
            let modes_before = self.state.modes.top();
            if action == Action::SKIP {
                action = self.state.find_with_roles::<T>(self.source, &self.extras);
            } else if action.0 >= Action::FIRST_RESERVED {
                action = self.state.settle::<T>(self.source, &self.extras, action);
            }
            match self.step_with_roles(action, modes_before, made) {
                Step::Skip => action = Action::SKIP,
                Step::Stop => {
                    self.need_more(1);
                    return Step::Stop;
                }
                step => return step,
            }
        }
    }

    /// Makes the next item of the last match, or one that has to come before it.
    #[inline(always)]
    pub(crate) fn act_with_roles(
        &mut self,
        action: Action,
        modes_before: Top,
    ) -> Flow<T, T::Error> {
        let mut made = None;
        match self.step_with_roles(action, modes_before, &mut made) {
            Step::Unit(action) => self
                .token_of(action)
                .map_or(Flow::Stop, |token| Flow::Emit(Ok(token))),
            Step::Skip => Flow::Skip,
            Step::Made | Step::Stop => made.map_or(Flow::Stop, Flow::Emit),
        }
    }

    #[inline(always)]
    fn step_with_roles(
        &mut self,
        action: Action,
        modes_before: Top,
        made: &mut Made<'s, T>,
    ) -> Step {
        self.measure_line();
        let step = match action {
            _ if action.0 < T::__UNIT_ACTIONS => self.step_of_unit(action, modes_before),
            Action::SKIP => Step::Skip,
            Action::END => self.step_at_end(made),
            LAYOUT => self.step_of_indentation(made),
            _ => {
                let flow = self.item_of_match(action, modes_before);
                put_aside(flow, made)
            }
        };
        let progress = self.progress();
        progress.is_busy = progress.line != Line::Open || progress.waiting.is_some();
        step
    }

    /// [`item_of_match`](Self::item_of_match) for a unit action, whose variant is known beforehand.
    #[inline(always)]
    fn step_of_unit(&mut self, action: Action, modes_before: Top) -> Step {
        let variant = self.roles().variant(Some(action.0 as u16));
        if !variant.is_trivia() && !variant.is_newline() {
            if self.line_shifts() {
                self.put_off(
                    action,
                    [self.state.start, self.state.end],
                    Some(modes_before),
                );
                return Step::Skip;
            }
            self.progress().line = Line::Open;
        }
        if self.admit(variant) {
            Step::Unit(action)
        } else {
            Step::Skip
        }
    }

    #[inline(always)]
    fn item_of_match(&mut self, action: Action, modes_before: Top) -> Flow<T, T::Error> {
        let (expected, span) = (
            self.roles().expected(action),
            [self.state.start, self.state.end],
        );
        let is_unmatched = self.roles().has_unmatched && expected.is_unmatched();
        if is_unmatched && self.is_skipped_mark() {
            return Flow::Skip;
        }
        let shifts = self.line_shifts();
        if shifts && !expected.may_be_quiet() {
            return self.put_off(action, span, Some(modes_before));
        }
        if is_unmatched && let Err(flow) = self.extend_unmatched(action, expected) {
            return flow;
        }
        // A callback that lexes on may end an open line. It stays ended, as it does in `item_with_roles`.
        let was_open = self.progress().line == Line::Open;
        let item = match self.make(action) {
            Flow::Emit(item) if !self.is_starved() => item,
            // The callback has not run: see `Returns`.
            Flow::Stop if shifts && self.progress().line == Line::Shifting => {
                return self.put_off(action, span, Some(modes_before));
            }
            flow => return flow,
        };
        let variant = self.variant_of(&item);
        if !was_open && !variant.is_trivia() && !variant.is_newline() {
            if shifts {
                // A unit variant can be made again as it is. Any other item has to be made anew.
                return match item
                    .ok()
                    .and_then(|token| token.__variant())
                    .filter(|_| variant.is_unit())
                {
                    Some(unit) => self.put_off(
                        Action(unit.into()),
                        [self.state.start, self.state.end],
                        None,
                    ),
                    None => self.put_off(action, span, Some(modes_before)),
                };
            }
            self.progress().line = Line::Open;
        }
        if self.admit(variant) {
            return Flow::Emit(item);
        }
        item.ok()
            .and_then(|token| token.__dropped(&self.extras))
            .map_or(Flow::Skip, |token| Flow::Emit(Ok(token)))
    }

    /// Has a match wait for the items of its line's indentation. With `undo`, it will be as if just found.
    #[inline]
    fn put_off(
        &mut self,
        action: Action,
        span: [usize; 2],
        undo: Option<Top>,
    ) -> Flow<T, T::Error> {
        let entry = undo.map(|modes| {
            self.state.modes.restore(modes);
            self.state.entry::<T>(&self.extras)
        });
        (self.state.start, self.state.end) = (span[0], span[0]);
        let span = span.map(|offset| self.in_input(offset));
        let progress = self.progress();
        (progress.line, progress.waiting) = (
            Line::Shifting,
            Some(Waiting {
                from: span[0],
                entry,
                action,
                span,
            }),
        );
        Flow::Skip
    }

    #[inline(always)]
    fn token_of(&mut self, action: Action) -> Option<T> {
        if T::__IS_COMPILED {
            T::__unit(action)
        } else {
            self.act(action).item()?.ok()
        }
    }

    /// Carries out any action, as a scanner without roles would.
    #[inline(always)]
    fn make(&mut self, action: Action) -> Flow<T, T::Error> {
        match unit_token(action) {
            Some(token) => Flow::Emit(Ok(token)),
            None => self.act(action),
        }
    }

    #[inline(always)]
    pub(super) fn variant_of(&self, item: &Result<T, T::Error>) -> Variant {
        self.roles()
            .variant(item.as_ref().ok().and_then(T::__variant))
    }

    #[inline(always)]
    fn admit(&mut self, variant: Variant) -> bool {
        let end = self.in_input(self.state.end);
        (self.state.layer.parts().progress).admit(T::__roles(&self.extras), variant, end)
    }
}
