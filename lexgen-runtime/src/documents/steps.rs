//! Advancing a scanner by one match, so that it can be stopped after any.

use crate::arrays::{Does, unit_variant};
use crate::core::action::{Action, Flow};
use crate::core::driver::unit_token;
use crate::core::lexer::{Lexer, Scanner};
use crate::layer::Layer as _;
use crate::modes::stack::Top;
use crate::roles::progress::Ending;
use core::ops::Range;

/// What has come of one match. Each has the range of that in the text.
pub enum Step<T, E> {
    /// The variant with this index, which has no payload.
    Unit(u16, Range<usize>),
    /// Anything else, and the action of the match, unless a callback has lexed on from that.
    Other(Option<Action>, Flow<T, E>, Range<usize>),
}

/// Finds a match, and makes its item. After `Stop`, it stands before what the window could not decide.
#[inline(always)]
pub fn step<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>) -> Step<T, T::Error> {
    let (modes_before, state) = (scanner.state.modes.top(), &mut scanner.state);
    let mut action = match T::__HAS_ROLES {
        true => state.find_with_roles::<T>(scanner.source, &scanner.extras),
        false => state.try_hot_path::<T>(scanner.source, &scanner.extras),
    };
    if !T::__HAS_ROLES {
        if action.0 < T::__UNIT_ACTIONS {
            return Step::Unit(action.0 as u16, scanner.span());
        }
        action = state.settle::<T>(scanner.source, &scanner.extras, action);
    }
    make_item(scanner, action, modes_before)
}

#[inline(always)]
pub(super) fn make_item<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    action: Action,
    modes_before: Top,
) -> Step<T, T::Error> {
    let matched = scanner.span().start;
    let flow = match T::__HAS_ROLES {
        true => scanner.act_with_roles(action, modes_before),
        false => {
            unit_token(action).map_or_else(|| scanner.act(action), |token| Flow::Emit(Ok(token)))
        }
    };
    match &flow {
        Flow::Emit(Ok(token))
            if action.0 < T::__UNIT_ACTIONS
                && token
                    .__variant()
                    .is_none_or(|index| u32::from(index) == action.0) =>
        {
            return Step::Unit(action.0 as u16, scanner.span());
        }
        Flow::Stop => scanner.state.modes.restore(modes_before),
        _ => {}
    }
    let span = scanner.span();
    Step::Other(Some(action).filter(|_| span.start == matched), flow, span)
}

/// The index of the variant of a token that an action has made, if it is known to have no payload.
#[inline(always)]
pub fn unit_of<'s, T: Lexer<'s>>(
    scanner: &Scanner<'s, T>,
    action: Option<Action>,
    token: &T,
) -> Option<u16> {
    match action.and_then(|action| T::__FACTS.of(action)) {
        _ if !T::__IS_COMPILED => None,
        _ if T::__HAS_ROLES => token
            .__variant()
            .filter(|&index| T::__roles(&scanner.extras).variant(Some(index)).is_unit()),
        Some(Does::Unit(index)) => Some(index),
        _ => unit_variant(action?, token),
    }
}

/// Whether no item is half given, so that [`save`](super::Resting::save) can describe it.
#[inline(always)]
pub fn is_between_items<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> bool {
    let (state, progress) = (&scanner.state, scanner.state.layer.progress());
    let is_measured = || {
        T::__roles(&scanner.extras).indent.is_none()
            || progress
                .measured
                .is_none_or(|offset| offset == scanner.in_input(state.end))
    };
    !state.ended
        && (!T::__HAS_ROLES
            || (progress.waiting.is_none() && progress.ending == Ending::NotBegun && is_measured()))
}
