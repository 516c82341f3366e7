//! One range of ids for the states of both DFAs, in an order that lets a comparison tell their kind.

use crate::check::{Automata, ContextId, RowForm};
use crate::plan::far_runs;
use automata_core::Dfa;

pub const DEAD: u16 = 0;
const HOLDS: u16 = 1;

/// After the two fixed ids come the full rows, and then the others. The tracked states are the last
/// of the former and the first of the latter.
pub struct Numbering {
    pub grammar: Vec<u16>,
    pub contexts: Vec<u16>,
    pub full_rows: usize,
    pub first_tracked: usize,
    pub tracked: usize,
    pub count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Holds,
    Full,
    FullTracked,
    SharedTracked,
    Shared,
}

impl Numbering {
    pub fn new(automata: &Automata) -> Self {
        let contexts = &automata.contexts;
        let far_contexts = far_runs::in_contexts(contexts);
        let is_far = |context: ContextId| {
            let mut starts = contexts
                .neighbors()
                .iter()
                .filter_map(|&behind| contexts.start(context.entry(), behind));
            starts.any(|start| far_contexts[start.index()])
        };
        let far = far_runs::after_matches(automata, &automata.minimal, is_far);
        let kind = |(form, is_tracked): (&RowForm, &bool)| match (form, is_tracked) {
            (RowForm::Full, false) => Kind::Full,
            (RowForm::Full, true) => Kind::FullTracked,
            (_, true) => Kind::SharedTracked,
            (_, false) => Kind::Shared,
        };
        let forms = automata.row_forms.iter().flatten();
        let mut kinds = Vec::from_iter(forms.zip(far.iter().chain(&far_contexts)).map(kind));
        for state in contexts.states() {
            if far_runs::always_holds(contexts, state) {
                kinds[far.len() + state.index()] = Kind::Holds;
            }
        }

        let (mut ids, mut next) = (vec![HOLDS; kinds.len()], HOLDS + 1);
        let in_order = [
            Kind::Full,
            Kind::FullTracked,
            Kind::SharedTracked,
            Kind::Shared,
        ];
        let [first_tracked, full_rows, after_tracked, count] = in_order.map(|wanted| {
            for (id, _) in ids.iter_mut().zip(&kinds).filter(|pair| *pair.1 == wanted) {
                (*id, next) = (next, next + 1);
            }
            usize::from(next)
        });
        Self {
            contexts: ids.split_off(far.len()),
            grammar: ids,
            full_rows,
            first_tracked,
            tracked: after_tracked - first_tracked,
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
