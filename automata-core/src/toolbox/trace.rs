//! Simulation that keeps every step.

use crate::{Dfa, DfaStateId, EntryId, Neighbor, Nfa, NfaStateId, Symbol};

impl Nfa {
    /// The states that the automaton is in at the start and after each symbol, in ascending order.
    /// The trace stops short if they run out.
    pub fn trace(&self, input: &[Symbol]) -> Vec<Vec<NfaStateId>> {
        let mut trace = Vec::new();
        self.walk(&self.starts(), input, 0, |_, states| {
            let mut states = states.to_vec();
            states.sort_unstable();
            trace.extend((!states.is_empty()).then_some(states));
        });
        trace
    }
}

impl Dfa {
    /// The state that the automaton is in at the start and after each symbol, from the first entry.
    /// The trace stops short at a missing transition.
    pub fn trace(&self, input: &[Symbol]) -> Vec<DfaStateId> {
        let mut symbols = input.iter();
        let start = self.start(EntryId::FIRST, Neighbor::Edge);
        std::iter::successors(start, |&state| {
            self.next(state, self.alphabet.class_of(*symbols.next()?)?)
        })
        .collect()
    }
}
