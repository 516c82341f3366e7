//! An open file: its text, and the tokens that follow it.

use crate::language::Token;
use crate::sent::Sent;
use crate::{highlight, positions};
use lexgen_runtime::Span;
use lexgen_tokens::Document;
use lsp_types::{
    Range, SemanticTokens, SemanticTokensDelta, SemanticTokensFullDeltaResult,
    TextDocumentContentChangeEvent,
};
use ropey::Rope;
use std::error::Error;

pub struct File {
    text: Rope,
    tokens: Document<Token>,
    /// The latest result, and its id.
    sent: Option<(String, Sent)>,
}

impl File {
    pub fn new(text: &str) -> Result<Self, Box<dyn Error>> {
        Ok(Self {
            text: Rope::from_str(text),
            tokens: Document::new(text)?,
            sent: None,
        })
    }

    pub fn change(
        &mut self,
        change: &TextDocumentContentChangeEvent,
    ) -> Result<(), Box<dyn Error>> {
        let replaced = match change.range {
            Some(range) => positions::span(&self.text, range)?,
            None => 0..self.text.len_bytes(),
        };
        let start = self.text.byte_to_char(replaced.start);
        self.text
            .remove(start..self.text.byte_to_char(replaced.end));
        self.text.insert(start, &change.text);

        // This covers the edit, and can reach far beyond it, as when that opens a comment.
        let changed = self.tokens.edit(&self.text, replaced, change.text.len())?;
        if let Some((_, sent)) = &mut self.sent {
            sent.touch(lines_of(&self.text, changed), self.text.len_lines());
        }
        Ok(())
    }

    pub fn full(&mut self, id: String) -> SemanticTokens {
        let line_count = self.text.len_lines();
        let highlights = highlight::lines(&self.text, &self.tokens, 0..line_count);
        self.sent = Some((id.clone(), Sent::new(&highlights, line_count)));
        SemanticTokens {
            result_id: Some(id),
            data: highlight::encode(&highlights, 0),
        }
    }

    /// Answers in full, as the protocol allows, unless the client has the latest result.
    pub fn delta(&mut self, previous_id: &str, id: String) -> SemanticTokensFullDeltaResult {
        let Some((sent_id, sent)) = self.sent.as_mut().filter(|(id, _)| id == previous_id) else {
            return self.full(id).into();
        };
        sent_id.clone_from(&id);
        let edit = sent.update(self.text.len_lines(), |lines| {
            highlight::lines(&self.text, &self.tokens, lines)
        });
        SemanticTokensFullDeltaResult::TokensDelta(SemanticTokensDelta {
            result_id: Some(id),
            edits: edit.into_iter().collect(),
        })
    }

    /// Answers with whole lines: the protocol allows more than was asked for.
    pub fn range(&self, range: Range) -> Result<SemanticTokens, Box<dyn Error>> {
        let lines = lines_of(&self.text, positions::span(&self.text, range)?);
        Ok(SemanticTokens {
            result_id: None,
            data: highlight::encode(&highlight::lines(&self.text, &self.tokens, lines), 0),
        })
    }
}

/// The lines that a span starts on, ends on, or covers.
fn lines_of(text: &Rope, span: Span) -> std::ops::Range<usize> {
    text.byte_to_line(span.start)..text.byte_to_line(span.end) + 1
}
