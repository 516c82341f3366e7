//! Errors and warnings in the manner of rustc. All that they quote is made safe to print here.

use super::visible_char;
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
    /// All of a file.
    File { path: String, text: String },
    /// Part of one line of a file, with the place of its first mark.
    Line {
        path: String,
        text: String,
        line: usize,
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
            let (Source::Argument(text) | Source::File { text, .. } | Source::Line { text, .. }) =
                source;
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
                Source::File { path, .. } => snippet.path(safe(path)),
                Source::Line { path, line, .. } => snippet.path(safe(path)).line_start(*line),
            });
        }
        let footers = self
            .footers
            .iter()
            .map(|(level, text)| level.clone().message(safe(text)));
        let rendered = Renderer::styled().render(&[group.elements(footers)]);
        match self.source.as_deref() {
            // The renderer counts columns in the part of the line that it was given.
            Some((
                Source::Line {
                    path,
                    text,
                    line,
                    column,
                },
                marks,
            )) => {
                let place = |column: usize| format!("{}:{line}:{column}", safe(path));
                let counted = text[..marks[0].span.start].chars().count() + 1;
                rendered.replacen(&place(counted), &place(*column), 1)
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
