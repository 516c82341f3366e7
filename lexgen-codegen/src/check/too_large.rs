//! The error for an automaton that outgrew a limit, which says what grew.

use super::contexts::Contexts;
use super::patterns::Compiled;
use crate::diagnostic::thousands;
use crate::grammar::{Grammar, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Limit, Nfa, Regex, SubsetOptions, TooLarge};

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
