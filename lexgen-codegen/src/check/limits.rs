//! Refusing automata and tables that are too large, by saying what grew.

use super::Automata;
use super::contexts::Contexts;
use super::patterns::Compiled;
use crate::diagnostic::thousands;
use crate::grammar::{Grammar, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Limit, Nfa, PatternId, Regex, SubsetOptions, TooLarge};
use std::collections::BTreeSet;

/// The most entries in all the lists of candidates: the table points at one with fifteen bits.
const MAX_CANDIDATES: usize = 0x7FFF;

/// The table numbers them with sixteen bits.
const MAX_CLASSES: usize = 0xFFFF;

/// The most bytes of transitions.
const MAX_TABLE_BYTES: usize = 32 << 20;

const ONE_RULE: &str = "match many words with one rule, and look them up in its callback";

/// Which of a rule's patterns is meant.
#[derive(Clone, Copy)]
pub enum Part {
    Pattern,
    Context,
}

/// The error for an automaton that could not be built.
pub fn too_large(
    grammar: &Grammar,
    compiled: &[Option<Compiled>],
    id: RuleId,
    part: Part,
    error: &TooLarge,
) -> Box<Diagnostic> {
    let (rule, name) = (grammar.rule(id), grammar.rule_name(id));
    let (what, literal, most_states) = match part {
        Part::Pattern => (name, &rule.pattern, SubsetOptions::default().max_states),
        Part::Context => {
            let context = rule.followed_by.as_ref().or(rule.not_followed_by.as_ref());
            (
                format!("the trailing context of {name}"),
                context.unwrap_or(&rule.pattern),
                Contexts::MAX_STATES,
            )
        }
    };
    let note = match error.limit {
        Limit::DfaStates => format!("its DFA has over {} states", thousands(most_states)),
        Limit::Work => format!(
            "its DFA takes over {} million steps to build, since its states follow many parts of patterns at once",
            SubsetOptions::default().max_work / 1_000_000
        ),
        _ => format!("its NFA has over {} states", thousands(Nfa::MAX_STATES)),
    };
    let regexes = compiled[id.0].iter().flat_map(|rule| match part {
        Part::Pattern => [Some(&rule.pattern.regex), None],
        Part::Context => [rule.followed_by.as_ref(), rule.not_followed_by.as_ref()],
    });
    let largest = |measure: fn(&Regex) -> usize| {
        let parts = regexes.clone().flatten();
        parts
            .map(|regex| largest(regex, measure))
            .max()
            .unwrap_or(0)
    };
    let (count, branches) = (largest(count_of), largest(branches_of));
    let help = if !error.alone {
        "use fewer or simpler rules, and check the rest in a callback".to_owned()
    } else if branches > 100 && branches > count {
        format!(
            "it chooses among {} alternatives: match their general form, and look the text up in a callback",
            thousands(branches)
        )
    } else if count > 1 {
        format!(
            "its count of {} takes a state for each step, and after a loop that overlaps it doubles the states with each: match more loosely, and check the rest in a callback",
            thousands(count)
        )
    } else {
        "each place at which a part of it may have begun takes states of its own: match more loosely, and check the rest in a callback".to_owned()
    };
    let message = if error.alone {
        format!("{what} makes the automaton too large")
    } else {
        format!("the automaton is too large, and {what} adds the most to it")
    };
    let error = Diagnostic::new(DiagnosticKind::TooLarge, literal.place, message);
    error.note(note).help(help).into()
}

/// The greatest measure of any part of a regex.
fn largest(regex: &Regex, measure: fn(&Regex) -> usize) -> usize {
    let parts = match regex {
        Regex::Concat(parts) | Regex::Alternation(parts) => &parts[..],
        Regex::Repeat { inner, .. } => std::slice::from_ref(&**inner),
        _ => &[],
    };
    let below = parts.iter().map(|part| largest(part, measure));
    below.fold(measure(regex), usize::max)
}

fn count_of(regex: &Regex) -> usize {
    match regex {
        Regex::Repeat { min, max, .. } => max.unwrap_or(*min) as usize,
        _ => 0,
    }
}

fn branches_of(regex: &Regex) -> usize {
    match regex {
        Regex::Alternation(branches) => branches.len(),
        _ => 0,
    }
}

/// Refuses automata that the table could not hold.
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
        let unlike = forms.filter(|&&form| form == super::RowForm::Full).count();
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
        |candidate: &&PatternId| automata.outcomes[candidate.index()].context.is_some();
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
