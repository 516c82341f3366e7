//! What is said of a file once all of its items have passed.

use super::lexer::{Item, Kind};
use super::line_ends::Overrun;
use crate::outcome::Status;
use automata_core::Universe;

#[derive(Default)]
pub struct Totals {
    pub tokens: usize,
    pub errors: usize,
    overrun: Overrun,
}

impl Totals {
    pub fn add(&mut self, item: &Item<'_>) {
        self.tokens += usize::from(matches!(item.kind, Kind::Token(_) | Kind::Added(_)));
        self.errors += usize::from(matches!(item.kind, Kind::Error(_)));
        self.overrun.add(item);
    }

    pub fn status(&self) -> Status {
        match self.errors {
            0 => Status::Success,
            _ => Status::Finding,
        }
    }

    /// Warns if a match has run past a line end of the text called `name`. Bytes have no lines.
    pub fn warn_of_overrun(&self, name: &str, universe: Universe) {
        if universe == Universe::Chars
            && let Some(warning) = self.overrun.warning(name)
        {
            warning.emit();
        }
    }
}
