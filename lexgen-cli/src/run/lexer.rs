//! The runtime's own streaming lexer, on a table that was built a moment ago.

use super::payload::Payload;
use crate::decode::{BYTE_ORDER_MARK, Start, unreadable};
use crate::grammar::{GrammarFile, Options, listed, token_name};
use crate::outcome::Outcome;
use crate::terminal::Report;
use automata_core::Universe;
use lexgen_codegen::tools::{Analysis, ModeId, RuleId, VariantId};
use lexgen_runtime::__private::{Interpreted, Table};
use lexgen_runtime::{LexErrorKind, Location, ReadError, Reader, Source};
use std::io::{self, Read};
use std::ops::Range;

pub struct Lexer {
    pub analysis: Analysis,
    table: Vec<u8>,
    /// For each rule.
    payloads: Vec<Payload>,
}

/// A stretch of the input. One follows another with no gap.
pub struct Item<'t> {
    pub kind: Kind,
    pub text: &'t [u8],
    pub span: Range<u64>,
    pub location: Location<u64>,
    /// The mode in which it was matched.
    pub mode: ModeId,
    /// For an unclosed mode, where it was pushed.
    pub opened_at: Option<Location<u64>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Token(RuleId),
    Skip(RuleId),
    Error(LexErrorKind),
}

type Visit<'v> = dyn FnMut(&Item<'_>) -> io::Result<()> + 'v;

impl Lexer {
    pub fn new(file: &GrammarFile, options: &Options) -> Outcome<Self> {
        let mut analysis = file
            .analyze(options)
            .map_err(|diagnostic| file.refuse([&*diagnostic]))?;
        let table = analysis
            .diagnostics
            .is_empty()
            .then(|| table_without_skips(&mut analysis));
        let table = table
            .flatten()
            .ok_or_else(|| file.refuse(&analysis.diagnostics))?;
        let grammar = &analysis.grammar;
        let payloads = grammar
            .rules
            .iter()
            .map(|rule| Payload::of(rule, grammar))
            .collect();
        let lexer = Self {
            analysis,
            table,
            payloads,
        };
        lexer.warn_of_code();
        Ok(lexer)
    }

    /// Says which rules depend on the user's own Rust.
    fn warn_of_code(&self) {
        let grammar = &self.analysis.grammar;
        let names = |is_affected: &dyn Fn(RuleId) -> bool| {
            listed(
                grammar
                    .rule_ids()
                    .filter(|&rule| is_affected(rule))
                    .map(|rule| token_name(grammar, rule)),
            )
        };
        if let Some(names) = names(&|rule| grammar.rule(rule).has_callback) {
            Report::warning(format!("callbacks cannot run here, which affects {names}"))
                .note("each match is taken as it stands, though its callback might skip, extend or reject it")
                .emit();
        }
        if let Some(names) = names(&|rule| matches!(self.payloads[rule.0], Payload::Unknown)) {
            Report::warning(format!(
                "only numbers and text can be payloads here, which affects {names}"
            ))
            .note("each match is taken as it stands, though its `FromStr` might reject it")
            .emit();
        }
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
        let table = Table::read(&self.table);
        let mut reader = Reader::<Interpreted<'_, S>, _>::with_extras(input, &table);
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
            let text = &text[hidden.saturating_sub(span.start) as usize..];
            let kind = result.map_or_else(
                |error| Kind::Error(error.kind),
                |token| self.kind(RuleId(token.rule), text),
            );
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
                opened_at: opened_at.map(|(_, location)| location),
            })?;
        }
    }

    fn kind(&self, rule: RuleId, text: &[u8]) -> Kind {
        match self.analysis.grammar.rule(rule).variant {
            None => Kind::Skip(rule),
            Some(_) if self.payloads[rule.0].rejects(text) => {
                Kind::Error(LexErrorKind::InvalidPayload)
            }
            Some(_) => Kind::Token(rule),
        }
    }
}

/// A table in which a skip is a token like any other, so that all of the input passes by.
fn table_without_skips(analysis: &mut Analysis) -> Option<Vec<u8>> {
    let rules = analysis.grammar.rules.clone();
    for rule in &mut analysis.grammar.rules {
        rule.variant.get_or_insert(VariantId(0));
    }
    let table = analysis.interpreter_table();
    analysis.grammar.rules = rules;
    table
}
