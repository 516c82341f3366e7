//! Reversal: turn every edge round, and swap the start with the accepting states.

use super::{Language, ONLY_PATTERN};
use crate::nfa::PatternInfo;
use crate::{Edge, EntryId, Label, Neighbor, Nfa, NfaStateId, Preference, TooLarge};

impl Language {
    /// Each member, read backwards.
    ///
    /// # Errors
    ///
    /// If the DFA is too large. It can be exponentially larger than this one.
    pub fn reversed(&self) -> Result<Self, TooLarge> {
        let (dfa, alphabet) = (self.dfa(), self.dfa().alphabet());
        let mut nfa = Nfa::new(alphabet.universe());
        let labels: Vec<_> = alphabet
            .sets()
            .map(|set| Label::Set(nfa.intern(set)))
            .collect();

        // States keep their numbers, and a new start comes after them.
        let start = NfaStateId::new(dfa.state_count());
        let mut edges = vec![Vec::new(); start.index() + 1];
        for state in dfa.states() {
            let to = NfaStateId::new(state.index());
            for (class, &label) in alphabet.classes().zip(&labels) {
                if let Some(target) = dfa.next(state, class) {
                    edges[target.index()].push(Edge { label, to });
                }
            }
            if !dfa.accepts(state, Neighbor::Edge).is_empty() {
                edges[start.index()].push(Edge {
                    label: Label::Epsilon,
                    to,
                });
            }
        }
        for edges in &edges {
            let from = nfa.add_state(ONLY_PATTERN);
            nfa.add_edges(from, edges);
        }
        if let Some(old_start) = dfa.start(EntryId::FIRST, Neighbor::Edge) {
            nfa.states[old_start.index()].accepts = true;
        }
        nfa.patterns.push(PatternInfo {
            start,
            preference: Preference::Longest,
        });
        Self::of_nfa(&nfa)
    }
}
