//! Following a keyword through a DFA.

use super::spellings::Letter;
use automata_core::{ClassId, Dfa, DfaStateId, EntryId};

/// Steps a DFA through all the spellings of a word at once.
pub struct Follower<'d> {
    dfa: &'d Dfa,
    starts: Vec<DfaStateId>,
    classes: Box<[ClassId]>,
    states: Vec<DfaStateId>,
    spare: Vec<DfaStateId>,
}

impl<'d> Follower<'d> {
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
