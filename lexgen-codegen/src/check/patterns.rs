//! From each rule's literals to its patterns.

use super::closers::{self, Closer, Reference};
use super::groups::{self, Groups};
use super::rank::Rank;
use super::references::Flags;
use super::shapes::group_names;
use super::subpatterns::{Refusal, Subpatterns, regex_text};
use super::{empty_match, logos, pattern_errors, unmatched};
use crate::diagnostic::thousands;
use crate::grammar::{Derive, Dialect, Grammar, Literal, Nesting, Notation, Rule, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Nfa, Pattern, Preference, Regex, Syntax, SyntaxError, SyntaxErrorKind};

/// A rule whose patterns are all sound.
pub struct Compiled {
    pub pattern: Pattern,
    pub followed_by: Option<Regex>,
    pub not_followed_by: Option<Regex>,
    pub rank: Rank,
    pub parts: Option<Parts>,
}

/// What is found once a rule has won.
#[derive(Debug)]
pub struct Parts {
    pub groups: Groups,
    pub closer: Option<Closer>,
}

type Parse = fn(&str, &Syntax) -> Result<Pattern, SyntaxError>;

/// Compiles each rule, or reports why it cannot be.
pub fn compile(grammar: &Grammar, errors: &mut Vec<Diagnostic>) -> Vec<Option<Compiled>> {
    let subpatterns = Subpatterns::new(grammar, errors);
    let mut compiler = Compiler {
        grammar,
        subpatterns,
        errors,
    };
    let written = |id| {
        grammar
            .rule(id)
            .unmatched
            .is_none()
            .then(|| compiler.rule(id))?
    };
    let mut all = Vec::from_iter(grammar.rule_ids().map(written));
    for (index, rule) in grammar.rules.iter().enumerate() {
        let Some(part) = rule.unmatched else { continue };
        let is_beside =
            |other: &Rule| other.unmatched.is_none() && other.modes.contains(&rule.modes[0]);
        let others = (grammar.rules.iter().zip(&all))
            .filter(|(other, _)| is_beside(other))
            .flat_map(|(_, other)| other);
        let pattern = unmatched::pattern(
            part,
            grammar.universe,
            others.map(|other| &other.pattern.regex),
        )
        .into();
        let rank = Rank {
            priority: rule.priority.unwrap_or(0),
            older_priority: 0,
        };
        all[index] = Some(Compiled {
            pattern,
            followed_by: None,
            not_followed_by: None,
            rank,
            parts: None,
        });
    }
    all
}

struct Compiler<'a> {
    grammar: &'a Grammar,
    subpatterns: Subpatterns<'a>,
    errors: &'a mut Vec<Diagnostic>,
}

impl Compiler<'_> {
    fn rule(&mut self, id: RuleId) -> Option<Compiled> {
        let rule = self.grammar.rule(id);
        let own = self
            .own_pattern(id)
            .map_err(|refusal| self.errors.extend(refusal.map(|e| *e)));
        let [followed_by, not_followed_by] =
            [&rule.followed_by, &rule.not_followed_by].map(|context| {
                let context = context
                    .as_ref()
                    .map(|literal| self.regex(id, literal, regex_text(literal)));
                context
                    .transpose()
                    .map_err(|refusal| self.errors.extend(refusal.map(|e| *e)))
            });
        let (pattern, text, rank) = own.ok().filter(|_| !rule.has_bad_option)?;
        let parts = if rule.has_parts() {
            Some(self.parts(id, &pattern, &text)?)
        } else {
            None
        };
        let regex = |context: Option<(Pattern, String)>| context.map(|(pattern, _)| pattern.regex);
        Some(Compiled {
            pattern,
            followed_by: regex(followed_by.ok()?),
            not_followed_by: regex(not_followed_by.ok()?),
            rank,
            parts,
        })
    }

    /// `text` is that of the rule's pattern, with its subpatterns written out.
    fn parts(&mut self, id: RuleId, pattern: &Pattern, text: &str) -> Option<Parts> {
        let rule = self.grammar.rule(id);
        let mut opener = pattern.clone();
        if rule.notation == Notation::Regex {
            opener.regex = Pattern::parse_with_groups(text, &self.syntax(rule, &rule.pattern))
                .ok()?
                .regex;
        }
        let (closer, referenced) = self
            .closer(id, &opener)
            .map_err(|refusal| self.errors.extend(refusal.map(|e| *e)))
            .ok()?;
        let groups = groups::groups(self.grammar, id, &opener.regex, referenced.as_deref());
        Some(Parts {
            groups: groups.map_err(|errors| self.errors.extend(errors)).ok()?,
            closer,
        })
    }

    /// The rule's closer, and the group that its `\k` names.
    fn closer(
        &self,
        id: RuleId,
        opener: &Pattern,
    ) -> Result<(Option<Closer>, Option<String>), Refusal> {
        let Some(written) = &self.grammar.rule(id).closer else {
            return Ok((None, None));
        };
        let (literal, text) = (&written.pattern, regex_text(&written.pattern));
        let (mut references, names) = (Reference::all(&text), group_names(&opener.regex));
        let marked = |reference: &Reference, message: &str| {
            pattern_errors::marked(literal, &text, &reference.span, message.to_owned())
        };
        let error = match &references[..] {
            [first, ..] if written.nesting == Nesting::Nested => Some(
                marked(first, r"`nested_until` takes no `\k`")
                    .help("use `until`, or nest with modes, by `push` and `pop`"),
            ),
            [_, second, ..] => Some(
                marked(second, r"a closer can have one `\k` only")
                    .help("put one group around all that has to be repeated"),
            ),
            [only] if !names.contains(&only.name.as_str()) => Some(groups::no_such_group(
                self.grammar,
                id,
                literal.place,
                &only.name,
                &names,
            )),
            _ => None,
        };
        if let Some(error) = error {
            return Err(Some(error.into()));
        }
        let reference = references.pop();
        let (pattern, _) = self.parse(
            id,
            literal,
            text,
            reference.as_ref(),
            Pattern::parse_with_groups,
        )?;
        let closer = closers::closer(self.grammar, id, opener, pattern, reference.is_some())?;
        Ok((Some(closer), reference.map(|reference| reference.name)))
    }

    /// The rule's pattern, its text and its rank.
    fn own_pattern(&mut self, id: RuleId) -> Result<(Pattern, String, Rank), Refusal> {
        let rule = self.grammar.rule(id);
        let literal = &rule.pattern;
        let (mut pattern, text) = match (rule.notation, std::str::from_utf8(&literal.value)) {
            (Notation::Token, Ok(text)) => {
                let pattern = Pattern::literal(text, &self.syntax(rule, literal));
                (self.within_size(id, literal, pattern)?, String::new())
            }
            (Notation::Token, Err(_)) => self.regex(
                id,
                literal,
                literal
                    .value
                    .iter()
                    .map(|byte| format!(r"\x{byte:02X}"))
                    .collect(),
            )?,
            (Notation::Regex, _) => self.regex(id, literal, regex_text(literal))?,
        };
        if pattern.regex.is_nullable() {
            let is_nullable = |name: &str| self.subpatterns.is_nullable(name);
            let error = empty_match::report(self.grammar, id, &is_nullable);
            let Some(rest) = logos::without_empty_match(self.grammar.derive, rule, &pattern) else {
                return Err(Some(error.into()));
            };
            pattern.regex = rest;
            pattern = self.within_size(id, literal, pattern)?;
            let note = "as in Logos 0.15 and earlier, only its other matches count";
            self.errors.push(error.note(note).odd());
        }
        if self.grammar.derive == Derive::Logos && pattern.preference == Preference::First {
            pattern.preference = Preference::Longest;
            self.errors.push(logos::runs_greedily(self.grammar, id));
        }
        let rank = match self.grammar.dialect {
            Dialect::Lexgen => Rank {
                priority: rule.priority.unwrap_or(0),
                older_priority: 0,
            },
            Dialect::Logos => logos::rank(self.grammar.derive, rule, &pattern, &text)?,
        };
        Ok((pattern, text, rank))
    }

    /// Parses a literal's text, and returns it too, with its subpatterns written out.
    fn regex(
        &self,
        id: RuleId,
        literal: &Literal,
        text: String,
    ) -> Result<(Pattern, String), Refusal> {
        self.parse(id, literal, text, None, Pattern::parse)
    }

    fn parse(
        &self,
        id: RuleId,
        literal: &Literal,
        text: String,
        reference: Option<&Reference>,
        parse: Parse,
    ) -> Result<(Pattern, String), Refusal> {
        let replaced = reference.map(|reference| reference.replaced(&text));
        let owner = || self.grammar.rule_name(id);
        let syntax = self.syntax(self.grammar.rule(id), literal);
        let expanded = (self.subpatterns).expand(
            literal,
            replaced.as_ref().unwrap_or(&text),
            Flags::of(&syntax),
            &owner,
        )?;
        match parse(&expanded.text, &syntax) {
            Ok(pattern) => Ok((self.within_size(id, literal, pattern)?, expanded.text)),
            // The setting that could not be read may have been `utf8 = false`.
            Err(error)
                if error.kind == SyntaxErrorKind::InvalidUtf8 && self.grammar.has_bad_setting =>
            {
                Err(None)
            }
            Err(mut error) => {
                error.span = expanded.original_span(&error.span);
                if let Some(reference) = reference {
                    error.span =
                        reference.original(error.span.start)..reference.original(error.span.end);
                }
                Err(Some(
                    pattern_errors::syntax(literal, &text, &error, &owner()).into(),
                ))
            }
        }
    }

    fn syntax(&self, rule: &Rule, literal: &Literal) -> Syntax {
        let mut syntax = Syntax::default();
        syntax.universe = self.grammar.universe;
        syntax.unicode = !literal.is_byte_string;
        // A context is a pattern of its own, with its own flags.
        if std::ptr::eq(literal, &rule.pattern) {
            rule.case.set(&mut syntax);
        }
        syntax
    }

    fn within_size(
        &self,
        id: RuleId,
        literal: &Literal,
        pattern: Pattern,
    ) -> Result<Pattern, Refusal> {
        if pattern.regex.size() <= Nfa::MAX_PATTERN_SIZE {
            return Ok(pattern);
        }
        let message = format!("the pattern of {} is too large", self.grammar.rule_name(id));
        let error = Diagnostic::new(DiagnosticKind::TooLarge, literal.place, message)
            .note(format!(
                "with its counted repeats written out, it has more than {} parts",
                thousands(Nfa::MAX_PATTERN_SIZE)
            ))
            .help("match with `+` or `*`, and check the length in a callback");
        Err(Some(error.into()))
    }
}
