//! Finding the states from which a run can read without bound and still come to nothing.
//!
//! Only those can make longest match quadratic, so only those get a place in the runtime's set of
//! carried runs. Most grammars have a handful, and many have none.

use crate::check::{Automata, ContextId};
use automata_core::{ClassId, Dfa, DfaStateId, Neighbor};

/// Whether a state of the contexts' DFA accepts whatever follows.
pub fn always_holds(contexts: &Dfa, state: DfaStateId) -> bool {
    if contexts.accepts(state, Neighbor::Edge).is_empty() {
        return false;
    }
    let mut runs = Vec::new();
    contexts.transitions(state, &mut runs);
    runs == [(ClassId::new(0), contexts.alphabet().class_count(), state)]
}

/// For each state of the contexts' DFA, whether its verdict can be any distance away.
pub fn in_contexts(contexts: &Dfa) -> Vec<bool> {
    let undecided: Vec<bool> = contexts
        .states()
        .map(|state| !always_holds(contexts, state))
        .collect();
    reach_a_cycle(&successors(contexts, &undecided))
}

/// Whether a scan can pass this state of a DFA over candidates without gaining a match.
pub fn may_fail(automata: &Automata, dfa: &Dfa, state: DfaStateId) -> bool {
    dfa.neighbors().iter().any(|&ahead| {
        dfa.accepts(state, ahead)
            .last()
            .is_none_or(|last| automata.outcomes[last.index()].context.is_some())
    })
}

/// For each state of a DFA over candidates, whether a scan can be in it at or after a match, and read
/// on without bound: by itself, or through a context for which `is_far` holds.
pub fn after_matches(
    automata: &Automata,
    dfa: &Dfa,
    is_far: impl Fn(ContextId) -> bool,
) -> Vec<bool> {
    let failing: Vec<bool> = dfa
        .states()
        .map(|state| may_fail(automata, dfa, state))
        .collect();
    let mut edges = successors(dfa, &failing);
    let mut after_match = vec![false; edges.len()];
    let mut stack = Vec::new();
    for state in dfa.states() {
        let index = state.index();
        let mut candidates = dfa
            .neighbors()
            .iter()
            .flat_map(|&ahead| dfa.accepts(state, ahead))
            .peekable();
        if !failing[index] || candidates.peek().is_some() {
            after_match[index] = true;
            stack.push(index);
        }
        if failing[index]
            && candidates.any(|c| automata.outcomes[c.index()].context.is_some_and(&is_far))
        {
            edges[index].push(index);
        }
    }
    while let Some(state) = stack.pop() {
        stack.extend(
            edges[state]
                .iter()
                .filter(|&&next| !std::mem::replace(&mut after_match[next], true)),
        );
    }
    reach_a_cycle(&edges)
        .into_iter()
        .zip(after_match)
        .map(|(far, after_match)| far && after_match)
        .collect()
}

/// The edges of a DFA into the states that are `wanted`.
fn successors(dfa: &Dfa, wanted: &[bool]) -> Vec<Vec<usize>> {
    let mut runs = Vec::new();
    let of = |state| {
        dfa.transitions(state, &mut runs);
        let mut targets = Vec::new();
        for &(_, _, target) in &runs {
            if wanted[target.index()] {
                targets.push(target.index());
            }
        }
        targets
    };
    dfa.states().map(of).collect()
}

/// Peels off the nodes whose every path ends. What is left can go on for ever.
fn reach_a_cycle(edges: &[Vec<usize>]) -> Vec<bool> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (node, targets) in edges.iter().enumerate() {
        targets
            .iter()
            .for_each(|&target| sources[target].push(node));
    }
    let mut open: Vec<usize> = edges.iter().map(Vec::len).collect();
    let mut ended: Vec<usize> = (0..edges.len()).filter(|&node| open[node] == 0).collect();
    while let Some(node) = ended.pop() {
        for &source in &sources[node] {
            open[source] -= 1;
            ended.extend((open[source] == 0).then_some(source));
        }
    }
    open.into_iter().map(|edges| edges > 0).collect()
}
