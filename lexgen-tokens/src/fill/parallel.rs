//! Threads. The source is taken in rounds, each of which has three steps:
//!
//! 1. All threads step the lanes, each over a *piece* of several blocks, which starts on a guess.
//! 2. This thread follows the blocks. It carries out the specials, and only notes which matches to take.
//! 3. All threads write those into the arrays, at places that are known by then.
//!
//! So neither tokens nor extras have to be `Send`. A block that the scanner does not soon meet is stepped
//! again from where it stands, so a guess that never mends costs one more pass.

use super::choice::Choice;
use super::filler::Filler;
use super::follow::{Cursor, Sink, matches_of};
use super::method::Threads;
use super::{Buffers, Lanes};
use crate::arrays::Arrays;
use crate::lanes::{Block, Effect, LONG_BLOCK, Rows, Start};
use crate::unchecked::{Room, Vectors, append_in_parts};
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::__private::arrays::{Automaton, automaton};
use lexgen_runtime::Lexer;
use rayon::prelude::*;

const PIECE: usize = 8 * LONG_BLOCK;
/// Waking the threads twice takes about as long as they save on this.
const LEAST_ROUND: usize = 8 * PIECE;
/// This bounds the memory that the blocks take.
const PIECES_A_THREAD: usize = 64;
/// How far the scanner goes by itself to meet a block.
const MEETING: usize = 512;

#[derive(Default)]
pub struct Piece {
    blocks: Vec<Block>,
    /// How many of them are in use.
    len: usize,
    notes: Notes,
}

/// What is to be written for a piece.
#[derive(Default)]
struct Notes {
    /// The items that the scanner has found by itself.
    pushed: Arrays,
    taken: Vec<Taken>,
    /// The index of the block that is being followed.
    block: usize,
    /// How many items `taken` stands for.
    taken_items: usize,
}

struct Taken {
    /// How many pushed items come before.
    after: usize,
    block: usize,
    matches: Range<usize>,
}

impl Sink for Notes {
    fn take(&mut self, _: Vectors, block: &Block, matches: Range<usize>) -> usize {
        let items = matches_of(block, matches.clone()).items();
        let (after, block) = (self.pushed.len(), self.block);
        self.taken.push(Taken {
            after,
            block,
            matches,
        });
        self.taken_items += items;
        items
    }

    fn pushed(&mut self) -> &mut Arrays {
        &mut self.pushed
    }
}

/// Goes on for as long as threads pay.
pub(super) fn fill<'s, T: Lexer<'s>>(
    filler: &mut Filler<'_, 's, T>,
    lanes: Lanes<'_>,
    buffers: &mut Buffers,
    (choice, threads): (&mut Choice, Threads),
    arrays: &mut Arrays,
) {
    let bytes = filler.bytes();
    let (piece_len, least) = match threads {
        Threads::Pieces(len) => (len.max(1), 1),
        // A short source does not start the pool.
        Threads::WhereTheyPay if bytes.len() > LEAST_ROUND && rayon::current_num_threads() > 1 => {
            (PIECE, LEAST_ROUND)
        }
        Threads::WhereTheyPay | Threads::One => return,
    };
    let longest = piece_len.saturating_mul(PIECES_A_THREAD * rayon::current_num_threads());
    let mut pieces = core::mem::take(&mut buffers.pieces);
    while let Some(left) = bytes
        .len()
        .checked_sub(filler.offset())
        .filter(|&left| left >= least)
    {
        let (start, before) = (filler.offset(), filler.tally);
        let round = start..start + left.div_ceil(left.div_ceil(longest));
        let count = round.len().div_ceil(piece_len);
        pieces.resize_with(count.max(pieces.len()), Piece::default);
        let pieces = &mut pieces[..count];

        let context = (lanes, automaton(&filler.scanner), filler.mode());
        scan_pieces(context, (bytes, round.clone()), piece_len, pieces);
        for piece in pieces.iter_mut() {
            filler.follow_piece(lanes, piece, buffers, choice);
        }
        write_pieces(lanes.vectors, pieces, arrays);

        let alone = filler.tally.scanned_bytes - before.scanned_bytes;
        if alone > round.len() / 2 && threads == Threads::WhereTheyPay {
            break;
        }
    }
    buffers.pieces = pieces;
}

fn scan_pieces(
    (lanes, automaton, mode): (Lanes<'_>, Automaton<'_>, u8),
    (bytes, round): (&[u8], Range<usize>),
    piece_len: usize,
    pieces: &mut [Piece],
) {
    let Lanes { table, vectors } = lanes;
    pieces
        .par_iter_mut()
        .enumerate()
        .for_each_init(Rows::default, |rows, (index, piece)| {
            let mut start = round.start + index * piece_len;
            let (end, mut state) = (round.end.min(start.saturating_add(piece_len)), None);
            piece.len = 0;
            while start < end {
                piece.len += 1;
                piece
                    .blocks
                    .resize_with(piece.len.max(piece.blocks.len()), Block::default);
                let block = &mut piece.blocks[piece.len - 1];
                let first = state.map_or(Start::Token(mode), Start::Inside);
                let last = block.scan(
                    (table, automaton, vectors),
                    rows,
                    (bytes, start..end),
                    first,
                );
                // A guess that takes strings for code shows in its errors, and a new one may do better.
                let is_trouble = |&index: &u16| {
                    table.special(block.codes[usize::from(index)]).effect == Effect::Trouble
                };
                state = Some(last).filter(|_| !block.specials.iter().any(is_trouble));
                start = block.range.end;
            }
        });
}

impl<'s, T: Lexer<'s>> Filler<'_, 's, T> {
    fn follow_piece(
        &mut self,
        lanes: Lanes<'_>,
        piece: &mut Piece,
        buffers: &mut Buffers,
        choice: &mut Choice,
    ) {
        let Piece { blocks, len, notes } = piece;
        notes.pushed.clear();
        notes.taken.clear();
        notes.taken_items = 0;
        for (index, block) in blocks[..*len].iter_mut().enumerate() {
            notes.block = index;
            self.tally.add_block(block);
            self.tally.piece_bytes += block.range.len();
            let mut cursor = Cursor::new(block);
            if self.meet(
                &mut cursor,
                lanes.table,
                block,
                self.offset().saturating_add(MEETING),
                notes,
            ) {
                self.follow_from(cursor, lanes, block, notes);
            } else if self.offset() < block.range.end {
                self.tally.redone_blocks += 1;
                self.fill_to(block.range.end, lanes, buffers, choice, &mut notes.pushed);
            }
            self.scan_to(block.range.end, &mut notes.pushed);
        }
    }
}

fn write_pieces(vectors: Vectors, pieces: &[Piece], arrays: &mut Arrays) {
    let len = |piece: &Piece| piece.notes.pushed.len() + piece.notes.taken_items;
    append_in_parts(arrays, pieces, len, |Piece { blocks, notes, .. }, room| {
        let mut written = 0;
        let mut write_pushed = |end: usize, room: &mut Room<'_>| {
            for index in written..end {
                room.push(notes.pushed.codes[index], notes.pushed.spans[index]);
            }
            written = end;
        };
        for taken in &notes.taken {
            write_pushed(taken.after, room);
            vectors.keep_items(
                matches_of(&blocks[taken.block], taken.matches.clone()),
                room,
            );
        }
        write_pushed(notes.pushed.len(), room);
    });
}
