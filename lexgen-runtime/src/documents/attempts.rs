//! Following one long attempt by itself, so that an edit in its path can be seen to change nothing.

use super::steps::{Step, is_between_items, make_item};
use crate::arrays::Does;
use crate::core::action::Action;
use crate::core::driver::ShapeOf;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::{BYTE_ORDER_MARK, Extent, Sealed as _, Window};
use crate::core::table::longest_match::scan;
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Accepts, Entry, Matches, Neighbor, Place, Shape, Walker};
use crate::layer::Layer as _;
use crate::roles::progress::Line;

/// Where an attempt has been.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Waypoint {
    /// In the text.
    pub offset: usize,
    state: StateId,
}

/// Whether a walk may go past states that accept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// Those on the way to a later match do not count.
    Matches,
    /// Any would change what comes of the attempt.
    NoMatch,
}

impl Waypoint {
    /// The start of the attempt for which a scanner has stopped, if its states are all that there is to know of it.
    pub fn of_stopped<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> Option<Self> {
        let (state, extras) = (&scanner.state, &scanner.extras);
        let (walker, start) = (state.walker::<T>(scanner.source, extras), state.end);
        // A trailing context reads on by itself, and so does a line that is being measured.
        let is_measured = T::__roles(extras).indent.is_some()
            && state.layer.progress().line != Line::Open
            && matches!(walker.window.bytes.get(start), Some(b' ' | b'\t' | b'\x0C'));
        let is_at_mark =
            start <= BYTE_ORDER_MARK.len() && walker.window.starts_with_byte_order_mark();
        let is_alone = walker.table().candidates.is_empty() && !is_measured && !is_at_mark;
        (state.suspended.is_some() && is_alone && is_between_items(scanner)).then(|| Self {
            offset: scanner.span().end,
            state: walker.start(Entry(state.entry::<T>(extras).into()), walker.behind(start)),
        })
    }

    /// Goes on through `text`, which starts here, to its end. Or else it gives where it had to stop.
    pub fn walk<'s, T: Lexer<'s>>(
        self,
        extras: &T::Extras,
        text: &T::Source,
        passing: Passing,
    ) -> Result<Self, Self> {
        let window = Window {
            bytes: text.as_ref(),
            base: self.offset as u64,
            extent: Extent::Partial,
            is_text: T::Source::IS_TEXT,
        };
        let walker = Walker::<ShapeOf<'s, T>> {
            holder: extras,
            window,
        };
        let first = Place {
            state: self.state,
            offset: 0,
        };
        let last = match passing {
            Passing::Matches => walker.advance(first, usize::MAX),
            Passing::NoMatch if walker.neighbors() > 1 => advance_by_symbols(walker, first),
            Passing::NoMatch => walker.advance_to(first, usize::MAX, Matches::StoppedBefore),
        };
        let reached = Self {
            offset: self.offset + last.offset,
            state: last.state,
        };
        if last.offset == window.bytes.len() {
            Ok(reached)
        } else {
            Err(reached)
        }
    }
}

/// Stops before a state that accepts, whatever symbol comes after it.
fn advance_by_symbols<S: Shape>(walker: Walker<'_, S>, mut now: Place) -> Place {
    loop {
        let next = walker.advance(now, now.offset + 1);
        let accepts = |ahead| {
            walker.accepts(next.state, Neighbor(ahead)) != Accepts::Always(Action::NO_MATCH)
        };
        if next.offset == now.offset || (0..walker.neighbors()).any(accepts) {
            return now;
        }
        now.state = next.state;
        now.offset = walker.pass_run(next.state, walker.window.bytes, next.offset);
    }
}

/// What comes of an attempt, where nothing but its end has a say in that.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// A skip or a variant without a payload, which ends at this offset in the text.
    Match(usize),
    /// An error, which does.
    Error(usize),
}

/// [`step`](super::step) for exactly one attempt: the hot path would go on after a skip.
pub fn step_by_table<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
) -> (Step<T, T::Error>, Option<Ending>) {
    let (state, source, extras) = (&mut scanner.state, scanner.source, &scanner.extras);
    let (modes_before, mode, start) = (state.modes.top(), state.entry::<T>(extras), state.end);
    let walker = state.walker::<T>(source, extras);
    let (action, end) =
        scan(walker, &mut state.memory, Entry(mode.into()), start).unwrap_or((Action::END, start));
    let action = Action(T::__keyword(source.as_ref(), mode, start, (action.0, end)));
    (state.start, state.end) = (start, end);
    let action = state.settle::<T>(source, extras, action);
    let ending = match (action, T::__FACTS.of(action)) {
        (Action::NO_MATCH, _) if state.end == end && !T::__HAS_ERROR_CALLBACK => {
            Some(Ending::Error as fn(_) -> _)
        }
        (Action::SKIP, _) | (_, Some(Does::Skip | Does::Unit(_))) => Some(Ending::Match as _),
        _ => T::__is_plain(extras, action).then_some(Ending::Match as _),
    };
    let end = scanner.span().end;
    (
        make_item(scanner, action, modes_before),
        ending.map(|ending| ending(end)),
    )
}
