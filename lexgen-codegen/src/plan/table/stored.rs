//! The automaton that a table stores: the grammar's, less the keywords that a hash finds anyway.
//!
//! Without them, a word is one state with a run, and most letters are one column.

use crate::check::{Automata, RowForm, share_rows};
use crate::grammar::RuleId;
use automata_core::{ClassId, Dfa, PatternId};
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

pub struct Stored<'a> {
    pub automata: &'a Automata,
    /// Over candidates, as `Automata::minimal` is.
    pub dfa: Cow<'a, Dfa>,
    pub forms: Cow<'a, [RowForm]>,
    /// The table's column for each class.
    pub columns: Vec<usize>,
    /// The first class of each column.
    pub column_classes: Vec<ClassId>,
}

impl<'a> Stored<'a> {
    pub fn new(automata: &'a Automata, left_out: &BTreeSet<RuleId>) -> Self {
        let alphabet = automata.minimal.alphabet();
        if left_out.is_empty() {
            return Self {
                automata,
                dfa: Cow::Borrowed(&automata.minimal),
                forms: Cow::Borrowed(&automata.row_forms[0]),
                columns: Vec::from_iter(0..alphabet.class_count()),
                column_classes: alphabet.classes().collect(),
            };
        }
        let is_kept = |pattern: &PatternId| !left_out.contains(&RuleId(pattern.index()));
        let label = |state, ahead| {
            let kept = Vec::from_iter(
                automata
                    .dfa
                    .accepts(state, ahead)
                    .iter()
                    .copied()
                    .filter(is_kept),
            );
            Vec::from_iter(
                automata
                    .candidate_rules(&kept)
                    .into_iter()
                    .map(RuleId::pattern),
            )
        };
        let dfa = automata.dfa.relabel(label).minimize();
        let (columns, column_classes) = columns([&dfa, &automata.contexts]);
        Self {
            automata,
            forms: Cow::Owned(share_rows(&dfa)),
            dfa: Cow::Owned(dfa),
            columns,
            column_classes,
        }
    }
}

/// Gives one column to the classes with ASCII members that no state and no assertion tells apart.
fn columns(dfas: [&Dfa; 2]) -> (Vec<usize>, Vec<ClassId>) {
    let alphabet = dfas[0].alphabet();
    // Classes are numbered in the order of their lowest members.
    let ascii = alphabet
        .classes()
        .take_while(|&class| alphabet.members(class).ranges()[0].0 < 0x80)
        .count();
    let (mut targets, mut ranges) = (vec![Vec::new(); ascii], Vec::new());
    for (part, dfa) in dfas.into_iter().enumerate() {
        for state in dfa.states() {
            dfa.transitions(state, &mut ranges);
            for &(first, len, target) in &ranges {
                for class in targets.iter_mut().skip(first.index()).take(len) {
                    class.push((part, state, target));
                }
            }
        }
    }

    let (mut columns, mut firsts) = (Vec::new(), Vec::new());
    let mut known = BTreeMap::new();
    for class in alphabet.classes() {
        let neighbor = (dfas[0].neighbors().len() > 1).then(|| alphabet.neighbor(class).index());
        let alike = (targets.get(class.index()))
            .map(|targets| *known.entry((neighbor, targets)).or_insert(firsts.len()));
        let column = alike.unwrap_or(firsts.len());
        firsts.extend((column == firsts.len()).then_some(class));
        columns.push(column);
    }
    (columns, firsts)
}
