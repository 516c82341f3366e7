//! ε-removal: each state takes over the other edges of its closure, and accepts if any of it does.

use crate::{Edge, Label, Nfa, Preference};

impl Nfa {
    /// An automaton with the same states and no ε-edge, for the same strings. Assertions stay as
    /// edges. The order of preference is lost, so every pattern becomes [`Preference::Longest`].
    ///
    /// The number of edges can grow to its square.
    #[must_use]
    pub fn without_epsilons(&self) -> Self {
        let mut before = self.clone();
        for pattern in &mut before.patterns {
            pattern.preference = Preference::Longest;
        }
        let mut after = before.clone();
        for (id, state) in before.states().zip(&mut after.states) {
            let closure = before.epsilon_closure(&[id]);
            let mut edges: Vec<Edge> = Vec::new();
            for edge in closure.iter().flat_map(|&member| before.edges(member)) {
                if edge.label != Label::Epsilon && !edges.contains(edge) {
                    edges.push(*edge);
                }
            }
            state.edges = edges.into();
            state.accepts = closure.iter().any(|&member| before.accepts(member));
        }
        after
    }
}
