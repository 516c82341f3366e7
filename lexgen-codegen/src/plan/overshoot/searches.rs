//! Finding the searches: states that look for the same closer wherever they are entered.
//!
//! Take a state `s` that accepts nothing. Suppose that any text which takes `s` to a match also takes
//! each state after `s` to one, as soon or sooner. If an attempt has passed through `s` and found no
//! match, then `s` would have found none from any later offset that the attempt reached. So it is with
//! the inside of `/\*.*?\*/`. It is not with that of a string: after a backslash, a quote closes nothing.

use super::may_fail;
use crate::check::Automata;
use automata_core::{ClassId, Dfa, DfaStateId};
use std::collections::BTreeSet;

/// A search takes about a state for each character of its closer. The proof takes their square.
const MOST_STATES: usize = 32;

/// Whether a state of a DFA over candidates is a search.
pub fn is_search(automata: &Automata, dfa: &Dfa, state: DfaStateId) -> bool {
    let Some((region, classes)) = region(automata, dfa, state) else {
        return false;
    };
    let mut pairs = Vec::from_iter(region.iter().map(|&later| (state, later)));
    let mut seen = BTreeSet::from_iter(pairs.iter().copied());
    while let Some((fresh, later)) = pairs.pop() {
        for &class in &classes {
            let Some(fresh) = dfa.next(fresh, class) else {
                continue;
            };
            match dfa.next(later, class) {
                Some(later) if !region.contains(&later) => {}
                Some(later) if region.contains(&fresh) => {
                    pairs.extend(seen.insert((fresh, later)).then_some((fresh, later)));
                }
                _ => return false,
            }
        }
    }
    true
}

/// The states that a failing attempt can be in from a looping `state` on, and a class from each range
/// that they tell apart. There are none if a context or an assertion decides whether one matches.
fn region(
    automata: &Automata,
    dfa: &Dfa,
    state: DfaStateId,
) -> Option<(BTreeSet<DfaStateId>, BTreeSet<ClassId>)> {
    let (mut region, mut classes) = (BTreeSet::from([state]), BTreeSet::new());
    let (mut stack, mut ranges) = (vec![state], Vec::new());
    while let Some(member) = stack.pop() {
        dfa.transitions(member, &mut ranges);
        let loops = ranges.iter().any(|range| range.2 == member);
        let accepts = |&ahead| !dfa.accepts(member, ahead).is_empty();
        if (member == state && !loops)
            || dfa.neighbors().iter().any(accepts)
            || region.len() > MOST_STATES
        {
            return None;
        }
        for &(first, len, target) in &ranges {
            let after =
                Some(first.index() + len).filter(|&after| after < dfa.alphabet().class_count());
            classes.extend(after.map(ClassId::new).into_iter().chain([first]));
            if may_fail(automata, dfa, target) && region.insert(target) {
                stack.push(target);
            }
        }
    }
    Some((region, classes))
}
