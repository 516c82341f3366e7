//! The scanner, following the lanes through a block.

use super::Lanes;
use super::filler::Filler;
use crate::arrays::{Arrays, Code};
use crate::lanes::{Block, Effect, LaneTable};
use crate::unchecked::{Matches, Vectors, append};
use core::ops::Range;
use lexgen_runtime::__private::arrays::{last_match, set_match, try_change_mode};
use lexgen_runtime::Lexer;

/// Where the items go, in order.
pub trait Sink {
    /// Takes the items among some of a block's matches, and returns their number.
    fn take(&mut self, vectors: Vectors, block: &Block, matches: Range<usize>) -> usize;

    /// Where to push the scanner's own.
    fn pushed(&mut self) -> &mut Arrays;
}

impl Sink for Arrays {
    fn take(&mut self, vectors: Vectors, block: &Block, matches: Range<usize>) -> usize {
        let (matches, before) = (matches_of(block, matches), self.len());
        if self.room() < matches.codes.len() {
            self.reserve(matches.items());
        }
        append(self, |room| vectors.keep_items(matches, room));
        self.len() - before
    }

    #[inline(always)]
    fn pushed(&mut self) -> &mut Arrays {
        self
    }
}

pub fn matches_of(block: &Block, range: Range<usize>) -> Matches<'_> {
    Matches {
        base: block.range.start as u32,
        bounds: &block.bounds[range.start..=range.end],
        codes: &block.codes[range],
    }
}

/// A place among a block's matches. It only moves forward.
pub struct Cursor {
    /// The index of a match.
    index: usize,
    /// That of the first special that is not before it.
    special: usize,
    /// The mode in which the lanes found the match.
    mode: u8,
}

impl Cursor {
    pub fn new(block: &Block) -> Self {
        Self {
            index: 0,
            special: 0,
            mode: block.mode,
        }
    }

    /// Moves to the first match that starts at `offset` or later, and gives its start, if there is one.
    fn move_to(&mut self, table: &LaneTable, block: &Block, offset: usize) -> Option<usize> {
        loop {
            let code = *block.codes.get(self.index)?;
            let start = block.range.start + usize::from(block.bounds[self.index]);
            if start >= offset {
                return Some(start);
            }
            if block
                .specials
                .get(self.special)
                .is_some_and(|&index| usize::from(index) == self.index)
            {
                self.mode = table.special(code).next_mode;
                self.special += 1;
            }
            self.index += 1;
        }
    }
}

/// Why the scanner has stopped following.
enum Parting {
    /// It stands at the cursor, and can follow again if its mode is right.
    AtCursor,
    /// It has to find the match at the cursor by itself.
    Trouble,
    /// A callback has moved it from the match before the cursor. The code is what [`Filler::make`] gave.
    Moved(Option<Code>),
}

impl<'s, T: Lexer<'s>> Filler<'_, 's, T> {
    /// Goes through the matches of a block.
    pub fn follow(&mut self, lanes: Lanes<'_>, block: &mut Block, sink: &mut dyn Sink) {
        self.follow_from(Cursor::new(block), lanes, block, sink);
    }

    /// Scans until it stands where a match of the block starts, in that match's mode. It gives up
    /// at the end of the block, or at `limit`.
    #[inline]
    pub fn meet(
        &mut self,
        cursor: &mut Cursor,
        table: &LaneTable,
        block: &Block,
        limit: usize,
        sink: &mut dyn Sink,
    ) -> bool {
        while let Some(start) = cursor
            .move_to(table, block, self.offset())
            .filter(|&start| start < limit)
        {
            if start == self.offset() && cursor.mode == self.mode() {
                return true;
            }
            self.scan_to(start.max(self.offset() + 1), sink.pushed());
        }
        false
    }

    /// Goes through the matches of a block from `cursor` on.
    #[inline(never)]
    pub fn follow_from(
        &mut self,
        mut cursor: Cursor,
        lanes: Lanes<'_>,
        block: &mut Block,
        sink: &mut dyn Sink,
    ) {
        while self.meet(&mut cursor, lanes.table, block, usize::MAX, sink) {
            let first = cursor.index;
            let parting = self.pass_specials(&mut cursor, lanes.table, block);
            let end = cursor.index - usize::from(matches!(parting, Parting::Moved(_)));
            if first < end {
                self.tally.followed_items += sink.take(lanes.vectors, block, first..end);
            }
            match parting {
                Parting::AtCursor => {}
                Parting::Trouble => {
                    self.tally.troubles += 1;
                    self.scan_to(self.offset() + 1, sink.pushed());
                }
                Parting::Moved(code) => {
                    self.tally.moves += 1;
                    if let Some(code) = code.filter(|&code| code != Code::SKIP) {
                        sink.pushed().push(code, last_match(&self.scanner));
                    }
                }
            }
        }
    }

    /// Carries out the specials from the cursor on, and writes their codes into the block.
    #[inline(always)]
    fn pass_specials(
        &mut self,
        cursor: &mut Cursor,
        table: &LaneTable,
        block: &mut Block,
    ) -> Parting {
        let (base, bounds, codes) = (block.range.start, &block.bounds[..], &mut block.codes[..]);
        let (mut passed, mut mode) = (cursor.special, cursor.mode);
        let (index, parting) = loop {
            let Some(index) = block.specials.get(passed).map(|&index| usize::from(index)) else {
                let end = base + usize::from(bounds[codes.len()]);
                set_match(&mut self.scanner, end..end);
                break (codes.len(), Parting::AtCursor);
            };
            let span = base + usize::from(bounds[index])..base + usize::from(bounds[index + 1]);
            let special = table.special(codes[index]);
            set_match(&mut self.scanner, span.clone());
            // A full stack is trouble too.
            if !special
                .mode_action
                .is_none_or(|change| try_change_mode(&mut self.scanner, change))
                || special.effect == Effect::Trouble
            {
                set_match(&mut self.scanner, span.start..span.start);
                break (index, Parting::Trouble);
            }
            (passed, mode) = (passed + 1, special.next_mode);
            codes[index] = match special.effect {
                Effect::Make(action) => match self.make(action) {
                    Some(code) if last_match(&self.scanner) == span => code,
                    code => break (index + 1, Parting::Moved(code)),
                },
                Effect::Code(code) => code,
                Effect::Trouble => Code::SKIP,
            };
            if self.mode() != mode {
                self.tally.wrong_modes += 1;
                break (index + 1, Parting::AtCursor);
            }
        };
        self.tally.specials += passed - cursor.special;
        *cursor = Cursor {
            index,
            special: passed,
            mode,
        };
        parting
    }
}
