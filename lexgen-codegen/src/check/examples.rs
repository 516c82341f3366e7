//! The shortest inputs that lead to each set of matching rules.

use automata_core::{Dfa, DfaStateId, EntryId, PatternId, Symbol};
use std::collections::BTreeSet;

/// The length of an input, and how many of its symbols are not printable.
type Cost = (usize, usize);

#[derive(Clone, Copy)]
struct Route {
    cost: Cost,
    entry: EntryId,
    last_step: Option<(DfaStateId, Symbol)>,
}

/// For each set of rules that match the same input, the best example of such an input.
pub struct Examples<'d> {
    routes: Vec<Option<Route>>,
    /// The sets and a state that accepts each, best example first.
    pub sets: Vec<(&'d [PatternId], DfaStateId)>,
}

impl<'d> Examples<'d> {
    pub fn new(dfa: &'d Dfa) -> Self {
        let (alphabet, universe) = (dfa.alphabet(), dfa.alphabet().universe());
        let mut symbols: Vec<_> = alphabet
            .classes()
            .filter_map(|class| Some((class, alphabet.members(class).example(universe)?)))
            .collect();
        // Among equals the first wins, and letters make the plainest examples.
        symbols.sort_by_key(|&(_, symbol)| {
            char::from_u32(symbol).map(|c| (!c.is_ascii_lowercase(), !c.is_ascii_graphic()))
        });
        let mut ranks = vec![None; alphabet.class_count()];
        for (rank, (class, symbol)) in symbols.into_iter().enumerate() {
            ranks[class.index()] = Some((rank, symbol));
        }

        let mut routes: Vec<Option<Route>> = vec![None; dfa.state_count()];
        let mut order = Vec::new();
        for entry in dfa.entries() {
            for start in dfa
                .neighbors()
                .iter()
                .filter_map(|&behind| dfa.start(entry, behind))
            {
                if routes[start.index()]
                    .replace(Route {
                        cost: (0, 0),
                        entry,
                        last_step: None,
                    })
                    .is_none()
                {
                    order.push(start);
                }
            }
        }
        // Breadth first: a state's route is settled by the layer before it, ahead of its own turn.
        let (mut done, mut ranges, mut steps) = (0, Vec::new(), Vec::new());
        while let Some(&state) = order.get(done) {
            done += 1;
            let Some(Route {
                cost: (len, unprintable),
                entry,
                ..
            }) = routes[state.index()]
            else {
                continue;
            };
            // The large ranges mostly lead to states that are settled, and need not be spelt out.
            dfa.transitions(state, &mut ranges);
            steps.clear();
            for &(first, classes, next) in &ranges {
                if routes[next.index()].is_none_or(|known| known.cost > (len + 1, unprintable)) {
                    let ranks = ranks[first.index()..][..classes].iter().flatten();
                    steps.extend(ranks.map(|&(rank, symbol)| (rank, symbol, next)));
                }
            }
            steps.sort_unstable_by_key(|&(rank, ..)| rank);
            for &(_, symbol, next) in &steps {
                let penalty = usize::from(!universe.is_printable(symbol));
                let route = Route {
                    cost: (len + 1, unprintable + penalty),
                    entry,
                    last_step: Some((state, symbol)),
                };
                match routes[next.index()] {
                    Some(known) if known.cost <= route.cost => continue,
                    Some(_) => {}
                    None => order.push(next),
                }
                routes[next.index()] = Some(route);
            }
        }

        order.sort_by_key(|state| routes[state.index()].map(|route| route.cost));
        let mut seen = BTreeSet::new();
        let mut sets = Vec::new();
        for state in order {
            for patterns in dfa
                .neighbors()
                .iter()
                .map(|&ahead| dfa.accepts(state, ahead))
            {
                if !patterns.is_empty() && seen.insert(patterns) {
                    sets.push((patterns, state));
                }
            }
        }
        Self { routes, sets }
    }

    /// The entry from which [`input`](Self::input) leads to a state.
    pub fn entry(&self, state: DfaStateId) -> Option<EntryId> {
        self.routes[state.index()].map(|route| route.entry)
    }

    /// The best input that leads to a state.
    pub fn input(&self, state: DfaStateId) -> Vec<Symbol> {
        let step_into = |state: DfaStateId| self.routes[state.index()]?.last_step;
        let steps = std::iter::successors(step_into(state), |&(before, _)| step_into(before));
        let mut input: Vec<_> = steps.map(|(_, symbol)| symbol).collect();
        input.reverse();
        input
    }
}

/// An example for a message, cut in the middle if it is long.
pub fn quote(dfa: &Dfa, input: &[Symbol]) -> String {
    const HALF: usize = 32;
    let quote = |part| dfa.alphabet().universe().quote(part);
    if input.len() <= 3 * HALF {
        return quote(input);
    }
    format!(
        "{} … {} ({} characters)",
        quote(&input[..HALF]),
        quote(&input[input.len() - HALF..]),
        input.len()
    )
}
