//! The priorities that Logos 0.16 computes, for `compat = logos`.

use super::subpatterns::Refusal;
use crate::grammar::{Notation, Rule};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Pattern, Preference};
use regex_syntax::hir::{Hir, HirKind};

/// The priority that Logos gives a rule, unless it would lex the rule differently. `text` is a regex
/// with its subpatterns written out.
pub fn priority(rule: &Rule, pattern: &Pattern, text: &str) -> Result<i64, Refusal> {
    if pattern.preference == Preference::First {
        let message = "Logos runs a lazy repeat greedily, and lexgen would stop at its first match";
        let error = Diagnostic::new(DiagnosticKind::Pattern, rule.pattern.place, message)
            .help("make the repeat greedy to keep Logos's tokens, or drop `compat = logos` to have it lazy");
        return Err(Some(error.into()));
    }
    let computed = || match rule.notation {
        Notation::Token => rule.pattern.value.len() as i64,
        Notation::Regex => {
            let mut parser = regex_syntax::ParserBuilder::new();
            parser
                .utf8(false)
                .unicode(!rule.pattern.is_byte_string)
                .case_insensitive(rule.ignore_case);
            parser
                .build()
                .parse(text)
                .map_or(0, |hir| shortest_match(&hir))
        }
    };
    Ok(rule.priority.unwrap_or_else(|| 2 * computed()))
}

/// In characters; or in bytes, within a literal that is not UTF-8.
fn shortest_match(hir: &Hir) -> i64 {
    let parts = hir.kind().subs().iter().map(shortest_match);
    match hir.kind() {
        HirKind::Literal(literal) => {
            str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count()) as i64
        }
        HirKind::Class(_) => 1,
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        HirKind::Repetition(repeat) => i64::from(repeat.min) * parts.sum::<i64>(),
        _ => parts.sum(),
    }
}
