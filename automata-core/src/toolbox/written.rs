//! A regex with the shape that its author gave it.
//!
//! regex-syntax simplifies as it translates: `a|b` becomes one class. A construction that is shown
//! step by step must follow the text, so here only the leaves of the syntax tree are translated.

use crate::syntax::{lower, parse_ast, translate};
use crate::{Greed, Look, Pattern, Regex, Syntax, SyntaxError, Universe};
use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::{Hir, translate::TranslatorBuilder};
use std::fmt;

impl Regex {
    /// Reads a pattern as [`Pattern::parse`] does, but keeps each `|` and each repeat.
    ///
    /// # Errors
    ///
    /// Those of [`Pattern::parse`], and a character that is spelt as its bytes.
    pub fn as_written(text: &str, syntax: &Syntax) -> Result<Self, SyntaxError> {
        Pattern::parse(text, syntax)?;
        let mut scope = Scope {
            text,
            universe: syntax.universe,
            leaves: syntax.translator(),
            swap_greed: false,
        };
        scope.read(&parse_ast(text, syntax)?)
    }
}

/// The assertion as a pattern would spell it.
impl fmt::Display for Look {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Hir::look(self.0).fmt(f)
    }
}

/// The flags in force, which last to the end of their group.
#[derive(Clone)]
struct Scope<'t> {
    text: &'t str,
    universe: Universe,
    leaves: TranslatorBuilder,
    swap_greed: bool,
}

impl Scope<'_> {
    fn read(&mut self, ast: &Ast) -> Result<Regex, SyntaxError> {
        Ok(match ast {
            Ast::Flags(set) => {
                self.set(&set.flags);
                Regex::Empty
            }
            Ast::Group(group) => {
                let mut inside = self.clone();
                if let Some(flags) = group.flags() {
                    inside.set(flags);
                }
                inside.read(&group.ast)?
            }
            Ast::Concat(concat) => {
                let mut parts = self.read_all(&concat.asts)?;
                parts.retain(|part| *part != Regex::Empty);
                match parts.len() {
                    0 | 1 => parts.pop().unwrap_or(Regex::Empty),
                    _ => Regex::Concat(parts),
                }
            }
            Ast::Alternation(choice) => Regex::Alternation(self.read_all(&choice.asts)?),
            Ast::Repetition(repeat) => {
                let (min, max) = bounds(&repeat.op.kind);
                let is_lazy = repeat.greedy == self.swap_greed;
                Regex::Repeat {
                    inner: Box::new(self.read(&repeat.ast)?),
                    min,
                    max,
                    greed: if is_lazy { Greed::Lazy } else { Greed::Greedy },
                }
            }
            leaf => lower(&translate(self.text, leaf, &self.leaves)?, self.universe),
        })
    }

    fn read_all(&mut self, asts: &[Ast]) -> Result<Vec<Regex>, SyntaxError> {
        asts.iter().map(|ast| self.read(ast)).collect()
    }

    fn set(&mut self, flags: &ast::Flags) {
        type Setter = fn(&mut TranslatorBuilder, bool) -> &mut TranslatorBuilder;
        let setters: [(Flag, Setter); 5] = [
            (Flag::CaseInsensitive, TranslatorBuilder::case_insensitive),
            (Flag::MultiLine, TranslatorBuilder::multi_line),
            (
                Flag::DotMatchesNewLine,
                TranslatorBuilder::dot_matches_new_line,
            ),
            (Flag::Unicode, TranslatorBuilder::unicode),
            (Flag::CRLF, TranslatorBuilder::crlf),
        ];
        for (flag, setter) in setters {
            if let Some(state) = flags.flag_state(flag) {
                setter(&mut self.leaves, state);
            }
        }
        self.swap_greed = flags.flag_state(Flag::SwapGreed).unwrap_or(self.swap_greed);
    }
}

fn bounds(kind: &RepetitionKind) -> (u32, Option<u32>) {
    match *kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
    }
}
