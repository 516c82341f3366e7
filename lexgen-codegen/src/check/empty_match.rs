//! The error for a rule that can match the empty string, and the repair that it suggests.
//!
//! A repair is spelt out only if it takes away the empty match and no other. That is read off the
//! syntax tree: in the text, a `?` or a `*` may as well open a group, or stand in a class.

use super::references::{self, Mention};
use super::subpatterns::regex_text;
use crate::diagnostic::list;
use crate::grammar::{Grammar, Literal, Notation, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use regex_syntax::ast::{self, Ast, RepetitionKind, RepetitionRange};
use std::collections::BTreeSet;
use std::ops::Range;

/// A rule that can match nothing at all. `is_nullable` tells whether a subpattern can.
pub fn report(grammar: &Grammar, id: RuleId, is_nullable: &dyn Fn(&str) -> bool) -> Diagnostic {
    let rule = grammar.rule(id);
    let message = format!("{} can match the empty string", grammar.rule_name(id));
    let error = Diagnostic::new(DiagnosticKind::EmptyMatch, rule.pattern.place, message)
        .note("an empty token would never move the lexer forward");
    if rule.notation == Notation::Token || matches!(&rule.pattern.value[..], b"" | b"$" | br"\z") {
        return error.help(
            "give it some text, or remove the rule: the iterator's `None` marks the end of input",
        );
    }

    // Down the subpatterns, for as long as one of them alone is to blame.
    let (mut finding, mut culprit, mut is_shared) =
        (Finding::of(&rule.pattern, is_nullable), None, false);
    while let Some(name) = finding.sole_subpattern()
        && let Some(subpattern) = grammar.subpatterns.iter().find(|s| s.name.text == name)
    {
        is_shared |= is_used_twice(grammar, name);
        (finding, culprit) = (
            Finding::of(&subpattern.pattern, is_nullable),
            Some(subpattern),
        );
    }
    let Some(culprit) = culprit else {
        return finding.explain(error, "");
    };
    let (name, place) = (&culprit.name.text, culprit.pattern.place);
    let error = error
        .note(format!(
            "the empty match comes from the subpattern `{name}` (line {})",
            place.start.line
        ))
        .label(place, "this can match the empty string");
    let site = if is_shared {
        format!("`{name}` is used elsewhere too, so give this rule a copy of it, and there ")
    } else {
        format!("in the subpattern `{name}`, ")
    };
    finding.explain(error, &site)
}

fn is_used_twice(grammar: &Grammar, name: &str) -> bool {
    let of_rules = grammar.rules.iter().flat_map(|rule| {
        let own = Some(&rule.pattern).filter(|_| rule.notation == Notation::Regex);
        [
            own,
            rule.followed_by.as_ref(),
            rule.not_followed_by.as_ref(),
        ]
    });
    let of_subpatterns = grammar.subpatterns.iter().map(|sub| &sub.pattern);
    let uses = |literal| {
        let text = regex_text(literal);
        let found = references::mentions(&text).filter(|(found, _)| *found == name);
        0..found.count()
    };
    let literals = of_rules.flatten().chain(of_subpatterns);
    literals.flat_map(uses).nth(1).is_some()
}

/// How a piece of pattern comes to match the empty string.
enum Emptiness {
    /// It does not.
    Never,
    /// It matches nothing else: it is flags, or assertions.
    Always,
    /// It would not, were it not for these.
    Through(Vec<Cause>),
}

enum Cause {
    /// The operator of a repeat that may run no times, and the same from once on.
    Repeat(Range<usize>, String),
    /// A reference to a subpattern that can match the empty string.
    Subpattern(String),
    /// A lazy repeat that may run no times. From once on, it would stop after once.
    Lazy,
    /// Something that has no one repair, such as `a*b*`.
    Shape,
}

/// Why a literal's pattern can match the empty string.
struct Finding {
    text: String,
    causes: Vec<Cause>,
}

impl Finding {
    fn of(literal: &Literal, is_nullable: &dyn Fn(&str) -> bool) -> Self {
        let text = regex_text(literal);
        let mentions = Vec::from_iter(references::mentions(&text));
        let search = Search {
            mentions: &mentions,
            is_nullable,
        };
        let causes = match references::tree(&text, &mentions).map(|tree| search.of(&tree)) {
            Ok(Emptiness::Through(causes)) => causes,
            _ => vec![Cause::Shape],
        };
        Self { text, causes }
    }

    fn sole_subpattern(&self) -> Option<&str> {
        match &self.causes[..] {
            [Cause::Subpattern(name)] => Some(name),
            _ => None,
        }
    }

    /// Adds the help, which starts with `site`.
    fn explain(&self, mut error: Diagnostic, site: &str) -> Diagnostic {
        let (mut repeats, mut names) = (Vec::new(), BTreeSet::new());
        let mut advice = "make every way through the pattern take at least one character";
        for cause in &self.causes {
            match cause {
                Cause::Repeat(span, operator) => repeats.push((span, operator.as_str())),
                Cause::Subpattern(name) => _ = names.insert(format!("`{name}`")),
                Cause::Lazy if self.causes.len() == 1 => {
                    advice = "put what ends the lazy repeat after it, in the pattern: with nothing there, it stops at once";
                }
                Cause::Lazy | Cause::Shape => {}
            }
        }
        if !names.is_empty() {
            let plural = if names.len() == 1 { "" } else { "s" };
            let names = list(names.into_iter().collect());
            error = error.note(format!(
                "the subpattern{plural} {names} can match the empty string"
            ));
        }
        let repair = (repeats.len() == self.causes.len()).then(|| self.repair(&mut repeats));
        let repair = repair.flatten();
        error.help(format!("{site}{}", repair.as_deref().unwrap_or(advice)))
    }

    fn repair(&self, repeats: &mut [(&Range<usize>, &str)]) -> Option<String> {
        repeats.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));
        let mut repaired = self.text.clone();
        for &(span, operator) in &*repeats {
            repaired.replace_range(span.clone(), operator);
        }
        let is_showable =
            repaired.len() <= 60 && !repaired.contains(|c: char| c.is_control() || c == '`');
        let change = match *repeats {
            [(span, operator)] => {
                let old = self.text[span.clone()].trim_end();
                let which = if is_showable || self.text.matches(old).count() == 1 {
                    String::new()
                } else {
                    let column = self.text[..span.start].chars().count() + 1;
                    format!(" at character {column}")
                };
                match operator {
                    "" => format!("remove the `{old}`{which}"),
                    _ => format!("write `{operator}` for `{old}`{which}"),
                }
            }
            _ if is_showable => "make each repeat run at least once".to_owned(),
            _ => return None,
        };
        Some(if is_showable {
            format!("{change}: `{repaired}`")
        } else {
            change
        })
    }
}

struct Search<'a> {
    mentions: &'a [Mention<'a>],
    is_nullable: &'a dyn Fn(&str) -> bool,
}

impl Search<'_> {
    fn of(&self, ast: &Ast) -> Emptiness {
        let swaps_greed = |flags: &ast::Flags| flags.flag_state(ast::Flag::SwapGreed).is_some();
        match ast {
            // Under `U` it is the plain repeats that are lazy.
            Ast::Flags(set) if swaps_greed(&set.flags) => Emptiness::Through(vec![Cause::Shape]),
            Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_) => Emptiness::Always,
            Ast::Group(group) => match self.of(&group.ast) {
                Emptiness::Through(causes) if group.flags().is_some_and(swaps_greed) => {
                    beyond_repair(causes)
                }
                inside => inside,
            },
            Ast::Concat(concat) => self.of_sequence(&concat.asts),
            Ast::Alternation(choice) => self.of_choice(&choice.asts),
            Ast::Repetition(repeat) => self.of_repeat(repeat),
            Ast::ClassUnicode(class) => {
                let start = class.span.start.offset;
                let found = (self.mentions).binary_search_by_key(&start, |(_, span)| span.start);
                match found.map(|index| self.mentions[index].0) {
                    Ok(name) if (self.is_nullable)(name) => {
                        Emptiness::Through(vec![Cause::Subpattern(name.to_owned())])
                    }
                    _ => Emptiness::Never,
                }
            }
            _ => Emptiness::Never,
        }
    }

    fn of_sequence(&self, parts: &[Ast]) -> Emptiness {
        let mut optional = Vec::new();
        for part in parts {
            match self.of(part) {
                Emptiness::Never => return Emptiness::Never,
                Emptiness::Always => {}
                Emptiness::Through(causes) => optional.push(causes),
            }
        }
        match optional.len() {
            0 => Emptiness::Always,
            1 => Emptiness::Through(optional.remove(0)),
            _ => beyond_repair(optional.into_iter().flatten().collect()),
        }
    }

    fn of_choice(&self, branches: &[Ast]) -> Emptiness {
        let mut all = Vec::new();
        for branch in branches {
            match self.of(branch) {
                Emptiness::Never => {}
                Emptiness::Always => all.push(Cause::Shape),
                Emptiness::Through(causes) => all.extend(causes),
            }
        }
        if all.is_empty() {
            Emptiness::Never
        } else {
            Emptiness::Through(all)
        }
    }

    fn of_repeat(&self, repeat: &ast::Repetition) -> Emptiness {
        use RepetitionRange::{AtLeast, Bounded, Exactly};
        let from_once = match repeat.op.kind {
            RepetitionKind::Range(Exactly(0) | Bounded(_, 0)) => return Emptiness::Always,
            RepetitionKind::ZeroOrOne => String::new(),
            RepetitionKind::ZeroOrMore => "+".to_owned(),
            RepetitionKind::Range(AtLeast(0)) => "{1,}".to_owned(),
            RepetitionKind::Range(Bounded(0, most)) => format!("{{1,{most}}}"),
            RepetitionKind::OneOrMore
            | RepetitionKind::Range(Exactly(1) | AtLeast(1) | Bounded(1, _)) => {
                return self.of(&repeat.ast);
            }
            // `(a+){2}` would lose the `a` that `(a*){2}` matches.
            RepetitionKind::Range(_) => {
                return match self.of(&repeat.ast) {
                    Emptiness::Through(causes) => beyond_repair(causes),
                    inside => inside,
                };
            }
        };
        let mut causes = match self.of(&repeat.ast) {
            Emptiness::Always => return Emptiness::Always,
            Emptiness::Never => Vec::new(),
            Emptiness::Through(causes) => causes,
        };
        let span = repeat.op.span.start.offset..repeat.op.span.end.offset;
        causes.push(if repeat.greedy {
            Cause::Repeat(span, from_once)
        } else {
            Cause::Lazy
        });
        Emptiness::Through(causes)
    }
}

fn beyond_repair(mut causes: Vec<Cause>) -> Emptiness {
    causes.push(Cause::Shape);
    Emptiness::Through(causes)
}
