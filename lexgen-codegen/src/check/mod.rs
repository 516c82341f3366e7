//! From a grammar to its automata, or to the reasons why it is wrong.
//!
//! A rule with a mistake is left out and the rest go on, so that independent mistakes are reported
//! together. Leaving a rule out can only hide a conflict, and never makes one up.

mod automata;
mod closers;
mod contexts;
mod dead_rules;
mod empty_match;
mod examples;
mod groups;
mod in_class;
mod lead_bytes;
mod limits;
mod logos;
mod non_empty;
mod overlap;
mod pattern_errors;
mod patterns;
mod program;
mod rank;
mod references;
mod shapes;
mod shared_rows;
mod subpatterns;
mod too_large;
mod unmatched;
#[cfg(feature = "generate")]
mod warnings;

pub use automata::Automata;
pub use closers::Closer;
pub use contexts::ContextId;
pub use groups::{Group, Mark};
pub use lead_bytes::stand_ins;
pub use overlap::Overlap;
#[cfg(feature = "generate")]
pub use overlap::overlaps;
pub use program::{Edge, Label, Program, ProgramState, REFERENCE, Surroundings};
pub use shapes::{complement, in_turn};
pub use shared_rows::{RowForm, differences, share_rows};
#[cfg(feature = "generate")]
pub use warnings::warnings;

use crate::diagnostic::{merge_repeats, thousands};
use crate::grammar::{Derive, Grammar, ModeId};
use crate::{Diagnostic, DiagnosticKind};

/// Adds the grammar's mistakes to `errors`, and sorts them all by place. There are automata unless
/// they would be too large.
pub fn check(grammar: &Grammar, errors: &mut Vec<Diagnostic>) -> Option<Automata> {
    let automata = check_counts(grammar)
        .and_then(|()| Automata::build(grammar, patterns::compile(grammar, errors)))
        .and_then(|automata| limits::check_table(grammar, &automata).map(|()| automata))
        .map_err(|error| errors.push(*error))
        .ok();
    if grammar.derive == Derive::Logos {
        errors.extend(logos::subpatterns_in_classes(grammar));
    }
    if !grammar.has_bad_setting && !grammar.has_bad_rule {
        errors.extend(missing_rules(grammar));
    }
    if let Some(automata) = automata.as_ref().filter(|_| !grammar.has_bad_setting) {
        let mut found = Vec::new();
        let dead = dead_rules::report(grammar, automata, &mut found);
        errors.extend(found.into_iter().map(|found| tolerated(grammar, found)));
        if grammar.deny_overlap {
            overlap::report(grammar, automata, &dead, errors);
        }
    }
    errors.sort_by_key(|error| error.place.start);
    merge_repeats(errors);
    automata
}

/// Takes out what `#[derive(Logos)]` only warns of, and returns it unless the enum allows it.
pub fn take_oddities(grammar: &Grammar, errors: &mut Vec<Diagnostic>) -> Vec<Diagnostic> {
    let oddities = errors.extract_if(.., |error| !error.is_error());
    let oddities = oddities.filter(|_| !grammar.allows_oddities);
    oddities
        .map(|oddity| oddity.note("`#[allow(deprecated)]` on the enum silences this"))
        .collect()
}

/// A mistake that Logos lets pass.
fn tolerated(grammar: &Grammar, mistake: Diagnostic) -> Diagnostic {
    match grammar.derive {
        Derive::Lexer => mistake,
        Derive::Logos => mistake.odd(),
    }
}

fn check_counts(grammar: &Grammar) -> Result<(), Box<Diagnostic>> {
    let extra_rule = grammar
        .rules
        .get(Grammar::MAX_RULES)
        .map(|rule| (rule.pattern.place, "rules"));
    let extra_variant = grammar
        .variants
        .get(Grammar::MAX_RULES)
        .map(|v| (v.name.place, "variants"));
    extra_rule
        .or(extra_variant)
        .map_or(Ok(()), |(place, what)| {
            let message = format!(
                "the grammar is too large: it has more than {} {what}",
                thousands(Grammar::MAX_RULES)
            );
            let error = Diagnostic::new(DiagnosticKind::TooLarge, place, message);
            Err(error
                .help("match many words with one rule, and look them up in its callback")
                .into())
        })
}

fn missing_rules(grammar: &Grammar) -> Vec<Diagnostic> {
    if grammar.rules.is_empty() {
        let error = Diagnostic::misuse(
            grammar.name.place,
            format!("`{}` has no rules", grammar.name.text),
        );
        let error = error.help(r#"put `#[token("..")]` or `#[regex("..")]` on its variants"#);
        return vec![tolerated(grammar, error)];
    }
    let modes = grammar.mode_ids().zip(&grammar.modes);
    let unused = modes.filter(|(id, _)| !grammar.rules.iter().any(|rule| rule.modes.contains(id)));
    let errors = unused.map(|(id, mode)| {
        let error =
            Diagnostic::misuse(mode.place, format!("the mode `{}` has no rules", mode.text));
        match id {
            ModeId::MAIN => {
                error.help("lexing starts in `Main`: a rule without `mode` is active there")
            }
            _ => error.help(format!(
                "give a rule `mode = {}`, or remove the mode",
                mode.text
            )),
        }
    });
    errors.collect()
}
