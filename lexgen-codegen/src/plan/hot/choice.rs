//! Choosing the states that get code: those nearest the start, which are the most used.

use super::hot_dfa::{ClassHalf, Exit, HotDfa, Step};
use automata_core::DfaStateId;
use std::collections::{BTreeMap, BTreeSet};

/// How deep into a token code reaches, loops aside. It bounds the nesting of the output.
pub const MAX_DEPTH: usize = 24;

/// For each state with code, those with code that one or more steps lead to.
pub type Reach = BTreeMap<DfaStateId, BTreeSet<DfaStateId>>;

#[derive(Default)]
pub struct Choice {
    /// The states that get code, with their steps by half.
    pub chosen: BTreeMap<DfaStateId, Vec<Step>>,
    /// All of them, but for those that only a byte beyond ASCII leads to, in a source of bytes.
    pub common: BTreeSet<DfaStateId>,
    /// The states that need no code, since they end a token.
    pub finals: BTreeMap<DfaStateId, Exit>,
}

impl Choice {
    /// `first_steps` has those of each half.
    pub fn new(hot: &HotDfa<'_>, first_steps: &[Vec<Step>], most_states: usize) -> Self {
        let mut choice = Self::default();
        // Among bytes, one Unicode class has enough states to crowd out those that ASCII needs.
        let is_common = |half: ClassHalf| half.is_ascii || hot.is_multibyte(half);
        choice.extend(hot, first_steps, most_states, is_common);
        choice.common = choice.chosen.keys().copied().collect();
        if !hot.halves.iter().copied().all(is_common) {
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

    /// Adds the states that the `is_followed` halves lead to, breadth first.
    fn extend(
        &mut self,
        hot: &HotDfa<'_>,
        first_steps: &[Vec<Step>],
        most_states: usize,
        is_followed: impl Fn(ClassHalf) -> bool,
    ) {
        let followed = |steps: &mut dyn Iterator<Item = (Step, ClassHalf)>| {
            worth_following(hot, steps.filter(|&(_, half)| is_followed(half)))
        };
        let firsts = first_steps.iter().zip(&hot.halves);
        let mut layer = followed(
            &mut firsts.flat_map(|(steps, &half)| steps.iter().map(move |&step| (step, half))),
        );
        let mut seen = BTreeSet::new();
        for _ in 0..MAX_DEPTH {
            for state in std::mem::take(&mut layer) {
                if !seen.insert(state) || self.finals.contains_key(&state) {
                    continue;
                }
                if !self.chosen.contains_key(&state) {
                    if let Some(exit) = final_exit(hot, state) {
                        self.finals.insert(state, exit);
                    } else if self.chosen.len() < most_states {
                        let steps = hot.halves.iter().map(|&half| hot.step(state, half));
                        self.chosen.insert(state, steps.collect());
                    }
                }
                if let Some(steps) = self.chosen.get(&state) {
                    let halves = hot.halves.iter().copied();
                    layer.extend(followed(&mut steps.iter().copied().zip(halves)));
                }
            }
        }
    }
}

/// The targets of one state's steps. Where keywords in a large script fan out, code for some of them
/// would gain little and crowd out the rest, so only the targets that most classes lead to are kept.
fn worth_following(
    hot: &HotDfa<'_>,
    steps: impl Iterator<Item = (Step, ClassHalf)>,
) -> BTreeSet<DfaStateId> {
    const FAN_OUT: usize = 128;
    const KEPT: usize = 4;
    let (mut targets, mut class_counts) = (BTreeSet::new(), BTreeMap::new());
    for (step, half) in steps {
        match step {
            Step::To(state) if hot.is_multibyte(half) => {
                *class_counts.entry(state).or_insert(0) += 1
            }
            Step::To(state) => _ = targets.insert(state),
            Step::Dead | Step::Unknown => {}
        }
    }
    let mut others = Vec::from_iter(class_counts);
    if others.len() > FAN_OUT {
        others.sort_by_key(|&(_, classes)| std::cmp::Reverse(classes));
        others.truncate(KEPT);
    }
    targets.extend(others.into_iter().map(|(state, _)| state));
    targets
}

pub fn targets(steps: &[Step]) -> BTreeSet<DfaStateId> {
    let mut targets = BTreeSet::new();
    for alike in steps.chunk_by(|a, b| a == b) {
        if let Step::To(state) = alike[0] {
            targets.insert(state);
        }
    }
    targets
}

/// The match of a state that nothing extends, and that accepts the same whatever follows.
fn final_exit(hot: &HotDfa<'_>, state: DfaStateId) -> Option<Exit> {
    let exit = hot.exit(state, None).filter(|&exit| exit != Exit::Table)?;
    let is_final = hot.is_dead_end(state)
        && hot
            .halves
            .iter()
            .all(|&half| hot.exit(state, Some(half)) == Some(exit));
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
