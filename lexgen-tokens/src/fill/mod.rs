//! Filling the arrays. One scanner goes through the source, and has the last word on every item.
//!
//! Where it stands at the start of a token that the [lanes](crate::lanes) have found, in that token's
//! mode, it *follows* them: it takes their tokens wholesale, and stops only at the specials. Where a
//! special shows that they have guessed wrong, it scans by itself until it meets them again. So a
//! callback never runs on a guess. The lanes step each byte at most twice, or four times with threads,
//! and they only move the scanner ahead, so the time stays linear.

mod choice;
mod filler;
mod follow;
mod method;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(feature = "rayon")]
mod share;
mod tally;

pub use method::{Method, Threads, Use};
pub use tally::Tally;

use crate::arrays::Arrays;
use crate::lanes::{Block, LONG_BLOCK, LaneTable, Patience, Rows, SHORT_BLOCK, Start, lane_table};
use crate::unchecked::Vectors;
use alloc::boxed::Box;
use alloc::vec::Vec;
use choice::Choice;
use filler::Filler;
use follow::Sink;
use lexgen_runtime::__private::arrays::depends_on_items;
use lexgen_runtime::{Lexer, Scanner};

/// Memory that is worth keeping from one source to the next.
#[derive(Default)]
pub struct Scratch(Option<Box<Buffers>>);

#[derive(Default)]
struct Buffers {
    rows: Rows,
    block: Block,
    #[cfg(feature = "rayon")]
    pieces: [Vec<parallel::Piece>; 2],
}

/// What scans blocks.
#[derive(Clone, Copy)]
struct Lanes<'t> {
    table: &'t LaneTable,
    vectors: Vectors,
}

/// Adds all of a scanner's items to the arrays, and gives back its extras.
pub fn fill<'s, T: Lexer<'s>>(
    scanner: Scanner<'s, T>,
    arrays: &mut Arrays,
    stored: &mut Vec<Result<T, T::Error>>,
    scratch: &mut Scratch,
    method: Method,
) -> (T::Extras, Tally) {
    let mut filler = Filler::new(scanner, stored);
    let len = filler.bytes().len();
    arrays.source_len = len;
    if T::__HAS_ROLES && depends_on_items(&filler.scanner) {
        filler.take_items(arrays);
        return (filler.scanner.extras, filler.tally);
    }
    let patience = match method.lanes {
        Use::Always => Some(Patience::BuildNow),
        Use::WhereTheyPay if len >= SHORT_BLOCK => Some(Patience::Wait),
        Use::WhereTheyPay | Use::Never => None,
    };
    if let Some(table) = patience.and_then(|patience| lane_table(&filler.scanner, patience)) {
        let lanes = Lanes {
            table: &table,
            vectors: method.vectors.unwrap_or(table.vectors),
        };
        // Just after a byte-order mark, assertions may see the start of the text. The lanes do not know that.
        filler.scan_to(4, arrays);
        let buffers = scratch.0.get_or_insert_default();
        let mut choice = Choice::new(method.lanes, lanes.vectors, table.history());
        #[cfg(feature = "rayon")]
        parallel::fill(
            &mut filler,
            lanes,
            buffers,
            (&mut choice, method.threads),
            arrays,
        );
        filler.fill_to(len, lanes, buffers, &mut choice, arrays);
        if !choice.is_forced() {
            table.set_history(choice.history);
        }
    }
    filler.scan_to(usize::MAX, arrays);
    (filler.scanner.extras, filler.tally)
}

impl<'s, T: Lexer<'s>> Filler<'_, 's, T> {
    /// Goes on to `goal` or a little beyond, with the lanes where they pay.
    #[inline(never)]
    fn fill_to(
        &mut self,
        goal: usize,
        lanes: Lanes<'_>,
        buffers: &mut Buffers,
        choice: &mut Choice,
        arrays: &mut Arrays,
    ) {
        let (bytes, Buffers { rows, block, .. }) = (self.bytes(), buffers);
        while self.offset() < goal {
            let (start, before) = (self.offset(), self.tally);
            let least = if choice.is_forced() {
                1
            } else {
                SHORT_BLOCK / 2
            };
            if let Some(stretch) = choice
                .scanner_stretch()
                .or((goal - start < least).then_some(least))
            {
                self.scan_to(goal.min(start.saturating_add(stretch)), arrays);
                choice.after_scanner(self.tally.scanned_bytes - before.scanned_bytes);
                continue;
            }

            let first = Start::Token(self.mode());
            let range = start..goal.min(start.saturating_add(LONG_BLOCK));
            block.scan((lanes.table, lanes.vectors), rows, (bytes, range), first);
            self.tally.add_block(block);
            self.follow(lanes, block, arrays);
            self.scan_to(block.range.end, arrays.pushed());
            choice.after_lanes(&before, &self.tally, &arrays.codes);
        }
    }
}
