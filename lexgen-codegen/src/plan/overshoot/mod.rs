//! Finding the states that can overshoot: from which an attempt can read any distance past its last
//! match, and gain nothing.
//!
//! Only those can make longest match quadratic, so only those get a place in the runtime's set of
//! carried states. Most grammars have a handful, and many have none.

mod graph;
mod groups;
mod searches;
mod worst_case;

pub use groups::groups;
pub use searches::is_search;
pub use worst_case::{Cause, CostlyRule, WorstCase};

use crate::check::{Automata, ContextId};
use automata_core::{ClassId, Dfa, DfaStateId, Neighbor};
use graph::{reach_a_cycle, successors};

/// Whether a state of the contexts' DFA accepts whatever follows.
pub fn always_holds(contexts: &Dfa, state: DfaStateId) -> bool {
    if contexts.accepts(state, Neighbor::Edge).is_empty() {
        return false;
    }
    let mut ranges = Vec::new();
    contexts.transitions(state, &mut ranges);
    ranges == [(ClassId::new(0), contexts.alphabet().class_count(), state)]
}

/// For each state of the contexts' DFA, whether its verdict can be any distance away.
pub fn unbounded_context_states(contexts: &Dfa) -> Vec<bool> {
    let undecided: Vec<bool> = contexts
        .states()
        .map(|state| !always_holds(contexts, state))
        .collect();
    reach_a_cycle(&successors(contexts, &undecided))
}

/// Whether an attempt can pass this state of a DFA over candidates without gaining a match.
pub fn may_fail(automata: &Automata, dfa: &Dfa, state: DfaStateId) -> bool {
    dfa.neighbors().iter().any(|&ahead| {
        dfa.accepts(state, ahead)
            .last()
            .is_none_or(|last| automata.candidates[last.index()].context.is_some())
    })
}

/// For each state of a DFA over candidates, whether an attempt can be in it at or after a match, and read
/// on without bound: by itself, or through a context that `is_unbounded`.
pub fn overshooting_states(
    automata: &Automata,
    dfa: &Dfa,
    is_unbounded: impl Fn(ContextId) -> bool,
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
            && candidates.any(|c| {
                automata.candidates[c.index()]
                    .context
                    .is_some_and(&is_unbounded)
            })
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
        .map(|(is_unbounded, after_match)| is_unbounded && after_match)
        .collect()
}
