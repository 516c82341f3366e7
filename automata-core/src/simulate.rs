//! Running an NFA directly, on all of its paths at once.

use crate::closure::Closure;
use crate::{Label, Neighbor, Nfa, NfaStateId, PatternId, Symbol};

/// A place where patterns match.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match {
    /// The index of the symbol after the match.
    pub end: usize,
    /// The patterns that match there, in ascending order.
    pub patterns: Vec<PatternId>,
}

impl Nfa {
    /// Runs from the states `starts` at `input[from]`, and returns every match, shortest first.
    /// Assertions see the whole of `input`.
    pub fn simulate(&self, starts: &[NfaStateId], input: &[Symbol], from: usize) -> Vec<Match> {
        let mut matches = Vec::new();
        self.walk(starts, input, from, |end, states| {
            let patterns = self.accepted_by(states);
            if !patterns.is_empty() {
                matches.push(Match { end, patterns });
            }
        });
        matches
    }

    /// The patterns that match all of `text`, in ascending order.
    pub fn matches(&self, text: &str) -> Vec<PatternId> {
        let input = self.universe.symbols(text);
        let whole = self
            .simulate(&self.starts(), &input, 0)
            .pop()
            .filter(|m| m.end == input.len());
        whole.map(|m| m.patterns).unwrap_or_default()
    }

    /// Shows `visit` the states at each position, until the input or the states run out.
    pub(crate) fn walk(
        &self,
        starts: &[NfaStateId],
        input: &[Symbol],
        from: usize,
        mut visit: impl FnMut(usize, &[NfaStateId]),
    ) {
        let neighbor = |index: Option<usize>| {
            Neighbor::of(
                index.and_then(|index| input.get(index).copied()),
                self.universe,
            )
        };
        let mut closure = Closure::new(self);
        let mut seeds = starts.to_vec();
        for position in from..=input.len() {
            let around = (neighbor(position.checked_sub(1)), neighbor(Some(position)));
            let states = closure.of(&seeds, Some(around));
            visit(position, states);
            let Some(&symbol) = input.get(position).filter(|_| !states.is_empty()) else {
                break;
            };
            let edges = states.iter().flat_map(|&state| self.edges(state));
            seeds = edges
                .filter(
                    |edge| matches!(edge.label, Label::Set(set) if self.set(set).contains(symbol)),
                )
                .map(|edge| edge.to)
                .collect();
        }
    }

    /// The patterns that these states accept, in ascending order.
    pub(crate) fn accepted_by(&self, states: &[NfaStateId]) -> Vec<PatternId> {
        let (all, mut patterns, mut index) = (&self.states[..], Vec::new(), 0);
        while index < states.len() {
            let state = &all[states[index].index()];
            if state.accepts {
                patterns.push(state.owner);
            }
            index += 1;
        }
        if patterns.len() > 1 {
            patterns.sort_unstable();
            patterns.dedup();
        }
        patterns
    }
}
