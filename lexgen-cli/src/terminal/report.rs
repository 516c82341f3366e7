//! Errors and warnings in the manner of rustc. All that they quote is made safe to print here.

use super::visible_char;
use annotate_snippets::renderer::DEFAULT_LINE_NUM_STYLE;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::io::Write;
use std::ops::Range;

pub struct Report {
    level: Level<'static>,
    title: String,
    source: Option<Box<(Source, Vec<Mark>)>>,
    footers: Vec<(Level<'static>, String)>,
}

/// Text that a report points into.
pub enum Source {
    /// An argument of the command.
    Argument(String),
    /// Parts of a file.
    File {
        path: String,
        text: String,
        /// The number in the file of each line of `text`, ascending.
        lines: Vec<usize>,
        /// The column in the file of the first mark.
        column: usize,
    },
}

/// A labelled range of a [`Source`], in bytes.
pub struct Mark {
    pub span: Range<usize>,
    pub label: String,
    pub is_primary: bool,
}

impl Report {
    pub fn error(title: impl Into<String>) -> Self {
        Self::new(Level::ERROR, title.into())
    }

    pub fn warning(title: impl Into<String>) -> Self {
        Self::new(Level::WARNING, title.into())
    }

    fn new(level: Level<'static>, title: String) -> Self {
        Self {
            level,
            title,
            source: None,
            footers: Vec::new(),
        }
    }

    pub fn at(self, source: Source, marks: Vec<Mark>) -> Self {
        Self {
            source: Some(Box::new((source, marks))),
            ..self
        }
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.footers.push((Level::NOTE, text.into()));
        self
    }

    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.footers.push((Level::HELP, text.into()));
        self
    }

    /// The report, styled, without a final line end.
    pub fn render(&self) -> String {
        let mut group = Group::with_title(self.level.clone().primary_title(safe(&self.title)));
        if let Some((source, marks)) = self.source.as_deref() {
            let (Source::Argument(text) | Source::File { text, .. }) = source;
            // A picture is longer than its control, so offsets move.
            let offset = |at| safe(&text[..at]).len();
            let annotations = marks.iter().map(|mark| {
                let kind = if mark.is_primary {
                    AnnotationKind::Primary
                } else {
                    AnnotationKind::Context
                };
                let label = Some(safe(&mark.label)).filter(|label| !label.is_empty());
                kind.span(offset(mark.span.start)..offset(mark.span.end))
                    .label(label)
            });
            let snippet = Snippet::source(safe(text)).annotations(annotations);
            group = group.element(match source {
                Source::Argument(_) => snippet.line_numbering(false),
                Source::File { path, lines, .. } => snippet
                    .path(safe(path))
                    .line_start(first_number(text, lines, marks)),
            });
        }
        let footers = self
            .footers
            .iter()
            .map(|(level, text)| level.clone().message(safe(text)));
        let rendered = Renderer::styled().render(&[group.elements(footers)]);
        match self.source.as_deref() {
            // The renderer counts lines and columns in the parts that it was given.
            Some((
                Source::File {
                    path,
                    text,
                    lines,
                    column,
                },
                marks,
            )) => {
                let first = first_number(text, lines, marks);
                let before = &text[..marks[0].span.start];
                let line = before.matches('\n').count();
                let counted = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
                let place = |line: usize, column: usize| format!("{}:{line}:{column}", safe(path));
                let rendered = rendered.replacen(
                    &place(first + line, counted),
                    &place(lines[line], *column),
                    1,
                );
                let rows = rendered.split('\n').map(|row| {
                    renumbered(row, |number| lines.get(number.checked_sub(first)?).copied())
                        .unwrap_or_else(|| row.to_owned())
                });
                Vec::from_iter(rows).join("\n")
            }
            _ => rendered,
        }
    }

    /// Prints the report on standard error. If that fails there is nowhere left to say so.
    pub fn emit(&self) {
        let gap = if self.source.is_none() && self.footers.is_empty() {
            ""
        } else {
            "\n"
        };
        let _ = writeln!(anstream::stderr(), "{}{gap}", self.render());
    }
}

/// The number to count lines from, so that the last marked one has its own, and the gutter fits it.
fn first_number(text: &str, lines: &[usize], marks: &[Mark]) -> usize {
    let end = marks.iter().map(|mark| mark.span.end).max().unwrap_or(0);
    let last = text[..end].matches('\n').count();
    lines[last] - last
}

/// A rendered row with the true number in its gutter, if it has one there.
fn renumbered(row: &str, true_number: impl Fn(usize) -> Option<usize>) -> Option<String> {
    let style = DEFAULT_LINE_NUM_STYLE.to_string();
    let rest = row.strip_prefix(&style)?;
    let (gutter, rest) = rest.split_at(rest.find('\x1B')?);
    let number = true_number(gutter.trim_start().parse().ok()?)?;
    Some(format!("{style}{number:>0$}{rest}", gutter.len()))
}

fn safe(text: &str) -> String {
    text.chars()
        .map(|c| {
            if matches!(c, '\n' | '\t') {
                c
            } else {
                visible_char(c)
            }
        })
        .collect()
}
