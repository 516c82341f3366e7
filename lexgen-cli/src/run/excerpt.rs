//! Error items, shown in their source line.
//!
//! The input is a stream, so the line is pieced together from the items, and its errors wait until
//! it ends. Of a long line only the part around them is kept.

use crate::lexing::line_ends::advice;
use crate::lexing::{Item, Kind};
use crate::terminal::{Mark, Report, Source, count, visible};
use lexgen_runtime::LexErrorKind;
use std::io::{self, Write};

/// How many bytes are kept before the first error, and after its start.
const CONTEXT: usize = 60;

pub struct Excerpt {
    path: String,
    /// The end of the current line so far.
    line: String,
    marks: Vec<Mark>,
    /// The line and the column of the first mark.
    origin: (u64, u64),
    advice: Option<&'static str>,
    has_advised: bool,
}

impl Excerpt {
    pub fn new(path: &str) -> Self {
        let path = path.to_owned();
        Self {
            path,
            line: String::new(),
            marks: Vec::new(),
            origin: (0, 0),
            advice: None,
            has_advised: false,
        }
    }

    pub fn add(&mut self, out: &mut dyn Write, item: &Item<'_>) -> io::Result<()> {
        let text = String::from_utf8_lossy(item.text);
        let first_line = text.split(['\r', '\n']).next().unwrap_or_default();
        let (start, shown) = (self.line.len(), head(first_line));
        self.line += shown;
        if let Kind::Error(kind) = item.kind {
            if shown.is_empty() {
                // The line end itself is at fault.
                self.line += &visible(text.get(..1).unwrap_or_default());
            }
            let opened = item
                .opened_at
                .map(|at| format!(", in the mode that was pushed at {at}"));
            self.mark(
                item,
                start,
                label(kind, &text) + &opened.unwrap_or_default(),
            );
        }
        let is_cut = shown.len() < first_line.len();
        if is_cut {
            self.line.push('…');
        }
        let is_full = self
            .marks
            .first()
            .is_some_and(|first| self.line.len() > first.span.start + CONTEXT);
        if shown.len() < text.len() || is_full {
            self.flush(out)?;
        }
        if shown.len() < text.len() {
            self.line = text
                .rsplit(['\r', '\n'])
                .next()
                .unwrap_or_default()
                .to_owned();
        }
        if self.marks.is_empty() && self.line.len() > CONTEXT + '…'.len_utf8() {
            self.line = format!("…{}", tail(&self.line));
        }
        Ok(())
    }

    fn mark(&mut self, item: &Item<'_>, start: usize, label: String) {
        if self.marks.is_empty() {
            self.origin = (item.location.line, item.location.column);
        }
        self.advice = self.advice.or(advice(item));
        match self.marks.last_mut() {
            Some(last) if last.span.end == start && last.label == label => {
                last.span.end = self.line.len()
            }
            _ => self.marks.push(Mark {
                span: start..self.line.len(),
                label,
                is_primary: true,
            }),
        }
    }

    /// Writes the errors that are waiting.
    pub fn flush(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let mut marks = std::mem::take(&mut self.marks);
        let Some(title) = marks.first().map(|first| first.label.clone()) else {
            return Ok(());
        };
        marks
            .iter_mut()
            .filter(|mark| mark.label == title)
            .for_each(|mark| mark.label.clear());
        let (line, column) = (self.origin.0 as usize, self.origin.1 as usize);
        let source = Source::File {
            path: self.path.clone(),
            text: self.line.clone(),
            lines: vec![line],
            column,
        };
        let mut report = Report::error(title).at(source, marks);
        if let Some(advice) = self.advice.filter(|_| !self.has_advised) {
            (report, self.has_advised) = (report.help(advice), true);
        }
        writeln!(out, "\n{}\n", report.render())
    }
}

fn label(kind: LexErrorKind, text: &str) -> String {
    match (
        kind,
        text.replace("\r\n", "\n")
            .trim_end()
            .matches(['\r', '\n'])
            .count(),
    ) {
        (LexErrorKind::InvalidPayload, _) => format!("{kind} for the variant's payload"),
        (LexErrorKind::UnclosedMode, _) => format!("{kind}: a mode is still pushed"),
        (_, 0) => kind.to_string(),
        (_, more) => format!("{kind}, from here through {}", count(more, "more line")),
    }
}

fn head(text: &str) -> &str {
    text.char_indices()
        .find(|&(offset, _)| offset >= CONTEXT)
        .map_or(text, |(offset, _)| &text[..offset])
}

fn tail(text: &str) -> &str {
    let start =
        (text.len().saturating_sub(CONTEXT)..).find(|&offset| text.is_char_boundary(offset));
    &text[start.unwrap_or(0)..]
}
