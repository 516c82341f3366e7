//! For `compat = logos` and `#[derive(Logos)]`: the priorities that Logos computes, and the patterns
//! that it reads otherwise.

use super::non_empty::non_empty;
use super::rank::Rank;
use super::references::{Flags, references};
use super::subpatterns::{Refusal, regex_text};
use crate::grammar::{Case, Derive, Grammar, Notation, Priority, Rule, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Pattern, Preference, Regex, Syntax};
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{Hir, HirKind};

/// The rank that Logos gives a rule, unless it would lex the rule differently. `text` is a regex
/// with its subpatterns written out.
pub fn rank(derive: Derive, rule: &Rule, pattern: &Pattern, text: &str) -> Result<Rank, Refusal> {
    if pattern.preference == Preference::First {
        let message = "Logos runs a lazy repeat greedily, and lexgen would stop at its first match";
        let error = Diagnostic::new(DiagnosticKind::Pattern, rule.pattern.place, message)
            .help("make the repeat greedy to keep Logos's tokens, or drop `compat = logos` to have it lazy");
        return Err(Some(error.into()));
    }
    if rule.case == Case::IgnoreAscii
        && rule.notation == Notation::Regex
        && ast::parse::Parser::new()
            .parse(text)
            .is_ok_and(|tree| folds_otherwise(&tree))
    {
        let message = "under `ignore(ascii_case)`, Logos matches letters that this pattern leaves out, and lexgen would not";
        let error = Diagnostic::new(DiagnosticKind::Pattern, rule.pattern.place, message)
            .note("Logos 0.15 and earlier add the other case last, even to a negated class or under `(?-i)`")
            .help("write out the letters that you mean, in both cases");
        return Err(Some(error.into()));
    }
    let hir = (rule.notation == Notation::Regex && rule.priority.is_none()).then(|| {
        let mut parser = regex_syntax::ParserBuilder::new();
        parser
            .utf8(false)
            .unicode(!rule.pattern.is_byte_string)
            .case_insensitive(rule.case == Case::Ignore);
        parser.build().parse(text).unwrap_or_else(|_| Hir::empty())
    });
    let priority = |for_class| match (rule.priority, &hir) {
        (Some(given), _) => given,
        (None, Some(hir)) => weight(hir, for_class),
        (None, None) => 2 * rule.pattern.value.len() as Priority,
    };
    Ok(Rank {
        priority: priority(2),
        older_priority: if derive == Derive::Logos {
            priority(1)
        } else {
            0
        },
    })
}

/// What `#[derive(Logos)]` makes of a rule that can match the empty string, if an older Logos took it.
pub fn without_empty_match(derive: Derive, rule: &Rule, pattern: &Pattern) -> Option<Regex> {
    let is_older = derive == Derive::Logos
        && rule.notation == Notation::Regex
        && pattern.preference == Preference::Longest
        && rule.followed_by.is_none()
        && rule.not_followed_by.is_none();
    is_older.then(|| non_empty(&pattern.regex))?
}

/// The warning for a lazy repeat under `#[derive(Logos)]`.
pub fn runs_greedily(grammar: &Grammar, id: RuleId) -> Diagnostic {
    let message = format!(
        "the lazy repeat in {} runs greedily, as it does in Logos",
        grammar.rule_name(id)
    );
    Diagnostic::new(
        DiagnosticKind::Pattern,
        grammar.rule(id).pattern.place,
        message,
    )
    .help("remove its `?` to say so; under `#[derive(Lexer)]` it is lazy")
    .odd()
}

/// The warnings for `(?&name)` in a class under `#[derive(Logos)]`.
pub fn subpatterns_in_classes(grammar: &Grammar) -> impl Iterator<Item = Diagnostic> {
    let regexes = (grammar.rules.iter()).filter(|rule| rule.notation == Notation::Regex);
    let subpatterns = grammar.subpatterns.iter().map(|sub| &sub.pattern);
    (regexes.map(|rule| &rule.pattern).chain(subpatterns)).filter_map(|literal| {
        let text = regex_text(literal);
        let found = references(&text, Flags::of(&Syntax::default())).ok()?;
        let name = found.iter().find(|found| found.site.is_in_class)?.name;
        let message = format!(
            "in a class, the text of the subpattern `{name}` and the `(?u:)` around it are loose characters, as in Logos"
        );
        let warning = Diagnostic::new(DiagnosticKind::Pattern, literal.place, message);
        Some(warning.help("write out the characters that you mean").odd())
    })
}

/// Whether folding what the pattern matches, as Logos did, differs from folding what it names.
fn folds_otherwise(tree: &Ast) -> bool {
    let clears_i = |flags: &ast::Flags| flags.flag_state(ast::Flag::CaseInsensitive) == Some(false);
    match tree {
        Ast::Flags(set) => clears_i(&set.flags),
        Ast::Group(group) => group.flags().is_some_and(clears_i) || folds_otherwise(&group.ast),
        Ast::Repetition(repeat) => folds_otherwise(&repeat.ast),
        Ast::Concat(concat) => concat.asts.iter().any(folds_otherwise),
        Ast::Alternation(choice) => choice.asts.iter().any(folds_otherwise),
        Ast::ClassBracketed(_) | Ast::ClassUnicode(_) => {
            let class = tree.to_string();
            letters(&class, Case::Exact) != letters(&class, Case::IgnoreAscii)
        }
        _ => false,
    }
}

/// The ASCII letters of which a class has either case.
fn letters(class: &str, case: Case) -> Vec<u8> {
    let mut syntax = Syntax::default();
    case.set(&mut syntax);
    let Ok(Regex::Set(set)) = Pattern::parse(class, &syntax).map(|pattern| pattern.regex) else {
        return Vec::new();
    };
    let has = |letter: u8| set.contains(letter.into());
    (b'a'..=b'z')
        .filter(|&letter| has(letter) || has(letter.to_ascii_uppercase()))
        .collect()
}

/// That of the lightest match. A literal has 2 for each character, or each byte if it is not UTF-8.
fn weight(hir: &Hir, for_class: Priority) -> Priority {
    let parts = hir.kind().subs().iter().map(|part| weight(part, for_class));
    match hir.kind() {
        HirKind::Literal(literal) => {
            2 * str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
                as Priority
        }
        HirKind::Class(_) => for_class,
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        HirKind::Repetition(repeat) => Priority::from(repeat.min) * parts.sum::<Priority>(),
        _ => parts.sum(),
    }
}
