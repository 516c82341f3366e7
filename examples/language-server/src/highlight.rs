//! From a document's tokens to the protocol's.

use crate::language::Token;
use crate::positions;
use lexgen_tokens::Document;
use lsp_types::SemanticToken;
use ropey::Rope;
use std::ops::Range;

/// The part of a token that is on one line.
pub struct Highlight {
    pub line: usize,
    columns: Range<u32>,
    token_type: u32,
}

/// Goes line by line, since few clients take a token that spans lines.
pub fn lines(text: &Rope, tokens: &Document<Token>, lines: Range<usize>) -> Vec<Highlight> {
    let mut highlights = Vec::new();
    for index in lines {
        let line = positions::line(text, index);
        let start = text.line_to_byte(index);
        let end = start + line.len_bytes();
        let column = |offset: usize| positions::column(line, offset.clamp(start, end) - start);
        for (item, span) in tokens.tokens_in(start..end) {
            let columns = column(span.start)..column(span.end);
            if let Some(token_type) = item.ok().and_then(Token::token_type)
                && !columns.is_empty()
            {
                highlights.push(Highlight {
                    line: index,
                    columns,
                    token_type,
                });
            }
        }
    }
    highlights
}

/// The protocol places each token relative to the one before it, and here the first relative to the start
/// of `line`.
pub fn encode(highlights: &[Highlight], mut line: usize) -> Vec<SemanticToken> {
    let mut column = 0;
    let relative = |next: &Highlight| {
        let token = SemanticToken {
            delta_line: (next.line - line) as u32,
            delta_start: next.columns.start - if next.line == line { column } else { 0 },
            length: next.columns.end - next.columns.start,
            token_type: next.token_type,
            token_modifiers_bitset: 0,
        };
        (line, column) = (next.line, next.columns.start);
        token
    };
    highlights.iter().map(relative).collect()
}
