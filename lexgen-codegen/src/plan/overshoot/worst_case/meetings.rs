//! How long two failing attempts can stay apart, and still come to be in one state.

use super::paths::{heaviest, members, reached, reversed};
use automata_core::Dfa;
use std::collections::BTreeSet;

/// The proof takes the square of the states.
const MOST_STATES: usize = 48;

/// The most symbols that two attempts within the `wanted` states read before they meet, if a limit
/// can be proved.
pub fn latest_meeting(dfa: &Dfa, wanted: &[bool]) -> Option<u64> {
    let states = Vec::from_iter(dfa.states().filter(|state| wanted[state.index()]));
    let count = states.len();
    if count > MOST_STATES {
        return None;
    }
    let columns = BTreeSet::from_iter(dfa.alphabet().classes().map(|class| {
        let next = |&state| states.binary_search(&dfa.next(state, class)?).ok();
        Vec::from_iter(states.iter().map(next))
    }));
    let is_met = |pair| pair / count == pair % count;
    let mut edges = vec![Vec::new(); count * count];
    for (pair, targets) in edges.iter_mut().enumerate().filter(|at| !is_met(at.0)) {
        let next = |to: &Vec<Option<usize>>| Some(to[pair / count]? * count + to[pair % count]?);
        targets.extend(BTreeSet::from_iter(columns.iter().filter_map(next)));
    }
    let can_meet = reached(&reversed(&edges), is_met);
    for targets in &mut edges {
        targets.retain(|&pair| can_meet[pair]);
    }
    let lengths = heaviest(&edges, |_| 1);
    members(&can_meet).try_fold(0, |most, pair| Some(lengths[pair]?.max(most)))
}
