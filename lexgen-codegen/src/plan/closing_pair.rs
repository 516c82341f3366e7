//! Runs that only two bytes in a row can end, as `*/` ends a comment. They need not stop at each `*`.

use automata_core::{Dfa, DfaStateId};

/// The second byte, if the state loops on all but one byte, and is as good as unchanged by that one
/// unless the second follows. Nothing is accepted on the way.
pub fn closing_byte(dfa: &Dfa, state: DfaStateId) -> Option<u8> {
    let (first, after_first) = only_other_byte(dfa, state, |_| Some(state))?;
    let as_before = |class| dfa.next(state, class);
    let (second, _) = only_other_byte(dfa, after_first?, as_before)?;
    let accepts_nothing =
        |state| (dfa.neighbors().iter()).all(|&ahead| dfa.accepts(state, ahead).is_empty());
    (accepts_nothing(state)
        && accepts_nothing(after_first?)
        && first.is_ascii()
        && (1..0x80).contains(&second))
    .then_some(second)
}

/// The one byte on which a state does not go where is `expected`, and where it goes then.
fn only_other_byte(
    dfa: &Dfa,
    state: DfaStateId,
    expected: impl Fn(automata_core::ClassId) -> Option<DfaStateId>,
) -> Option<(u8, Option<DfaStateId>)> {
    let mut others =
        (dfa.alphabet().classes()).filter(|&class| dfa.next(state, class) != expected(class));
    let (class, None) = (others.next()?, others.next()) else {
        return None;
    };
    match *dfa.alphabet().members(class).ranges() {
        [(first, last)] if first == last => Some((first.try_into().ok()?, dfa.next(state, class))),
        _ => None,
    }
}
