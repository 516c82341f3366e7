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
pub struct Source {
    /// The file, unless the text is an argument.
    pub path: Option<String>,
    pub text: String,
    pub first_line: usize,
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
            // A picture is longer than its control, so offsets move.
            let offset = |at| safe(&source.text[..at]).len();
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
            let snippet = Snippet::source(safe(&source.text))
                .line_start(source.first_line)
                .line_numbering(source.path.is_some())
                .path(source.path.as_deref().map(safe));
            group = group.element(snippet.annotations(annotations));
        }
        let footers = self
            .footers
            .iter()
            .map(|(level, text)| level.clone().message(safe(text)));
        Renderer::styled().render(&[group.elements(footers)])
    }

    /// Prints the report on standard error. If that fails there is nowhere left to say so.
    pub fn emit(&self) {
        let gap = if self.source.is_some() { "\n" } else { "" };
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
