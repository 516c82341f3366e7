//! Finding a match and making its item, as two steps that another loop puts together.

use super::automaton::Automaton;
use super::facts::Does;
use crate::core::action::{Action, Flow};
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Sealed as _;
use crate::modes::stack::ModeAction;
use core::mem::discriminant;
use core::ops::Range;

/// The automaton of a scanner.
#[inline]
pub fn automaton<'a, 's, T: Lexer<'s>>(scanner: &'a Scanner<'s, T>) -> Automaton<'a> {
    Automaton {
        table: T::__table(&scanner.extras),
        is_text: T::Source::IS_TEXT,
    }
}

/// Moves to the next match, which may be a skip, and applies its mode action.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find_match<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>) -> Action {
    if T::__HAS_ROLES {
        return scanner
            .state
            .find_with_roles::<T>(scanner.source, &scanner.extras);
    }
    let action = scanner
        .state
        .try_hot_path::<T>(scanner.source, &scanner.extras);
    if action.0 < T::__UNIT_ACTIONS {
        return action;
    }
    (scanner.state).settle::<T>(scanner.source, &scanner.extras, action)
}

/// The range of the last match.
#[inline(always)]
pub fn last_match<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> Range<usize> {
    scanner.state.start..scanner.state.end
}

/// Moves to a match that has been found some other way.
#[inline(always)]
pub fn set_match<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>, range: Range<usize>) {
    (scanner.state.start, scanner.state.end) = (range.start, range.end);
}

/// Applies the mode action of that match. If the stack is full it changes nothing, and returns `false`.
#[inline(always)]
pub fn try_change_mode<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>, change: ModeAction) -> bool {
    scanner.state.change_mode(change).is_ok()
}

/// Makes the item of the last match, whose action is no unit action.
#[inline(always)]
pub fn make_item<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    action: Action,
) -> Flow<T, T::Error> {
    if T::__HAS_ROLES {
        scanner.act_with_roles(action, scanner.state.modes.top())
    } else {
        scanner.act(action)
    }
}

/// Whether a match or an item can depend on the items before it. Only `next` gives those.
#[inline(always)]
pub fn depends_on_items<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> bool {
    let roles = T::__roles(&scanner.extras);
    roles.has_after() || roles.newline.is_some()
}

/// For such a lexer, the index of the variant of a token, if [`token`] can make it again.
#[inline(always)]
pub fn plain_variant<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>, token: &T) -> Option<u16> {
    let variant = T::__roles(&scanner.extras).variant(token.__variant());
    token.__variant().filter(|&index| {
        variant.is_unit() || (variant.is_made_of_text() && T::__from_text(index, None).is_some())
    })
}

/// The index of the variant of a token that an action has made, if it is known to have no payload.
#[inline(always)]
pub fn unit_variant<'s, T: Lexer<'s>>(action: Action, token: &T) -> Option<u16> {
    let Does::UnitCallback(variant) = T::__FACTS.of(action)? else {
        return None;
    };
    let unit = T::__unit(Action(variant.into()))?;
    (discriminant(&unit) == discriminant(token)).then_some(variant)
}

/// The token of an [`Outcome::Variant`](super::Outcome::Variant) that lies at `span`.
#[inline(always)]
pub fn token<'s, T: Lexer<'s>>(
    variant: u16,
    source: &'s T::Source,
    span: Range<usize>,
) -> Option<T> {
    if T::__from_text(variant, None).is_some() {
        return T::__from_text(variant, Some(source.between(span.start, span.end)))?;
    }
    T::__unit(Action(variant.into()))
}

/// A source with nothing in it.
#[inline]
pub fn empty_source<S: crate::Source + ?Sized>() -> &'static S {
    S::EMPTY
}
