//! The hot path: for each mode, code for its commonest states.

use super::hot_dfa::HotDfa;
use super::layout::{Layout, lay_out};
use super::{ActionId, Actions, KeywordTable, keywords};
use crate::check::Automata;
use crate::grammar::{Grammar, ModeId};
use automata_core::{DfaStateId, Neighbor};
use std::collections::BTreeSet;

/// How many states get code, in one mode and in all. It keeps build time flat as grammars grow.
const STATES_IN_A_MODE: usize = 128;
const STATES_IN_ALL: usize = 384;

pub struct HotPath {
    /// For each mode; `None` leaves it to the table.
    pub modes: Vec<Option<HotMode>>,
}

pub struct HotMode {
    pub steps_over_space: bool,
    pub keywords: Option<KeywordTable>,
    pub layout: Layout,
}

impl HotPath {
    pub fn new(grammar: &Grammar, automata: &Automata, actions: &Actions) -> Self {
        let mut spare = STATES_IN_ALL;
        let mut plan_mode = |mode: ModeId| {
            // A fair share of what is left, but `Main` and the modes declared first come first.
            let modes_left = grammar.modes.len() - usize::from(mode.0);
            let most_states = (spare / modes_left.min(4)).min(STATES_IN_A_MODE);
            if most_states == 0 {
                return None;
            }
            let keywords = keywords::lift(grammar, automata, actions, mode);
            let hot = HotDfa::new(grammar, automata, actions, mode, keywords.as_ref())?;
            spare -= most_states.min(hot.dfa.state_count());
            Some(HotMode {
                steps_over_space: can_step_over_space(automata, actions, mode).is_some(),
                keywords: keywords.map(|keywords| keywords.table),
                layout: lay_out(&hot, most_states),
            })
        };
        Self {
            modes: grammar.mode_ids().map(&mut plan_mode).collect(),
        }
    }
}

/// Whether dropping a leading space and starting afresh gives the same tokens. It does if all that
/// starts with a space is skipped, and each next symbol either ends that skip, or leads to the same
/// matching state as it would without the space.
fn can_step_over_space(automata: &Automata, actions: &Actions, mode: ModeId) -> Option<()> {
    let (dfa, alphabet) = (&automata.minimal, automata.minimal.alphabet());
    let space = alphabet.class_of(b' '.into())?;
    let first = |behind, class| dfa.next(dfa.start(mode.entry(), behind)?, class);
    let after_space = first(Neighbor::Edge, space)?;
    let labels = |state: DfaStateId| {
        dfa.neighbors()
            .iter()
            .map(move |&ahead| dfa.accepts(state, ahead))
    };
    let always_matches = |state| labels(state).all(|candidates| !candidates.is_empty());

    let (mut seen, mut stack) = (BTreeSet::from([after_space]), vec![after_space]);
    while let Some(state) = stack.pop() {
        let mut outcomes = labels(state)
            .flatten()
            .map(|candidate| automata.outcomes[candidate.index()]);
        outcomes
            .all(|outcome| outcome.context.is_none() && actions.of(outcome.rule) == ActionId::SKIP)
            .then_some(())?;
        stack.extend(
            alphabet
                .classes()
                .filter_map(|class| dfa.next(state, class))
                .filter(|&next| seen.insert(next)),
        );
    }
    let rejoins = |class| {
        dfa.next(after_space, class).is_none_or(|next| {
            first(alphabet.neighbor(space), class) == Some(next) && always_matches(next)
        })
    };
    (always_matches(after_space)
        && dfa
            .neighbors()
            .iter()
            .all(|&behind| first(behind, space) == Some(after_space))
        && alphabet.classes().all(rejoins))
    .then_some(())
}
