//! ε-closure: the states that can be reached without reading a symbol.

use crate::{Label, Neighbor, Nfa, NfaStateId, Preference};

/// The symbols behind and ahead of a position, where they are known.
pub(crate) type Around = Option<(Neighbor, Neighbor)>;

/// Computes one closure after another, in buffers that it keeps.
pub(crate) struct Closure<'n> {
    nfa: &'n Nfa,
    /// `seen[state] == round` marks a member, so that nothing is cleared between closures.
    seen: Box<[usize]>,
    /// `matched[pattern] == round` marks a pattern whose less preferred states are dropped.
    matched: Box<[usize]>,
    round: usize,
    stack: Vec<NfaStateId>,
    members: Box<[NfaStateId]>,
    len: usize,
    /// Whether the last closure met an assertion, and so depends on the symbols around it.
    pub met_look: bool,
}

impl<'n> Closure<'n> {
    pub fn new(nfa: &'n Nfa) -> Self {
        Self {
            nfa,
            seen: vec![0; nfa.states.len()].into(),
            matched: vec![0; nfa.patterns.len()].into(),
            round: 0,
            stack: Vec::new(),
            members: vec![NfaStateId(0); nfa.states.len()].into(),
            len: 0,
            met_look: false,
        }
    }

    /// The closure of `seeds`, in order of preference. No assertion is passed unless `around` is known.
    pub fn of(&mut self, seeds: &[NfaStateId], around: Around) -> &[NfaStateId] {
        let (states, patterns) = (&self.nfa.states[..], &self.nfa.patterns[..]);
        self.round += 1;
        self.len = 0;
        self.met_look = false;
        let (mut next_seed, mut pending) = (0, None);
        loop {
            let id = match pending {
                Some(id) => id,
                None => match self.stack.pop() {
                    Some(id) => id,
                    None if next_seed < seeds.len() => {
                        next_seed += 1;
                        seeds[next_seed - 1]
                    }
                    None => return &self.members[..self.len],
                },
            };
            pending = None;
            let state = &states[id.index()];
            let owner = state.owner.index();
            if self.seen[id.index()] == self.round || self.matched[owner] == self.round {
                continue;
            }
            self.seen[id.index()] = self.round;
            self.members[self.len] = id;
            self.len += 1;
            if state.accepts && matches!(patterns[owner].preference, Preference::First) {
                self.matched[owner] = self.round;
            }
            // Backwards, so that the most preferred edge is followed first.
            let mut index = state.edges.len();
            while index > 0 {
                index -= 1;
                let edge = state.edges[index];
                let passes = match edge.label {
                    Label::Epsilon => true,
                    Label::Set(_) => false,
                    Label::Look(look) => {
                        self.met_look = true;
                        around.is_some_and(|(behind, ahead)| look.holds(behind, ahead))
                    }
                };
                if passes {
                    if let Some(later) = pending {
                        self.stack.push(later);
                    }
                    pending = Some(edge.to);
                }
            }
        }
    }
}

impl Nfa {
    /// The states that ε-edges lead to from `seeds`, the seeds included, in ascending order.
    pub fn epsilon_closure(&self, seeds: &[NfaStateId]) -> Vec<NfaStateId> {
        let mut states = Closure::new(self).of(seeds, None).to_vec();
        states.sort_unstable();
        states
    }
}
