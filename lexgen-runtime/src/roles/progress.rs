//! What the layer remembers of the items so far.

use super::table::{Roles, Variant};
use crate::core::action::Action;

#[derive(Clone)]
pub struct Progress {
    /// Whether the next item needs more than [`admit`](Self::admit): the line is not open, or a match waits.
    pub(crate) is_busy: bool,
    /// The class of the last item that was no trivia.
    pub(crate) after: u8,
    pub(crate) brackets: isize,
    pub(crate) line: Line,
    /// The width of the line's first blanks.
    pub(crate) depth: u32,
    /// The offset in the input up to which they have been measured, while there may be more.
    pub(crate) measured: Option<u64>,
    pub(crate) open_blocks: usize,
    pub(crate) waiting: Option<Waiting>,
    pub(crate) ending: Ending,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Line {
    /// It has had only trivia.
    Blank,
    /// Its first item waits for those of its indentation.
    Shifting,
    /// The same, and one of those has been a dedent.
    Dedenting,
    Open,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    NotBegun,
    Begun,
    Over,
}

/// What comes of a step. No item is in it, so that it stays in registers.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    /// The token of this action, which has no payload.
    Unit(Action),
    /// An item, which has been put aside.
    Made,
    Skip,
    Stop,
}

/// A match that has been found ahead of its turn. Its offsets count from the start of the input.
#[derive(Clone, Copy)]
pub(crate) struct Waiting {
    /// Where the scanner has to stand, which may be before some skips.
    pub from: u64,
    /// The entry of the table that it holds for. There is none if its callback has run already.
    pub entry: Option<u8>,
    pub action: Action,
    pub span: [u64; 2],
}

impl Progress {
    pub const START: Self = Self {
        is_busy: true,
        after: 0,
        brackets: 0,
        line: Line::Blank,
        depth: 0,
        measured: Some(0),
        open_blocks: 0,
        waiting: None,
        ending: Ending::NotBegun,
    };

    /// After a `seek`. It ends no line, but one that has had no item starts anew at `line_start`.
    #[inline]
    pub fn restart(&mut self, line_start: Option<u64>) {
        if self.line != Line::Open && (line_start.is_some() || self.ending != Ending::NotBegun) {
            (self.line, self.depth, self.measured) = (Line::Blank, 0, line_start);
        }
        self.ending = Ending::NotBegun;
    }

    /// After a `morph`. Inside a line, that has had the other enum's item.
    #[inline]
    pub fn take_over(&mut self, line_start: Option<u64>) {
        self.line = line_start.map_or(Line::Open, |_| Line::Blank);
        self.measured = line_start;
    }

    /// Takes note of an item that ends at `end`, and says whether to yield it. It leaves it to the
    /// caller to open the line.
    #[inline(always)]
    pub(crate) fn admit(&mut self, roles: &Roles<'_>, variant: Variant, end: u64) -> bool {
        if roles.newline.is_some() {
            if variant.is_newline() && (self.brackets > 0 || !self.end_line(end)) {
                return false;
            }
            self.brackets = self.brackets.wrapping_add(variant.brackets.into()).max(0);
        }
        if roles.has_after() {
            self.after = if variant.is_trivia() {
                self.after
            } else {
                variant.class
            };
        }
        true
    }

    /// It says whether the line has had an item.
    #[inline(always)]
    fn end_line(&mut self, end: u64) -> bool {
        (self.is_busy, self.depth, self.measured) = (true, 0, Some(end));
        core::mem::replace(&mut self.line, Line::Blank) == Line::Open
    }
}
