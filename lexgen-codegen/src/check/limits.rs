//! Refusing automata that the table could not hold.

use super::automata::Automata;
use super::shared_rows::RowForm;
use crate::diagnostic::thousands;
use crate::grammar::Grammar;
use crate::{Diagnostic, DiagnosticKind};
use automata_core::PatternId;
use std::collections::BTreeSet;

/// The most entries in all the lists of candidates: the table points at one with fifteen bits.
const MAX_CANDIDATES: usize = 0x7FFF;

/// The table numbers them with sixteen bits.
const MAX_CLASSES: usize = 0xFFFF;

/// The most bytes of transitions.
const MAX_TABLE_BYTES: usize = 32 << 20;

const ONE_RULE: &str = "match many words with one rule, and look them up in its callback";

pub fn check_table(grammar: &Grammar, automata: &Automata) -> Result<(), Box<Diagnostic>> {
    let refuse = |message: String, note: String| {
        let error = Diagnostic::new(DiagnosticKind::TooLarge, grammar.name.place, message);
        Err(error.note(note).help(ONE_RULE).into())
    };
    let class_count = automata.minimal.alphabet().class_count();
    if class_count > MAX_CLASSES {
        return refuse(
            "the grammar tells too many characters apart".to_owned(),
            format!(
                "they fall into {} classes, and the limit is {}",
                thousands(class_count),
                thousands(MAX_CLASSES)
            ),
        );
    }
    let forms = automata.row_forms.iter().flatten();
    let bytes: usize = forms.clone().map(|form| form.bytes(class_count)).sum();
    if bytes > MAX_TABLE_BYTES {
        let unlike = forms.filter(|&&form| form == RowForm::Full).count();
        return refuse(
            format!(
                "the table is too large: it would take {} MiB, and the limit is {}",
                thousands(bytes.div_ceil(1 << 20)),
                MAX_TABLE_BYTES >> 20
            ),
            format!(
                "the rules tell {} classes of characters apart, and {} states each need a row of them; a counted repeat takes such a state for each step",
                thousands(class_count),
                thousands(unlike)
            ),
        );
    }
    check_candidates(grammar, automata)
}

/// A state whose best rule has a trailing context needs a list of the rules to try.
fn check_candidates(grammar: &Grammar, automata: &Automata) -> Result<(), Box<Diagnostic>> {
    let dfa = &automata.minimal;
    let accepted = |state| {
        dfa.neighbors()
            .iter()
            .map(move |&ahead| dfa.accepts(state, ahead))
    };
    let has_context =
        |candidate: &&PatternId| automata.candidates[candidate.index()].context.is_some();
    let lists: BTreeSet<_> = dfa
        .states()
        .flat_map(accepted)
        .filter(|list| list.first().filter(has_context).is_some())
        .collect();
    let mut uses = vec![0; automata.rules.len()];
    for &candidate in lists.iter().copied().flatten().filter(has_context) {
        uses[automata.rule_of(candidate).0] += 1;
    }
    // Each list ends in one more entry, for when no context holds.
    let entries = uses.iter().sum::<usize>() + lists.len();
    let most_used = grammar.rule_ids().max_by_key(|rule| uses[rule.0]);
    let Some(id) = most_used.filter(|_| entries > MAX_CANDIDATES) else {
        return Ok(());
    };
    let message = format!(
        "the automaton is too large: {} and other rules with a trailing context overlap in too many ways",
        grammar.rule_name(id)
    );
    let note = format!(
        "the table would need {} entries to choose among them, and the limit is {}",
        thousands(entries),
        thousands(MAX_CANDIDATES)
    );
    let error = Diagnostic::new(
        DiagnosticKind::TooLarge,
        grammar.rule(id).pattern.place,
        message,
    );
    Err(error
        .note(note)
        .help("match their text with one rule, and look at `remainder()` in its callback")
        .into())
}
