//! Telling apart the overshooting states that can never meet, such as those of different rules. An
//! attempt is compared only with its own group, so the cost of that does not grow with the others.

use super::graph::{reach_a_cycle, successors};
use automata_core::Dfa;

/// So few groups do not repay the code that tells them apart.
const FEW: usize = 4;

/// A group for each state from which an attempt can only stay in it. The others, such as an opener that
/// several rules share, may yet meet any state. `may_loop` are the states that a long overshoot can pass.
pub fn groups(dfa: &Dfa, may_loop: &[bool]) -> Vec<Option<usize>> {
    let edges = successors(dfa, may_loop);
    let mut sources = vec![Vec::new(); edges.len()];
    for (state, targets) in edges.iter().enumerate() {
        targets
            .iter()
            .for_each(|&target| sources[target].push(state));
    }
    // What follows a cycle is split into its connected parts.
    let follows_a_cycle = reach_a_cycle(&sources);
    let (mut groups, mut count) = (vec![None; edges.len()], 0);
    for first in (0..edges.len()).filter(|&state| follows_a_cycle[state]) {
        if groups[first].is_some() {
            continue;
        }
        let mut stack = vec![first];
        while let Some(state) = stack.pop() {
            if follows_a_cycle[state] && groups[state].replace(count).is_none() {
                stack.extend(edges[state].iter().chain(&sources[state]));
            }
        }
        count += 1;
    }
    if count <= FEW {
        groups.fill(None);
    }
    groups
}
