//! One range of ids for the states of both DFAs, in an order that lets a comparison tell their kind.

use super::stored::Stored;
use crate::check::{ContextId, RowForm};
use crate::plan::overshoot;
use automata_core::{Dfa, DfaStateId};

pub const DEAD: u16 = 0;
const HOLDS: u16 = 1;

/// After the two fixed ids, the states come in the order of [`Kind`]. So those with a full row are one
/// range, and so are those that can overshoot.
pub struct Numbering {
    pub grammar: Vec<u16>,
    pub contexts: Vec<u16>,
    pub full_rows: usize,
    pub first_overshooting: usize,
    pub overshooting: usize,
    pub searches: Vec<DfaStateId>,
    pub first_dead_end: usize,
    pub has_long_contexts: bool,
    /// The group of each state that can overshoot, from 1, or 0 if it has none. Some share a number.
    pub groups: Vec<u8>,
    pub count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Holds,
    Full,
    Search,
    FullOvershooting,
    SharedOvershooting,
    Shared,
    DeadEnd,
}

impl Numbering {
    pub fn new(stored: &Stored<'_>) -> Self {
        let (automata, contexts) = (stored.automata, &stored.automata.contexts);
        let unbounded_contexts = overshoot::unbounded_context_states(contexts);
        let is_unbounded = |context: ContextId| {
            let mut starts = contexts
                .neighbors()
                .iter()
                .filter_map(|&behind| contexts.start(context.entry(), behind));
            starts.any(|start| unbounded_contexts[start.index()])
        };
        let overshooting = overshoot::overshooting_states(automata, &stored.dfa, is_unbounded);
        let kind = |(form, can_overshoot): (&RowForm, &bool)| match (form, can_overshoot) {
            (RowForm::Full, false) => Kind::Full,
            (RowForm::Full, true) => Kind::FullOvershooting,
            (_, true) => Kind::SharedOvershooting,
            (_, false) => Kind::Shared,
        };
        let forms = stored.forms.iter().chain(&automata.row_forms[1]);
        let mut kinds = Vec::from_iter(
            forms
                .zip(overshooting.iter().chain(&unbounded_contexts))
                .map(kind),
        );
        for state in contexts.states() {
            if overshoot::always_holds(contexts, state) {
                kinds[overshooting.len() + state.index()] = Kind::Holds;
            }
        }
        let mut ranges = Vec::new();
        for state in stored
            .dfa
            .states()
            .filter(|state| !overshooting[state.index()])
        {
            stored.dfa.transitions(state, &mut ranges);
            if ranges.is_empty() {
                kinds[state.index()] = Kind::DeadEnd;
            }
        }
        let searches = Vec::from_iter(stored.dfa.states().filter(|&state| {
            kinds[state.index()] == Kind::FullOvershooting
                && overshoot::is_search(automata, &stored.dfa, state)
        }));
        searches
            .iter()
            .for_each(|state| kinds[state.index()] = Kind::Search);

        let (mut ids, mut next) = (vec![HOLDS; kinds.len()], HOLDS + 1);
        let in_order = [
            Kind::Full,
            Kind::Search,
            Kind::FullOvershooting,
            Kind::SharedOvershooting,
            Kind::Shared,
            Kind::DeadEnd,
        ];
        let [
            first_overshooting,
            _,
            full_rows,
            after_overshooting,
            first_dead_end,
            count,
        ] = in_order.map(|wanted| {
            for (id, _) in ids.iter_mut().zip(&kinds).filter(|pair| *pair.1 == wanted) {
                (*id, next) = (next, next + 1);
            }
            usize::from(next)
        });
        let fails = |state: DfaStateId| {
            overshooting[state.index()] && overshoot::may_fail(automata, &stored.dfa, state)
        };
        let of_grammar =
            overshoot::groups(&stored.dfa, &Vec::from_iter(stored.dfa.states().map(fails)));
        let of_contexts = overshoot::groups(contexts, &unbounded_contexts);
        let mut groups = vec![0; after_overshooting - first_overshooting];
        for (&id, group) in ids.iter().zip(of_grammar.iter().chain(&of_contexts)) {
            if let Some(group) = group {
                groups[usize::from(id) - first_overshooting] = (1 + group % 255) as u8;
            }
        }
        Self {
            groups,
            contexts: ids.split_off(overshooting.len()),
            grammar: ids,
            full_rows,
            first_overshooting,
            overshooting: after_overshooting - first_overshooting,
            searches,
            has_long_contexts: unbounded_contexts.contains(&true),
            first_dead_end,
            count,
        }
    }

    /// Each DFA, with the ids and the forms of its states.
    pub fn parts<'a>(&'a self, stored: &'a Stored<'_>) -> [(&'a Dfa, &'a [u16], &'a [RowForm]); 2] {
        [
            (&stored.dfa, &self.grammar, &stored.forms),
            (
                &stored.automata.contexts,
                &self.contexts,
                &stored.automata.row_forms[1],
            ),
        ]
    }
}
