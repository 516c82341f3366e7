//! The few lines of a file that a report shows.
//!
//! The renderer reads all the text that it is given. Were that the whole file for each report, errors
//! would cost their number squared.

use crate::terminal::{Mark, Source};
use lexgen_codegen::{Label, Place, Position};
use std::collections::BTreeSet;
use std::ops::Range;

/// How many characters of a line are kept on either side of a mark: more than the renderer shows.
const MARGIN: usize = 200;

/// A text in which a position is found at once. Indices count characters, as columns do.
pub struct Lines {
    chars: Vec<char>,
    starts: Vec<usize>,
}

impl Lines {
    pub fn new(text: &str) -> Self {
        let chars = Vec::from_iter(text.chars());
        let later = (1..=chars.len()).filter(|&index| chars[index - 1] == '\n');
        let starts = [0].into_iter().chain(later).collect();
        Self { chars, starts }
    }

    pub fn is_start(&self, position: Position) -> bool {
        self.index(position) == 0
    }

    /// The lines around a place and its labels, and the marks that point into them.
    pub fn excerpt<'l>(
        &self,
        path: &str,
        place: Place,
        labels: impl Iterator<Item = &'l Label>,
    ) -> (Source, Vec<Mark>) {
        let labels = labels.map(|label| (label.place, &label.text[..]));
        let marked = [(place, "")].into_iter().chain(labels);
        let marked = Vec::from_iter(
            marked.map(|(place, text)| (self.index(place.start)..self.index(place.end), text)),
        );
        let kept = self.kept(marked.iter().map(|(span, _)| span.clone()));
        let (mut text, mut offsets) = (String::new(), Vec::new());
        let mut lines = vec![self.line(kept[0]) + 1];
        for (count, &index) in kept.iter().enumerate() {
            let expected = count
                .checked_sub(1)
                .map_or(self.starts[self.line(index)], |last| kept[last] + 1);
            if index != expected {
                self.bridge(expected..index, &mut text, &mut lines);
            }
            offsets.push(text.len());
            text.extend(self.chars.get(index));
            if self.chars.get(index) == Some(&'\n') {
                lines.push(self.line(index) + 2);
            }
        }
        let offset = |index: usize| offsets[kept.partition_point(|&kept| kept < index)];
        let marks = marked
            .iter()
            .enumerate()
            .map(|(count, (span, label))| Mark {
                span: offset(span.start)..offset(span.end),
                label: (*label).to_owned(),
                is_primary: count == 0,
            });
        let marks = marks.collect();
        let source = Source::File {
            path: path.to_owned(),
            text,
            lines,
            column: place.start.column,
        };
        (source, marks)
    }

    /// The characters to show, in order. The end of the text counts as one.
    fn kept(&self, spans: impl Iterator<Item = Range<usize>>) -> Vec<usize> {
        let mut kept = BTreeSet::new();
        for span in spans {
            let start = self.starts[self.line(span.start)].max(span.start.saturating_sub(MARGIN));
            let end = self.line_end(self.line(span.end)).min(span.end + MARGIN);
            // Many errors may point at one very long pattern.
            kept.extend((start..=end).take(5 * MARGIN));
            kept.extend((start..=end).rev().take(5 * MARGIN));
        }
        Vec::from_iter(kept)
    }

    /// Writes a stand-in for what is left out.
    fn bridge(&self, gap: Range<usize>, text: &mut String, lines: &mut Vec<usize>) {
        let (mut line, last) = (self.line(gap.start), self.line(gap.end));
        if line < last && gap.start > self.starts[line] {
            line += 1;
            text.push_str("…\n");
            lines.push(line + 1);
        }
        // The renderer shows one line between two marks, and folds two or more.
        if last - line == 1 {
            let start = self.starts[line];
            text.extend(&self.chars[start..self.line_end(line).min(start + 2 * MARGIN)]);
        }
        for number in last + 1 - (last - line).min(2)..=last {
            text.push('\n');
            lines.push(number + 1);
        }
        if gap.end > self.starts[last] {
            text.push('…');
        }
    }

    fn index(&self, position: Position) -> usize {
        let start = self.starts.get(position.line.saturating_sub(1));
        start.map_or(self.chars.len(), |start| {
            self.chars.len().min(start + position.column - 1)
        })
    }

    /// The line of a character, from 0.
    fn line(&self, index: usize) -> usize {
        self.starts.partition_point(|&start| start <= index) - 1
    }

    /// The index of a line's `\n`, or of the end of the text.
    fn line_end(&self, line: usize) -> usize {
        self.starts
            .get(line + 1)
            .map_or(self.chars.len(), |next| next - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_excerpt_does_not_grow_with_the_file() {
        for separator in ["\n", " "] {
            let size = |others: usize| {
                let others = format!("{separator}/* é */").repeat(others);
                let text = format!(
                    "{others} enum T {{ #[token(\"a\")] A,{others} #[token(\"a\")] B }}{others}"
                );
                let analysis = lexgen_codegen::tools::analyze(&text, None).unwrap();
                let error = &analysis.diagnostics[0];
                match Lines::new(&text).excerpt("", error.place, error.labels.iter()) {
                    (Source::File { text, .. }, marks) => {
                        let marked = marks.iter().map(|mark| &text[mark.span.clone()]);
                        assert_eq!(Vec::from_iter(marked), ["\"a\""; 2]);
                        text.len()
                    }
                    (Source::Argument(_), _) => unreachable!(),
                }
            };
            assert_eq!(size(100), size(1_000));
        }
    }

    #[test]
    fn nor_with_the_pattern() {
        for separator in ["\n", " "] {
            let size = |parts: usize| {
                let parts = format!("{separator}a").repeat(parts);
                let text = format!("enum T {{ #[regex(\"({parts}\")] A }}");
                let analysis = lexgen_codegen::tools::analyze(&text, None).unwrap();
                let place = analysis.diagnostics[0].place;
                Lines::new(&text).excerpt("", place, [].iter()).1[0]
                    .span
                    .len()
            };
            assert_eq!(size(2_000), size(20_000));
        }
    }
}
