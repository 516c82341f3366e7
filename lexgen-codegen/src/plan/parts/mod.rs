//! What is done once a rule has won: finding its groups, and its closer.

mod closers;
mod one_pass;
mod program;

pub use closers::{Form, PlannedCloser};
pub use one_pass::{Move, OnePass, Thread};

use crate::check::{Automata, Group, Label, Surroundings};
use crate::grammar::{Grammar, RuleId};
use std::collections::BTreeMap;

/// Those of the rules that have any.
#[derive(Debug)]
pub struct AllParts {
    pub by_rule: BTreeMap<RuleId, Parts>,
    /// How many `u64` the closers remember.
    pub memory_words: usize,
}

#[derive(Debug)]
pub struct Parts {
    pub captured: Vec<Group>,
    pub referenced: Option<Group>,
    /// Unless all marks lie at constant distances.
    pub search: Option<MarkSearch>,
    pub closer: Option<PlannedCloser>,
}

#[derive(Debug)]
pub struct MarkSearch {
    pub marks: usize,
    pub one_pass: Option<OnePass>,
    /// For what that cannot decide.
    pub program: Vec<u8>,
    /// Whether an assertion stands at the end of a match.
    looks_ahead: bool,
}

impl AllParts {
    /// Whether the groups of a match can depend on the symbol after it, which a stream has to wait for.
    pub fn may_wait(&self) -> bool {
        (self.by_rule.values().flat_map(|parts| &parts.search)).any(|search| search.looks_ahead)
    }

    pub fn new(grammar: &Grammar, automata: &Automata) -> Self {
        let mut memory_words = 0;
        let by_rule = automata.parts.iter().map(|(&rule, parts)| {
            let search = parts
                .groups
                .program
                .as_ref()
                .map(|(program, marks)| MarkSearch {
                    marks: *marks,
                    one_pass: OnePass::new(program, grammar.universe),
                    program: program::encode(program),
                    looks_ahead: program
                        .edges()
                        .any(|edge| edge.label == Label::Accept && edge.holds != Surroundings::ALL),
                });
            let closer = (parts.closer.as_ref())
                .map(|closer| closers::plan(closer, grammar.universe, &mut memory_words));
            (
                rule,
                Parts {
                    captured: parts.groups.captured.clone(),
                    referenced: parts.groups.referenced,
                    search,
                    closer,
                },
            )
        });
        Self {
            by_rule: by_rule.collect(),
            memory_words,
        }
    }
}
