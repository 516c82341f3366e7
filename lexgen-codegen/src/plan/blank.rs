//! The proof that a byte is a blank: one that can be dropped before a token, without being scanned.

use super::actions::{ActionId, Actions};
use crate::check::Automata;
use crate::grammar::ModeId;
use automata_core::{DfaStateId, Neighbor};
use std::collections::BTreeSet;

/// Whether dropping this byte and starting afresh gives the same tokens. It does if all that starts
/// with the byte is skipped with no other effect, and each next symbol either ends that skip,
/// or leads to the same matching state as it would without the byte.
pub fn is_blank(automata: &Automata, actions: &Actions, mode: ModeId, byte: u8) -> bool {
    prove(automata, actions, mode, byte) == Some(true)
}

fn prove(automata: &Automata, actions: &Actions, mode: ModeId, byte: u8) -> Option<bool> {
    let (dfa, alphabet) = (&automata.minimal, automata.minimal.alphabet());
    let blank = alphabet.class_of(byte.into())?;
    let first = |behind, class| dfa.next(dfa.start(mode.entry(), behind)?, class);
    let after_blank = first(Neighbor::Edge, blank)?;
    let labels = |state: DfaStateId| {
        dfa.neighbors()
            .iter()
            .map(move |&ahead| dfa.accepts(state, ahead))
    };
    let always_matches = |state| labels(state).all(|candidates| !candidates.is_empty());
    let rejoins = |class| {
        let fresh = first(alphabet.neighbor(blank), class);
        dfa.next(after_blank, class)
            .is_none_or(|next| fresh == Some(next) && always_matches(next))
    };
    let only_skips = || {
        let (mut seen, mut stack) = (BTreeSet::from([after_blank]), vec![after_blank]);
        while let Some(state) = stack.pop() {
            let mut candidates = labels(state)
                .flatten()
                .map(|label| automata.candidates[label.index()]);
            if candidates.any(|candidate| {
                candidate.context.is_some() || actions.of(candidate.rule) != ActionId::SKIP
            }) {
                return false;
            }
            stack.extend(
                alphabet
                    .classes()
                    .filter_map(|class| dfa.next(state, class))
                    .filter(|&next| seen.insert(next)),
            );
        }
        true
    };
    let starts_alike = dfa
        .neighbors()
        .iter()
        .all(|&behind| first(behind, blank) == Some(after_blank));
    Some(
        starts_alike
            && always_matches(after_blank)
            && alphabet.classes().all(rejoins)
            && only_skips(),
    )
}
