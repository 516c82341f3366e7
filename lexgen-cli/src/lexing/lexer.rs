//! The runtime's own streaming lexer, on a table that was built a moment ago.

use super::payload::Payloads;
use crate::decode::{BYTE_ORDER_MARK, Start, unreadable};
use crate::grammar::{GrammarFile, Options, listed, token_name};
use crate::outcome::Outcome;
use crate::terminal::Report;
use automata_core::Universe;
use lexgen_codegen::tools::{Analysis, Grammar, ModeId, Role, RuleId, StartId, VariantId};
use lexgen_runtime::__private::{Interpreted, Interpreter};
use lexgen_runtime::{LexErrorKind, Location, ReadError, Reader, Source};
use std::io::{self, Read};
use std::ops::Range;

pub struct Lexer {
    pub analysis: Analysis,
    table: Vec<u8>,
    /// For each rule.
    payloads: Vec<Payloads>,
}

/// A stretch of the input. One follows another with no gap.
pub struct Item<'t> {
    pub kind: Kind,
    pub text: &'t [u8],
    pub span: Range<u64>,
    pub location: Location<u64>,
    /// The mode in which it was matched.
    pub mode: ModeId,
    /// Which rules were active, by the mode and the token before.
    pub start: StartId,
    /// The groups that its rule captures, as ranges of the text.
    pub groups: Vec<Option<Range<usize>>>,
    /// For an unclosed mode, where it was pushed.
    pub opened_at: Option<Location<u64>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Token(RuleId),
    /// A token that a role has added, with no text.
    Added(VariantId),
    /// Also a newline that is dropped.
    Skip(RuleId),
    Error(LexErrorKind),
}

impl Kind {
    /// The variant of a token.
    pub fn variant(self, grammar: &Grammar) -> Option<VariantId> {
        match self {
            Self::Token(rule) => grammar.rule(rule).variant,
            Self::Added(variant) => Some(variant),
            Self::Skip(_) | Self::Error(_) => None,
        }
    }
}

impl Item<'_> {
    /// The name of each group that is captured, and its text unless it is left out.
    pub fn named_groups<'a>(
        &'a self,
        grammar: &'a Grammar,
    ) -> impl Iterator<Item = (&'a str, Option<&'a [u8]>)> {
        let captures = match self.kind {
            Kind::Token(rule) | Kind::Skip(rule) => &grammar.rule(rule).captures[..],
            Kind::Added(_) | Kind::Error(_) => &[],
        };
        let texts = self
            .groups
            .iter()
            .map(|group| self.text.get(group.clone()?));
        captures
            .iter()
            .map(|capture| capture.group.text.as_str())
            .zip(texts)
    }
}

type Visit<'v> = dyn FnMut(&Item<'_>) -> io::Result<()> + 'v;

impl Lexer {
    pub fn new(file: &GrammarFile, options: &Options) -> Outcome<Self> {
        let analysis = file
            .analyze(options)
            .map_err(|diagnostic| file.refuse([&*diagnostic]))?;
        let table = analysis
            .diagnostics
            .is_empty()
            .then(|| analysis.interpreter_table());
        let table = table
            .flatten()
            .ok_or_else(|| file.refuse(&analysis.diagnostics))?;
        let grammar = &analysis.grammar;
        let payloads = grammar
            .rules
            .iter()
            .map(|rule| Payloads::of(rule, grammar))
            .collect();
        let lexer = Self {
            analysis,
            table,
            payloads,
        };
        for (title, note) in lexer.caveats() {
            Report::warning(title).note(note).emit();
        }
        Ok(lexer)
    }

    /// Says which rules depend on the user's own Rust, and what comes of that.
    pub fn caveats(&self) -> impl Iterator<Item = (String, &'static str)> {
        let grammar = &self.analysis.grammar;
        let names = |is_affected: &dyn Fn(RuleId) -> bool| {
            listed(
                grammar
                    .rule_ids()
                    .filter(|&rule| is_affected(rule))
                    .map(|rule| token_name(grammar, rule)),
            )
        };
        let callbacks = names(&|rule| grammar.rule(rule).has_callback).map(|names| {
            (
                format!("callbacks cannot run here, which affects {names}"),
                "each match is taken as it stands, though its callback might skip, extend or reject it",
            )
        });
        let payloads = names(&|rule| self.payloads[rule.0].has_unknown()).map(|names| {
            (
                format!("only numbers and text can be payloads here, which affects {names}"),
                "each match is taken as it stands, though its `FromStr` might reject it",
            )
        });
        callbacks.into_iter().chain(payloads)
    }

    /// Shows `visit` each item of the input, which reports call `name`.
    pub fn lex(
        &self,
        input: impl Read,
        start: Start,
        name: &str,
        visit: &mut Visit<'_>,
    ) -> Outcome<()> {
        match (self.analysis.grammar.universe, start) {
            (Universe::Bytes, _) => self.lex_as::<[u8]>(&[], input, name, visit),
            // The scanner would drop this mark as well, unless it is shown the first.
            (_, Start::SecondMark) => self.lex_as::<str>(BYTE_ORDER_MARK, input, name, visit),
            (_, Start::Plain) => self.lex_as::<str>(&[], input, name, visit),
        }
    }

    /// The scanner reads `hidden` ahead of the input, but no item holds it and no span counts it.
    fn lex_as<S: Source + ?Sized>(
        &self,
        hidden: &[u8],
        input: impl Read,
        name: &str,
        visit: &mut Visit<'_>,
    ) -> Outcome<()> {
        let (input, hidden) = (hidden.chain(input), hidden.len() as u64);
        let (grammar, mut interpreter) = (&self.analysis.grammar, Interpreter::read(&self.table));
        let payloads = &self.payloads;
        let test = |rule: usize, text: &[u8], groups: &[_]| {
            payloads
                .get(rule)
                .is_none_or(|payloads| payloads.can_be_made(text, groups))
        };
        interpreter.shows_skips = true;
        interpreter.payload_test = Some(&test);
        let mut reader = Reader::<Interpreted<'_, S>, _>::with_extras(input, &interpreter);
        let mut last = None;
        loop {
            let mode = ModeId(reader.modes().current().0);
            let next = reader.next_token().map_err(|error| match error {
                ReadError::Io { error, .. } => unreadable(name, &error),
                other => unreadable(name, &other.into()),
            });
            let Some((result, lexeme)) = next? else {
                return Ok(());
            };
            let (text, span): (&[u8], _) = (lexeme.slice().as_ref(), lexeme.span());
            if span.start < hidden && span.end <= hidden {
                continue;
            }
            let cut = hidden.saturating_sub(span.start) as usize;
            let text = &text[cut..];
            let (kind, groups) = match result {
                Ok(token) => (self.kind(&token), token.groups),
                Err(error) => (Kind::Error(error.kind), Vec::new()),
            };
            let shift = |group: Range<usize>| {
                group.start.saturating_sub(cut)..group.end.saturating_sub(cut)
            };
            let groups = groups.into_iter().map(|group| group.map(shift)).collect();
            let (start, variant) = (grammar.start_after(mode, last), kind.variant(grammar));
            let is_trivia = variant
                .is_some_and(|variant| grammar.variants[variant.0].role == Some(Role::Trivia));
            if !is_trivia && !matches!(kind, Kind::Skip(_)) {
                last = variant;
            }
            let (span, location) = (
                span.start.saturating_sub(hidden)..span.end - hidden,
                lexeme.location(),
            );
            // That item is empty, so the reader need not go on lending its text.
            let (text, opened_at) = match kind {
                Kind::Error(LexErrorKind::UnclosedMode) => (&[][..], reader.mode_opened_at()),
                _ => (text, None),
            };
            visit(&Item {
                kind,
                text,
                span,
                location,
                mode,
                start,
                groups,
                opened_at: opened_at.map(|(_, location)| location),
            })?;
        }
    }

    fn kind<S: ?Sized>(&self, token: &Interpreted<'_, S>) -> Kind {
        let rules = &self.analysis.grammar.rules;
        match rules.get(token.rule) {
            None => Kind::Added(VariantId(token.rule - rules.len())),
            Some(rule) if rule.variant.is_none() || token.is_dropped => {
                Kind::Skip(RuleId(token.rule))
            }
            Some(_) => Kind::Token(RuleId(token.rule)),
        }
    }
}
