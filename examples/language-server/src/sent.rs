//! What the client has been sent, so that a delta need only highlight the lines that edits have touched.

use crate::highlight::{self, Highlight};
use lsp_types::SemanticTokensEdit;
use std::ops::Range;

/// An edit counts integers, and a token is five of them.
const INTEGERS: usize = 5;

pub struct Sent {
    /// The line of each token.
    token_lines: Vec<usize>,
    /// How many lines the text had.
    line_count: usize,
    /// How many lines at its start, and at its end, have not been touched since. Counted so, neither moves
    /// with an edit between them.
    untouched: Option<(usize, usize)>,
}

impl Sent {
    pub fn new(highlights: &[Highlight], line_count: usize) -> Self {
        Self {
            token_lines: highlights.iter().map(|highlight| highlight.line).collect(),
            line_count,
            untouched: None,
        }
    }

    /// Notes a change to `lines`, of the `line_count` that there are now.
    pub fn touch(&mut self, lines: Range<usize>, line_count: usize) {
        let (head, tail) = self.untouched.unwrap_or((usize::MAX, usize::MAX));
        self.untouched = Some((head.min(lines.start), tail.min(line_count - lines.end)));
    }

    /// The edit that brings the client up to date with a text of `line_count` lines, if it needs one.
    pub fn update(
        &mut self,
        line_count: usize,
        highlight_lines: impl FnOnce(Range<usize>) -> Vec<Highlight>,
    ) -> Option<SemanticTokensEdit> {
        let (head, tail) = self.untouched.take()?;
        let tokens_before = |line| self.token_lines.partition_point(|&other| other < line);
        let moved = |line| line + line_count - self.line_count;

        // The next token is placed relative to those that changed, so its line is sent again too.
        let next = self.token_lines.get(tokens_before(self.line_count - tail));
        let end = next.map_or(self.line_count, |line| line + 1);
        let old = tokens_before(head)..tokens_before(end);
        let new = highlight_lines(head..moved(end));
        let previous = self.token_lines[..old.start].last().copied().unwrap_or(0);

        for line in &mut self.token_lines[old.end..] {
            *line = moved(*line);
        }
        self.token_lines
            .splice(old.clone(), new.iter().map(|highlight| highlight.line));
        self.line_count = line_count;
        Some(SemanticTokensEdit {
            start: (old.start * INTEGERS) as u32,
            delete_count: (old.len() * INTEGERS) as u32,
            data: Some(highlight::encode(&new, previous)),
        })
    }
}
