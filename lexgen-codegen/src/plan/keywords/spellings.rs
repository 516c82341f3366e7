//! Listing all that a rule with no loop matches.

use crate::grammar::RuleId;
use automata_core::{Label, Nfa, NfaStateId, SetId};

/// A byte of a keyword: itself, or a lowercase letter that stands for both its cases.
#[derive(Clone, Copy)]
pub struct Letter {
    pub byte: u8,
    pub is_case_blind: bool,
}

/// All that a rule matches.
#[derive(Default)]
pub struct Spellings {
    /// What it matches in ASCII.
    pub words: Vec<Vec<Letter>>,
    /// The ASCII prefixes after which it can go on with a set that has other characters.
    pub non_ascii_branches: Vec<(Vec<Letter>, SetId)>,
}

/// Follows every path through a rule's NFA, unless they are too many, or one has an assertion.
pub fn spell(nfa: &Nfa, rule: RuleId) -> Option<Spellings> {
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
                    spellings.non_ascii_branches.push((word.clone(), set));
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
