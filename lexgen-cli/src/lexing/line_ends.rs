//! `\r` in the input. It is never rewritten, since the derive would not, so a grammar that knows only
//! `\n` has to be told what it is missing.

use super::lexer::{Item, Kind};
use crate::terminal::Report;
use lexgen_runtime::{LexErrorKind, Location};

/// What is likely to be behind an error item.
pub fn advice(item: &Item<'_>) -> Option<&'static str> {
    (item.kind == Kind::Error(LexErrorKind::NoMatch) && item.text.starts_with(b"\r")).then_some(
        r"the input has `\r` in its line ends, and the grammar lacks a rule or a skip for it",
    )
}

/// Where lines end in `\r` alone, `//[^\n]*` takes all the rest of the input, and no error shows it.
#[derive(Default)]
pub struct Overrun {
    has_line_feed: bool,
    first: Option<Location<u64>>,
}

impl Overrun {
    pub fn add(&mut self, item: &Item<'_>) {
        self.has_line_feed = self.has_line_feed || item.text.contains(&b'\n');
        if !self.has_line_feed && self.first.is_none() && item.text.trim_ascii().contains(&b'\r') {
            self.first = Some(item.location);
        }
    }

    pub fn warning(&self, name: &str) -> Option<Report> {
        let first = self.first.filter(|_| !self.has_line_feed)?;
        let title = format!(
            r"the lines of {name} end in `\r` alone, and the match at {first} runs past one"
        );
        Some(
            Report::warning(title)
                .help(r"a rule that is to stop at the end of a line needs `[^\r\n]`"),
        )
    }
}
