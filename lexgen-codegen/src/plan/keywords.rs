//! Lifting keywords out of the hot automaton.
//!
//! If a rule has few spellings, wins on each of them, and each is matched by some rule with a loop
//! too, then leaving the rule out changes the length of no match. The hot path can scan the lexeme
//! as the looping rule's, and look it up afterwards. Six hundred keywords then cost no code.
//!
//! The proof covers ASCII spellings only. Where another character could continue the rule, as `ſ`
//! does for a case-blind `s`, the hot path must hand over to the table.

use super::perfect_hash::{Key, KeywordTable};
use super::{ActionId, Actions};
use crate::check::Automata;
use crate::grammar::{Grammar, ModeId, RuleId};
use automata_core::{ClassId, Dfa, DfaStateId, EntryId, Label, Nfa, NfaStateId, SetId, Universe};
use std::collections::BTreeMap;

/// A byte of a keyword: itself, or a lowercase letter that stands for both its cases.
#[derive(Clone, Copy)]
pub struct Letter {
    byte: u8,
    is_case_blind: bool,
}

/// All that a rule matches.
#[derive(Default)]
pub struct Spellings {
    /// What it matches in ASCII.
    pub words: Vec<Vec<Letter>>,
    /// The ASCII prefixes after which it can go on with a set that has other characters.
    pub escapes: Vec<(Vec<Letter>, SetId)>,
}

/// The keywords of a mode.
pub struct Keywords {
    pub rules: BTreeMap<RuleId, Spellings>,
    pub table: KeywordTable,
}

pub fn lift(
    grammar: &Grammar,
    automata: &Automata,
    actions: &Actions,
    mode: ModeId,
) -> Option<Keywords> {
    let is_candidate = |&rule: &RuleId| {
        let facts = automata.rules[rule.0];
        grammar.rule(rule).modes.contains(&mode)
            && !facts.is_unbounded
            && !facts.is_lazy
            && facts.context.is_none()
    };
    let mut walker = Walker::new(&automata.dfa, mode.entry());
    let mut winners = BTreeMap::new();
    let mut rules: Vec<(RuleId, Spellings)> = (grammar.rule_ids().filter(is_candidate))
        .filter_map(|rule| Some((rule, spell(&automata.nfa, rule)?)))
        .filter(|(rule, spellings)| {
            spellings.words.iter().all(|word| {
                walker.after(word).iter().all(|&state| {
                    let winner = winners.entry(state);
                    *winner.or_insert_with(|| hosted_winner(automata, state)) == Some(*rule)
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
    Some(Keywords {
        rules: rules.into_iter().collect(),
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
fn hosted_winner(automata: &Automata, state: DfaStateId) -> Option<RuleId> {
    let (dfa, alphabet) = (&automata.dfa, automata.dfa.alphabet());
    let is_host = |rule: &RuleId| {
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
            .filter(|_| ranked.iter().any(is_host))
    });
    let first = winners.next()?;
    first.filter(|_| winners.all(|other| other == first))
}

/// Follows every path through a rule's NFA, unless they are too many, or one has an assertion.
fn spell(nfa: &Nfa, rule: RuleId) -> Option<Spellings> {
    const MOST_STEPS: usize = 20_000;
    const MOST_CHOICES: usize = 4;
    let mut spellings = Spellings::default();
    let mut word: Vec<Letter> = Vec::new();
    // A state, the length of the word before the edge into it, and that edge's letter.
    let mut stack: Vec<(NfaStateId, usize, Option<Letter>)> =
        vec![(nfa.start(rule.pattern()), 0, None)];
    for _ in 0..MOST_STEPS {
        let Some((state, len, letter)) = stack.pop() else {
            return (!spellings.words.is_empty()).then_some(spellings);
        };
        word.truncate(len);
        word.extend(letter);
        if nfa.accepts(state) {
            spellings.words.push(word.clone());
        }
        for edge in nfa.edges(state) {
            let set = match edge.label {
                Label::Set(set) => set,
                Label::Epsilon => {
                    stack.push((edge.to, word.len(), None));
                    continue;
                }
                _ => return None,
            };
            let mut ascii = Vec::new();
            for &(first, last) in nfa.set(set).ranges() {
                ascii.extend((first..=last.min(0x7F)).map(|byte| byte as u8));
                if last > 0x7F {
                    spellings.escapes.push((word.clone(), set));
                    break;
                }
            }
            let mut go = |byte, is_case_blind| {
                stack.push((
                    edge.to,
                    word.len(),
                    Some(Letter {
                        byte,
                        is_case_blind,
                    }),
                ))
            };
            match ascii[..] {
                [upper @ b'A'..=b'Z', lower] if lower == upper | 0x20 => go(lower, true),
                _ if ascii.len() > MOST_CHOICES => return None,
                _ => ascii.iter().for_each(|&byte| go(byte, false)),
            }
        }
    }
    None
}

/// Runs a DFA on all the spellings of a word at once.
pub struct Walker<'d> {
    dfa: &'d Dfa,
    starts: Vec<DfaStateId>,
    classes: Box<[ClassId]>,
    states: Vec<DfaStateId>,
    spare: Vec<DfaStateId>,
}

impl<'d> Walker<'d> {
    pub fn new(dfa: &'d Dfa, entry: EntryId) -> Self {
        let starts = dfa
            .neighbors()
            .iter()
            .filter_map(|&behind| dfa.start(entry, behind))
            .collect();
        let classes = (0..0x80)
            .filter_map(|byte| dfa.alphabet().class_of(byte))
            .collect();
        Self {
            dfa,
            starts,
            classes,
            states: Vec::new(),
            spare: Vec::new(),
        }
    }

    /// The states that the word leads to, after any symbol.
    pub fn after(&mut self, word: &[Letter]) -> &[DfaStateId] {
        self.states.clone_from(&self.starts);
        for letter in word {
            let class = self.classes[letter.byte as usize];
            let other = if letter.is_case_blind {
                self.classes[letter.byte as usize ^ 0x20]
            } else {
                class
            };
            while let Some(state) = self.states.pop() {
                self.add(state, class);
                if other != class {
                    self.add(state, other);
                }
            }
            std::mem::swap(&mut self.states, &mut self.spare);
        }
        &self.states
    }

    fn add(&mut self, from: DfaStateId, class: ClassId) {
        match self.dfa.next(from, class) {
            Some(next) if self.spare.is_empty() || !self.spare.contains(&next) => {
                self.spare.push(next)
            }
            _ => {}
        }
    }
}
