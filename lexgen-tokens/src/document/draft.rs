//! Taking a scanner's items into the chunk that is being made, until it has to leave its window.

use super::Owned;
use super::chunk::{Code, Writer};
use alloc::vec::Vec;
use core::any::Any;
use lexgen_runtime::__private::documents::{
    Action, Ending, Flow, Host, Reads, Step, Waypoint, is_between_items, step, step_by_table,
    unit_of,
};
use lexgen_runtime::{LexError, Lexer, Mode, Scanner, Span};

pub struct Draft<T: Owned> {
    pub writer: Writer,
    pub stored: Vec<Result<T, T::Failure>>,
    /// An offset in the text, or `usize::MAX`.
    pub reach: usize,
    pub is_placed: bool,
}

/// Why a scanner has left its window.
#[derive(Clone, Copy)]
pub enum Left {
    /// It has come far enough, and is between items.
    AtGoal,
    /// A callback has been shown all of the text, and may have moved it there.
    Widened,
    /// It needs more of the text, for the attempt that starts so if there is one.
    Stalled(Option<Waypoint>),
    /// A callback has met the end of the window. What it has done cannot be undone.
    Spoilt,
}

impl<T: Owned> Draft<T> {
    pub fn new(len: usize) -> Self {
        Self {
            writer: Writer::with_room_for(len / 2),
            stored: Vec::new(),
            reach: 0,
            is_placed: false,
        }
    }

    pub fn restart(&mut self, start: usize) {
        self.writer.restart(start);
        self.stored.clear();
        (self.reach, self.is_placed) = (start, false);
    }

    /// Lexes on to `goal`, or to the first place after it that is between items.
    #[inline(never)]
    pub fn fill<'s>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        host: &Host<'s, T::Text>,
        goal: usize,
    ) -> Left {
        loop {
            let step = step(scanner);
            if let Some(left) = self.take(step, scanner, host, goal) {
                return left;
            }
        }
    }

    /// Takes one attempt, and only what has to follow it.
    pub fn take_attempt<'s>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        host: &Host<'s, T::Text>,
    ) -> (Left, Option<Ending>) {
        let goal = scanner.span().end + 1;
        let (step, ending) = step_by_table(scanner);
        let left = self.take(step, scanner, host, goal);
        (
            left.unwrap_or_else(|| self.fill(scanner, host, goal)),
            ending,
        )
    }

    #[inline(always)]
    fn take<'s>(
        &mut self,
        step: Step<T, T::Failure>,
        scanner: &Scanner<'s, T>,
        host: &Host<'s, T::Text>,
        goal: usize,
    ) -> Option<Left> {
        let (end, left) = match step {
            Step::Unit(variant, span) => {
                self.writer.push(Code::unit(variant), span.clone());
                (span.end, None)
            }
            Step::Other(_, Flow::Stop, span) => {
                let is_at_goal = span.end >= goal && is_between_items(scanner);
                return Some(if is_at_goal {
                    Left::AtGoal
                } else {
                    Left::Stalled(Waypoint::of_stopped(scanner))
                });
            }
            Step::Other(..) if <T as Lexer<'s>>::__HAS_CALLBACKS && host.has_demand() => {
                return Some(Left::Spoilt);
            }
            Step::Other(action, flow, span) => {
                let (reads, end) = (host.take_reads(), span.end);
                if let Flow::Emit(item) = flow {
                    self.push(scanner, item, (action, reads), span);
                }
                self.is_placed |= matches!(reads, Some(Reads::Place | Reads::All));
                let is_widened = matches!(reads, Some(Reads::Ahead | Reads::All));
                self.reach = if is_widened { usize::MAX } else { self.reach };
                (end, is_widened.then_some(Left::Widened))
            }
        };
        if left.is_none() && end >= goal && is_between_items(scanner) {
            return Some(Left::AtGoal);
        }
        left
    }

    #[inline(always)]
    fn push<'s>(
        &mut self,
        scanner: &Scanner<'s, T>,
        item: Result<T, T::Failure>,
        (action, reads): (Option<Action>, Option<Reads>),
        span: Span,
    ) {
        let takes_span = match &item {
            Ok(token) => match unit_of(scanner, action, token) {
                Some(variant) => return self.writer.push(Code::unit(variant), span),
                None => false,
            },
            Err(error) => {
                let own = (error as &dyn Any).downcast_ref::<LexError>();
                let takes_span = own.is_some_and(|error| error.span == span);
                // Any other error may hold an offset.
                self.is_placed |= !takes_span && size_of::<T::Failure>() > 0;
                takes_span
            }
        };
        // A callback can also go by the extras and the modes.
        let has_state = size_of::<(T::State, T::__Mode, <T::__Mode as Mode>::__Stack)>() > 0;
        let is_of_text = reads.is_none()
            && !(has_state && <T as Lexer<'s>>::__HAS_CALLBACKS)
            && (takes_span || item.is_ok() || size_of::<T::Failure>() == 0);
        self.writer.push(
            Code::stored(action.filter(|_| is_of_text), takes_span),
            span,
        );
        self.stored.push(item);
    }
}
