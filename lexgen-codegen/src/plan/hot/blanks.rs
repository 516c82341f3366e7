//! The bytes that can be dropped before a token, without being scanned as a skip.

use super::bytes::Bytes;
use crate::check::Automata;
use crate::grammar::StartId;
use crate::plan::actions::{ActionId, Actions};
use automata_core::{DfaStateId, Neighbor};
use std::collections::BTreeSet;

#[derive(Debug)]
pub struct Blanks {
    pub members: Bytes,
    pub space: Space,
}

/// How to get past a single space, which is too short to repay a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Space {
    /// It is not a blank.
    Scanned,
    /// Without a branch. Between words, single spaces are hard to predict.
    Stepped,
    /// By a branch. Elsewhere that costs less than making each token wait for a load.
    Predicted,
}

impl Blanks {
    /// No blank is above the space, so one comparison passes every token that has none before it.
    pub const HIGHEST: u8 = b' ';

    pub fn new(
        automata: &Automata,
        actions: &Actions,
        mode: StartId,
        has_words: bool,
    ) -> Option<Self> {
        let mut members = Bytes::from_fn(|_| false);
        for byte in 0..=Self::HIGHEST {
            members[usize::from(byte)] = is_blank(automata, actions, mode, byte) == Some(true);
        }
        let space = match (members[usize::from(b' ')], has_words) {
            (false, _) => Space::Scanned,
            (true, true) => Space::Stepped,
            (true, false) => Space::Predicted,
        };
        members.contains(&true).then_some(Self { members, space })
    }
}

/// Whether dropping this byte and starting afresh gives the same tokens. It does if all that starts
/// with the byte is skipped with no other effect, and each next symbol either ends that skip,
/// or leads to the same matching state as it would without the byte.
fn is_blank(automata: &Automata, actions: &Actions, mode: StartId, byte: u8) -> Option<bool> {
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
