//! Patterns that compile, and are unlikely to do what their author meant.
//!
//! A macro has no proper way to warn on stable Rust, so only tools ask for these.

use super::closers::Reference;
use super::patterns;
use super::subpatterns::regex_text;
use crate::diagnostic::list;
use crate::grammar::{Grammar, Literal, Notation, Rule, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Greed, Preference, Regex};
use regex_syntax::ast::{self, Ast, GroupKind};
use std::convert::Infallible;

/// The grammar's warnings, in the order of their places.
pub fn warnings(grammar: &Grammar) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    // The errors have been reported already.
    let compiled = patterns::compile(grammar, &mut Vec::new());
    for (id, compiled) in grammar.rule_ids().zip(compiled) {
        if compiled.is_some_and(|compiled| {
            compiled.pattern.preference == Preference::First && ends_lazily(&compiled.pattern.regex)
        }) {
            warnings.push(lazy_end(grammar, id));
        }
        let rule = grammar.rule(id);
        let own = (rule.notation == Notation::Regex).then_some(&rule.pattern);
        warnings.extend(own.and_then(|literal| unused_groups(literal, &used_groups(rule))));
        let others = (rule.followed_by.iter().chain(&rule.not_followed_by))
            .chain(rule.closer.iter().map(|closer| &closer.pattern));
        warnings.extend(others.filter_map(|literal| unused_groups(literal, &[])));
    }
    let used = Vec::from_iter(grammar.rules.iter().flat_map(used_groups));
    let subpatterns = grammar.subpatterns.iter();
    warnings.extend(subpatterns.filter_map(|subpattern| unused_groups(&subpattern.pattern, &used)));
    warnings.sort_by_key(|warning| warning.place.start);
    warnings
}

/// Whether it has a lazy repeat that nothing after it can make go on.
fn ends_lazily(regex: &Regex) -> bool {
    match regex {
        Regex::Concat(parts) => {
            let last_needed = parts.iter().rposition(|part| !is_optional(part));
            parts[last_needed.unwrap_or(0)..].iter().any(ends_lazily)
        }
        Regex::Alternation(branches) => branches.iter().any(ends_lazily),
        Regex::Repeat {
            inner,
            min,
            max,
            greed,
        } => {
            (*greed == Greed::Lazy && *max != Some(*min)) || (*max == Some(1) && ends_lazily(inner))
        }
        _ => false,
    }
}

/// Whether it matches the empty string wherever it stands, as an assertion does not.
fn is_optional(regex: &Regex) -> bool {
    match regex {
        Regex::Empty => true,
        Regex::Concat(parts) => parts.iter().all(is_optional),
        Regex::Alternation(branches) => branches.iter().any(is_optional),
        Regex::Repeat { inner, min, .. } => *min == 0 || is_optional(inner),
        _ => false,
    }
}

fn lazy_end(grammar: &Grammar, id: RuleId) -> Diagnostic {
    let rule = grammar.rule(id);
    let message = format!(
        "the lazy repeat at the end of {} always takes as little as it can",
        grammar.rule_name(id)
    );
    let mut warning = Diagnostic::new(DiagnosticKind::LazyEnd, rule.pattern.place, message).note(
        "only the rest of the pattern makes a lazy repeat go on: `.+?` alone takes one character",
    );
    if let Some(context) = rule.followed_by.as_ref().or(rule.not_followed_by.as_ref()) {
        warning = warning.label(
            context.place,
            "this is tested there, and does not make it go on",
        );
    }
    warning.help(
        "for all up to a character, write `[^X]+`; for all up to a longer text, use the option `until`; for all up to the next token, the role `unmatched`",
    )
}

fn used_groups(rule: &Rule) -> Vec<String> {
    let references = rule
        .closer
        .iter()
        .flat_map(|closer| Reference::all(&regex_text(&closer.pattern)));
    let captured = rule
        .captures
        .iter()
        .map(|capture| capture.group.text.clone());
    captured
        .chain(references.map(|reference| reference.name))
        .collect()
}

fn unused_groups(literal: &Literal, used: &[String]) -> Option<Diagnostic> {
    if !literal.value.contains(&b'<') {
        return None;
    }
    // To the parser, a subpattern's name is then the text of a group.
    let text = regex_text(literal)
        .replace("(?&", "(?:")
        .replace(r"\k<", "k<");
    let tree = ast::parse::Parser::new().parse(&text).ok()?;
    let Ok(names) = ast::visit(&tree, GroupNames(Vec::new()));
    let names = Vec::from_iter(
        names
            .iter()
            .filter(|name| !used.contains(name))
            .map(|name| format!("`{name}`")),
    );
    let message = match names.len() {
        0 => return None,
        1 => format!("nothing uses the group {}", list(names)),
        _ => format!("nothing uses the groups {}", list(names)),
    };
    let warning = Diagnostic::new(DiagnosticKind::UnusedGroup, literal.place, message)
        .note("without `capture` or a field of its name, a payload is made from the whole match");
    Some(warning.help(
        "remove the name; or, in a rule's own pattern, take the group with the option `capture`",
    ))
}

/// Collects the names of groups.
struct GroupNames(Vec<String>);

impl ast::Visitor for GroupNames {
    type Output = Vec<String>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<String>, Infallible> {
        Ok(self.0)
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(group) = node
            && let GroupKind::CaptureName { name, .. } = &group.kind
        {
            self.0.push(name.name.clone());
        }
        Ok(())
    }
}
