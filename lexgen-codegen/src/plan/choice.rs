//! Choosing the states that get code: those nearest the start, which are the most used.

use super::hot_dfa::{Column, Exit, HotDfa, Step};
use automata_core::DfaStateId;
use std::collections::{BTreeMap, BTreeSet};

/// How deep into a token code reaches, loops aside. It bounds the nesting of the output.
pub const MAX_DEPTH: usize = 24;

/// For each state with code, those with code that one or more steps lead to.
pub type Reach = BTreeMap<DfaStateId, BTreeSet<DfaStateId>>;

#[derive(Default)]
pub struct Choice {
    /// The states that get code, with their steps by column.
    pub chosen: BTreeMap<DfaStateId, Vec<Step>>,
    /// All of them, but for those that only a byte beyond ASCII leads to, in a source of bytes.
    pub common: BTreeSet<DfaStateId>,
    /// The states that need no code, since they end a token.
    pub finals: BTreeMap<DfaStateId, Exit>,
}

impl Choice {
    /// `first_steps` has those of each column.
    pub fn new(hot: &HotDfa<'_>, first_steps: &[Vec<Step>], most_states: usize) -> Self {
        let mut choice = Self::default();
        // Among bytes, one Unicode class has enough states to crowd out those that ASCII needs.
        let is_common = |column: Column| column.is_ascii || hot.is_wide(column);
        choice.extend(hot, first_steps, most_states, is_common);
        choice.common = choice.chosen.keys().copied().collect();
        if !hot.columns.iter().copied().all(is_common) {
            choice.extend(hot, first_steps, most_states, |_| true);
        }
        choice
    }

    pub fn reach(&self) -> Reach {
        let edges = self
            .chosen
            .iter()
            .map(|(&state, steps)| (state, targets(steps)));
        closure(&edges.collect())
    }

    /// Adds the states that the `is_followed` columns lead to, breadth first.
    fn extend(
        &mut self,
        hot: &HotDfa<'_>,
        first_steps: &[Vec<Step>],
        most_states: usize,
        is_followed: impl Fn(Column) -> bool,
    ) {
        let followed = |steps: &[Step]| {
            let steps = steps
                .iter()
                .zip(&hot.columns)
                .filter(|&(_, &column)| is_followed(column));
            targets(&Vec::from_iter(steps.map(|(&step, _)| step)))
        };
        let firsts =
            (first_steps.iter().zip(&hot.columns)).filter(|&(_, &column)| is_followed(column));
        let mut layer = BTreeSet::from_iter(firsts.flat_map(|(steps, _)| targets(steps)));
        let mut seen = BTreeSet::new();
        for _ in 0..MAX_DEPTH {
            for state in std::mem::take(&mut layer) {
                if !seen.insert(state) || self.finals.contains_key(&state) {
                    continue;
                }
                if !self.chosen.contains_key(&state) {
                    let steps =
                        Vec::from_iter(hot.columns.iter().map(|&column| hot.step(state, column)));
                    if let Some(exit) = final_exit(hot, state, &steps) {
                        self.finals.insert(state, exit);
                    } else if self.chosen.len() < most_states {
                        self.chosen.insert(state, steps);
                    }
                }
                layer.extend(
                    self.chosen
                        .get(&state)
                        .into_iter()
                        .flat_map(|steps| followed(steps)),
                );
            }
        }
    }
}

pub fn targets(steps: &[Step]) -> BTreeSet<DfaStateId> {
    let mut targets = BTreeSet::new();
    for run in steps.chunk_by(|a, b| a == b) {
        if let Step::To(state) = run[0] {
            targets.insert(state);
        }
    }
    targets
}

/// The match of a state that nothing extends, and that accepts the same whatever follows.
fn final_exit(hot: &HotDfa<'_>, state: DfaStateId, steps: &[Step]) -> Option<Exit> {
    let exit = hot.exit(state, None).filter(|&exit| exit != Exit::Table)?;
    let is_final = steps.iter().all(|&step| step == Step::Dead)
        && hot
            .columns
            .iter()
            .all(|&column| hot.exit(state, Some(column)) == Some(exit));
    is_final.then_some(exit)
}

/// The transitive closure of `edges`, among the states that have an entry there.
fn closure(edges: &BTreeMap<DfaStateId, BTreeSet<DfaStateId>>) -> Reach {
    let from = |next: &BTreeSet<DfaStateId>| {
        let (mut reached, mut stack) = (BTreeSet::new(), Vec::from_iter(next));
        while let Some(state) = stack.pop() {
            stack.extend(
                edges
                    .get(state)
                    .filter(|_| reached.insert(*state))
                    .into_iter()
                    .flatten(),
            );
        }
        reached
    };
    edges
        .iter()
        .map(|(&state, next)| (state, from(next)))
        .collect()
}
