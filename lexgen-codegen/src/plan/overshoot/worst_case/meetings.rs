//! How long two failing attempts can stay apart, and still come to be in one state.

use super::super::graph::{reach_a_cycle, successors};
use super::paths::{
    components, deepest, entrances, heaviest, members, most_side_by_side, reached, reversed,
};
use automata_core::Dfa;
use std::collections::BTreeSet;

/// The proof takes the square of the states.
const MOST_STATES: usize = 48;

/// The most symbols that two attempts within the `wanted` states read before they meet, if a limit
/// can be proved. Each comes there from one of the `last_matches`.
pub fn latest_meeting(dfa: &Dfa, last_matches: &[bool], wanted: &[bool]) -> Option<u64> {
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
    // When the later of the two starts to overshoot, both have just read the same class.
    let classes = |from| {
        let entrances = entrances(dfa, from, wanted);
        let of = |at: usize| BTreeSet::from_iter(entrances[at].iter().cloned().flatten());
        Vec::from_iter(members(wanted).map(of))
    };
    let (fresh, later) = (classes(last_matches), classes(wanted));
    let is_first = |&pair: &usize| {
        let (one, other) = (&fresh[pair / count], pair % count);
        !(one.is_disjoint(&fresh[other]) && one.is_disjoint(&later[other]))
    };
    members(&can_meet)
        .filter(is_first)
        .try_fold(0, |most, pair| Some(lengths[pair]?.max(most)))
}

/// How many attempts in the `unbounded` states can be about to join another, after any distance apart.
pub fn late_joiners(dfa: &Dfa, overshooting: &[bool], unbounded: &[bool]) -> u64 {
    let lasting = reach_a_cycle(&reversed(&successors(dfa, unbounded)));
    let before = Vec::from_iter(
        overshooting
            .iter()
            .zip(&lasting)
            .map(|(&is, &lasts)| is && !lasts),
    );
    let [inner, outer] = [&lasting, &before].map(|from| entrances(dfa, from, &lasting));
    // As with the inside of a string: what opens it leaves all who are in it in one state.
    let holds_one_attempt = |states: &[usize]| {
        let openers = Vec::from_iter(states.iter().flat_map(|&at| outer[at].clone()));
        let entered = states
            .iter()
            .map(|&at| [&inner[at][..], &outer[at]].concat());
        let entered = Vec::from_iter([openers].into_iter().chain(entered));
        // The openers outweigh all the states, so only their classes count.
        let heavy = states.len() as u64;
        most_side_by_side(&entered, |index| if index == 0 { heavy } else { 1 }) == heavy + 1
    };
    let sources = |state: usize| deepest(inner[state].iter().map(|range| (range.clone(), 1)));
    (components(&successors(dfa, &lasting), &lasting).into_iter())
        .filter(|states| !holds_one_attempt(states))
        .flatten()
        .map(|state| sources(state).saturating_sub(1))
        .sum()
}
