//! Cutting a grammar down to one that could have been written for Logos.

use crate::{Dialect, Grammar, Rule};

pub fn for_logos(grammar: Grammar) -> Grammar {
    let is_lazy = |rule: &Rule| {
        !rule.is_literal
            && ["*?", "+?", "??", "}?"]
                .iter()
                .any(|lazy| rule.pattern.contains(lazy))
    };
    let rules = grammar.rules.into_iter().filter(|rule| !is_lazy(rule));
    let rules = rules.map(|rule| Rule {
        // Logos has no Unicode word boundaries.
        pattern: if rule.is_literal {
            rule.pattern
        } else {
            ascii_boundaries(&rule.pattern)
        },
        priority: rule.priority.map(|priority| priority + 3),
        ignore_case: rule.ignore_case && rule.variant.is_some(),
        followed_by: None,
        not_followed_by: None,
        modes: vec![0],
        mode_action: None,
        ..rule
    });
    Grammar {
        dialect: Dialect::Logos,
        ..Grammar::new(grammar.source, rules.collect())
    }
}

fn ascii_boundaries(pattern: &str) -> String {
    let plain = ["{start}", "{end}", "{end-half}"]
        .iter()
        .fold(pattern.to_owned(), |text, kind| text.replace(kind, ""));
    plain
        .replace(r"\b", r"(?-u:\b)")
        .replace(r"\B", r"(?-u:\B)")
}
