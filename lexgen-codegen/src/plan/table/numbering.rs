//! One range of ids for the states of both DFAs, in an order that lets a comparison tell their kind.

use crate::check::{Automata, ContextId, RowForm};
use crate::plan::overshoot;
use automata_core::Dfa;

pub const DEAD: u16 = 0;
const HOLDS: u16 = 1;

/// After the two fixed ids come the full rows, and then the others. The states that can overshoot
/// are the last of the former and the first of the latter.
pub struct Numbering {
    pub grammar: Vec<u16>,
    pub contexts: Vec<u16>,
    pub full_rows: usize,
    pub first_overshooting: usize,
    pub overshooting: usize,
    pub count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Holds,
    Full,
    FullOvershooting,
    SharedOvershooting,
    Shared,
}

impl Numbering {
    pub fn new(automata: &Automata) -> Self {
        let contexts = &automata.contexts;
        let unbounded_contexts = overshoot::unbounded_context_states(contexts);
        let is_unbounded = |context: ContextId| {
            let mut starts = contexts
                .neighbors()
                .iter()
                .filter_map(|&behind| contexts.start(context.entry(), behind));
            starts.any(|start| unbounded_contexts[start.index()])
        };
        let overshooting =
            overshoot::overshooting_states(automata, &automata.minimal, is_unbounded);
        let kind = |(form, can_overshoot): (&RowForm, &bool)| match (form, can_overshoot) {
            (RowForm::Full, false) => Kind::Full,
            (RowForm::Full, true) => Kind::FullOvershooting,
            (_, true) => Kind::SharedOvershooting,
            (_, false) => Kind::Shared,
        };
        let forms = automata.row_forms.iter().flatten();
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

        let (mut ids, mut next) = (vec![HOLDS; kinds.len()], HOLDS + 1);
        let in_order = [
            Kind::Full,
            Kind::FullOvershooting,
            Kind::SharedOvershooting,
            Kind::Shared,
        ];
        let [first_overshooting, full_rows, after_overshooting, count] = in_order.map(|wanted| {
            for (id, _) in ids.iter_mut().zip(&kinds).filter(|pair| *pair.1 == wanted) {
                (*id, next) = (next, next + 1);
            }
            usize::from(next)
        });
        Self {
            contexts: ids.split_off(overshooting.len()),
            grammar: ids,
            full_rows,
            first_overshooting,
            overshooting: after_overshooting - first_overshooting,
            count,
        }
    }

    /// Each DFA, with the ids and the forms of its states.
    pub fn parts<'a>(&'a self, automata: &'a Automata) -> [(&'a Dfa, &'a [u16], &'a [RowForm]); 2] {
        [
            (&automata.minimal, &self.grammar, &automata.row_forms[0]),
            (&automata.contexts, &self.contexts, &automata.row_forms[1]),
        ]
    }
}
