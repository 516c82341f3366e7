//! The items that have no text: those of a line's indentation, and those at the end of the input.

use super::progress::{Ending, Line, Step};
use crate::core::action::{Action, Flow};
use crate::core::error::LexErrorKind;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::{BYTE_ORDER_MARK, Extent};
use crate::count::{Event, count_many};
use crate::layer::{Layer as _, Parts};

/// How many blocks of indentation can be open. A line that would open one more gets an error item.
pub const MAX_INDENT_DEPTH: usize = 128;

/// Where a step puts an item that is no unit token.
pub(super) type Made<'s, T> = Option<Result<T, <T as Lexer<'s>>::Error>>;

#[inline(always)]
pub(super) fn put_aside<'s, T: Lexer<'s>>(flow: Flow<T, T::Error>, made: &mut Made<'s, T>) -> Step {
    match flow {
        Flow::Emit(item) => {
            *made = Some(item);
            Step::Made
        }
        Flow::Skip => Step::Skip,
        Flow::Stop => Step::Stop,
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Measures the line's first blanks as far as the window has them, before a stream can drop them.
    #[inline(always)]
    pub(super) fn measure_line(&mut self) {
        let (window, tab) = (self.window(), self.roles().tab.max(1));
        let Some(measured) = self
            .state
            .layer
            .progress()
            .measured
            .filter(|_| self.roles().indent.is_some())
        else {
            return;
        };
        let first = match measured.saturating_sub(window.base) as usize {
            0 if window.starts_with_byte_order_mark() => BYTE_ORDER_MARK.len(),
            offset => offset,
        };
        let (progress, mut offset) = (self.progress(), first);
        let mut depth = progress.depth;
        loop {
            // Sixteen bytes at a time, which ends most lines' blanks with no branch on their number.
            while let Some(block) = window.bytes.get(offset..).and_then(<[u8]>::first_chunk) {
                let spaces = (u128::from_le_bytes(*block) ^ u128::from_le_bytes([b' '; 16]))
                    .trailing_zeros()
                    / 8;
                (depth, offset) = (depth.saturating_add(spaces), offset + spaces as usize);
                if spaces < 16 {
                    break;
                }
            }
            depth = match window.bytes.get(offset) {
                Some(b' ') => depth.saturating_add(1),
                Some(b'\t') => (depth - depth % tab).saturating_add(tab),
                Some(b'\x0C') => 0,
                _ => break,
            };
            offset += 1;
        }
        count_many(Event::RunByte, offset - first);
        let may_go_on = offset >= window.bytes.len() && window.extent == Extent::Partial;
        (progress.depth, progress.measured) =
            (depth, may_go_on.then_some(window.base + offset as u64));
    }

    /// Whether an item that opens the line may have to wait for others.
    #[inline(always)]
    pub(super) fn line_shifts(&mut self) -> bool {
        if self.roles().indent.is_none() {
            return false;
        }
        let Parts {
            progress, blocks, ..
        } = self.state.layer.parts();
        progress.line != Line::Open
            && (progress.measured.is_some()
                || blocks.get(progress.open_blocks) != Some(&progress.depth))
    }

    /// One step from the open block toward the line's depth.
    #[inline]
    pub(super) fn step_of_indentation(&mut self, made: &mut Made<'s, T>) -> Step {
        let (indent, dedent) = (self.roles().indent, self.roles().dedent);
        let Parts {
            progress, blocks, ..
        } = self.state.layer.parts();
        if progress.measured.is_some() {
            return Step::Stop;
        }
        let (depth, open, is_full) = (
            progress.depth,
            progress.open_blocks,
            progress.open_blocks + 1 >= blocks.len(),
        );
        let block = blocks.get(open).copied().unwrap_or(depth);
        // The item, the line afterwards, the number of open blocks, and whether the last takes the depth.
        let (step, line, open, takes_depth) = match progress.line {
            _ if depth < block && open > 0 => {
                (self.empty_token(dedent), Line::Dedenting, open - 1, false)
            }
            _ if depth <= block => (Step::Skip, Line::Open, open, true),
            Line::Dedenting => (
                self.bad_depth(LexErrorKind::BadIndent, made),
                Line::Open,
                open,
                true,
            ),
            _ if is_full => (
                self.bad_depth(LexErrorKind::IndentOverflow, made),
                Line::Open,
                open,
                false,
            ),
            _ => (self.empty_token(indent), Line::Open, open + 1, true),
        };
        if !self.is_starved() {
            let Parts {
                progress, blocks, ..
            } = self.state.layer.parts();
            (progress.line, progress.open_blocks) = (line, open);
            if let Some(block) = blocks.get_mut(open).filter(|_| takes_depth) {
                *block = depth;
            }
        }
        step
    }

    /// The next of: the last line's newline, the dedents, the error for an open mode, and `end`.
    #[cold]
    pub(super) fn step_at_end(&mut self, made: &mut Made<'s, T>) -> Step {
        let (newline, dedent, end) = (self.roles().newline, self.roles().dedent, self.roles().end);
        // A stream that has met bad UTF-8 counts as ended, and has not seen the end of its text.
        if self.state.extent == Extent::Partial
            || (self.state.ended && self.progress().ending == Ending::NotBegun)
        {
            return Step::Stop;
        }
        let progress = self.progress();
        if progress.ending == Ending::NotBegun {
            progress.ending = Ending::Begun;
        }
        let token = if newline.is_some() && progress.line == Line::Open {
            progress.line = Line::Blank;
            newline
        } else if progress.open_blocks > 0 {
            progress.open_blocks -= 1;
            dedent
        } else if end.is_some() && progress.ending == Ending::Over {
            None
        } else if let error @ Flow::Emit(_) = self.act(Action::END) {
            return put_aside(error, made);
        } else {
            self.progress().ending = Ending::Over;
            end
        };
        self.empty_token(token)
    }

    #[inline(always)]
    fn empty_token(&mut self, action: Option<Action>) -> Step {
        let Some(action) = action else {
            return Step::Stop;
        };
        self.progress().after = self.roles().variant(Some(action.0 as u16)).class;
        Step::Unit(action)
    }

    #[cold]
    fn bad_depth(&mut self, kind: LexErrorKind, made: &mut Made<'s, T>) -> Step {
        self.progress().after = 0;
        put_aside(self.fail(kind), made)
    }
}
