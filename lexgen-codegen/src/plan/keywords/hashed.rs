//! Choosing the rules of a mode that the hash finds.

use super::follower::Follower;
use super::perfect_hash::{Key, KeywordTable};
use super::spellings::{Letter, Spellings, spell};
use crate::check::Automata;
use crate::grammar::{Grammar, RuleId, StartId};
use crate::plan::actions::{ActionId, Actions};
use automata_core::{DfaStateId, Universe};
use std::collections::{BTreeMap, BTreeSet};

/// The keywords of a mode.
pub struct HashedRules {
    pub rules: BTreeMap<RuleId, Spellings>,
    /// Among them, every rule that matches the text of one of those.
    pub also_matching: BTreeSet<RuleId>,
    pub table: KeywordTable,
}

pub fn hashed_keywords(
    grammar: &Grammar,
    automata: &Automata,
    actions: &Actions,
    mode: StartId,
) -> Option<HashedRules> {
    let may_be_hashed = |&rule: &RuleId| {
        let facts = automata.rules[rule.0];
        grammar.rule(rule).is_active(grammar.start(mode))
            && grammar.rule(rule).unmatched.is_none()
            && !facts.is_unbounded
            && !facts.is_lazy
            && facts.context.is_none()
    };
    let mut follower = Follower::new(&automata.dfa, mode.entry());
    let mut winners = BTreeMap::new();
    let mut rules: Vec<(RuleId, Spellings)> = (grammar.rule_ids().filter(may_be_hashed))
        .filter_map(|rule| Some((rule, spell(&automata.nfa, rule)?)))
        .filter(|(rule, spellings)| {
            spellings.words.iter().all(|word| {
                follower.after(word).iter().all(|&state| {
                    let winner = winners.entry(state);
                    *winner.or_insert_with(|| winner_over_looping_rule(automata, state))
                        == Some(*rule)
                })
            })
        })
        .collect();

    // Keys that differ in case only cannot share a table that ignores it. The later rule stays put.
    let is_case_blind = rules
        .iter()
        .flat_map(|(_, s)| &s.words)
        .flatten()
        .any(|letter| letter.is_case_blind);
    let mut keys: BTreeMap<u128, Key> = BTreeMap::new();
    rules.retain(|(rule, spellings)| {
        let mut added = Vec::new();
        let fits = spellings.words.iter().all(|word| {
            let key = key(word, actions.of(*rule));
            let hashed = if is_case_blind {
                key.folded()
            } else {
                key.bytes
            };
            *keys.entry(hashed).or_insert_with(|| {
                added.push(hashed);
                key
            }) == key
        });
        if !fits {
            added.iter().for_each(|hashed| _ = keys.remove(hashed));
        }
        fits
    });
    const MOST_KEYS: usize = 20_000;
    let keys = Vec::from_iter(keys.into_values());
    let table = (1..=MOST_KEYS)
        .contains(&keys.len())
        .then(|| KeywordTable::new(&keys))??;
    let keyword_ends = winners.iter().filter(|(_, winner)| winner.is_some());
    let also_matching = keyword_ends.flat_map(|(&state, _)| {
        let neighbors = automata.dfa.neighbors().iter();
        neighbors.flat_map(move |&ahead| automata.ranked(automata.dfa.accepts(state, ahead)))
    });
    Some(HashedRules {
        rules: rules.into_iter().collect(),
        also_matching: also_matching.collect(),
        table,
    })
}

fn key(word: &[Letter], action: ActionId) -> Key {
    let (mut bytes, mut case_bits) = ([0xFF; Key::LEN], [0; Key::LEN]);
    for (index, letter) in word.iter().take(Key::LEN).enumerate() {
        bytes[index] = letter.byte;
        case_bits[index] = if letter.is_case_blind { 0x20 } else { 0 };
    }
    // A key with no padding does not show where the lexeme ends.
    let action = if word.len() < Key::LEN {
        action
    } else {
        ActionId::UNDECIDED
    };
    Key {
        bytes: u128::from_le_bytes(bytes),
        case_bits: u128::from_le_bytes(case_bits),
        action,
    }
}

/// The rule that wins in this state whatever follows, if a looping rule would match otherwise.
fn winner_over_looping_rule(automata: &Automata, state: DfaStateId) -> Option<RuleId> {
    let (dfa, alphabet) = (&automata.dfa, automata.dfa.alphabet());
    let is_looping = |rule: &RuleId| {
        automata.rules[rule.0].is_unbounded && automata.rules[rule.0].context.is_none()
    };
    // Among bytes, a longer lexeme could pass for the word with its padding.
    let padding = alphabet
        .class_of(0xFF)
        .filter(|_| alphabet.universe() == Universe::Bytes);
    if padding.is_some_and(|class| dfa.next(state, class).is_some()) {
        return None;
    }
    let mut winners = dfa.neighbors().iter().map(|&ahead| {
        let ranked = automata.ranked(dfa.accepts(state, ahead));
        ranked
            .first()
            .copied()
            .filter(|_| ranked.iter().any(is_looping))
    });
    let first = winners.next()?;
    first.filter(|_| winners.all(|other| other == first))
}
