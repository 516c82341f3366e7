//! Threads. The source is cut into *pieces* of several blocks, each of which goes through three steps:
//!
//! 1. Any thread steps its lanes, starting on a guess.
//! 2. This thread follows its blocks. It carries out the specials, and only notes which matches to take.
//! 3. Any thread writes those into the arrays, at a place that is known by then.
//!
//! Pieces go in rounds. While one round is followed, the round before is written and the next is stepped.
//! So neither tokens nor extras have to be `Send`. A block that the scanner does not soon meet is stepped
//! again from where it stands, so a guess that never mends costs one more pass.

use super::choice::Choice;
use super::filler::Filler;
use super::follow::{Cursor, Sink, matches_of};
use super::method::Threads;
use super::share::share;
use super::{Buffers, Lanes};
use crate::arrays::Arrays;
use crate::lanes::{Block, Effect, LONG_BLOCK, Rows, Start};
use crate::unchecked::{Room, Vectors, append_in_parts};
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::Lexer;

const PIECE: usize = 8 * LONG_BLOCK;
/// On less, waking the threads takes about as long as they save.
const LEAST_SOURCE: usize = 8 * PIECE;
/// A round should take far longer than waking a thread, and its blocks should stay in the cache.
const PIECES_A_THREAD: usize = 8;
/// So much text is looked at for each decision to start the threads.
const SAMPLE: usize = 2 * PIECE;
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

impl Notes {
    fn len(&self) -> usize {
        self.pushed.len() + self.taken_items
    }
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
    let piece_len = match threads {
        Threads::Pieces(len) => len.max(1),
        // A short source does not start the pool.
        Threads::WhereTheyPay if bytes.len() > LEAST_SOURCE && rayon::current_num_threads() > 1 => {
            // Items are stored by this thread alone. Where they are many, only many rounds hide that.
            filler.fill_to(LONG_BLOCK, lanes, buffers, choice, arrays);
            if filler.stored_items() > LONG_BLOCK / 64 && bytes.len() < 8 * LEAST_SOURCE {
                return;
            }
            // The scanner is quickest on long tokens, so it goes on alone until they get shorter.
            let mut from = (0, 0);
            loop {
                let (items, offset) = (arrays.len(), filler.offset());
                if choice.threads_pay(
                    rayon::current_num_threads(),
                    items - from.0,
                    offset.saturating_sub(from.1),
                ) {
                    break PIECE;
                }
                filler.fill_to(
                    bytes.len().min(offset + SAMPLE),
                    lanes,
                    buffers,
                    choice,
                    arrays,
                );
                if filler.offset() + LEAST_SOURCE > bytes.len() {
                    return;
                }
                from = (items, offset);
            }
        }
        Threads::WhereTheyPay | Threads::One => return,
    };
    let longest = piece_len.saturating_mul(PIECES_A_THREAD * rayon::current_num_threads());
    let [mut stepped, mut followed] = core::mem::take(&mut buffers.pieces);
    let (mut start, mut end) = (0, bytes.len());

    loop {
        start = filler.offset().clamp(start, end);
        let left = end - start;
        let round = start..start + left.div_ceil(left.div_ceil(longest).max(1));
        // One job writes a piece of the round before, and then steps a new one into it. Either may be empty.
        let count = round.len().div_ceil(piece_len);
        let count = count.max(followed.iter().take_while(|piece| piece.len > 0).count());
        let to_follow = stepped.iter().take_while(|piece| piece.len > 0).count();
        if count + to_follow == 0 {
            break;
        }
        followed.resize_with(count.max(followed.len()), Piece::default);
        let (before, guess) = (filler.tally, (lanes, filler.mode()));
        let lens = Vec::from_iter(followed[..count].iter().map(|piece| piece.notes.len()));
        append_in_parts(arrays, &lens, |rooms| {
            let follow = || {
                (stepped[..to_follow].iter_mut())
                    .for_each(|piece| filler.follow_piece(lanes, piece, buffers, choice))
            };
            share(
                followed.iter_mut().zip(rooms).enumerate(),
                follow,
                |(index, (piece, room)), rows| {
                    let from = round.start.saturating_add(index * piece_len);
                    piece.write(lanes.vectors, room);
                    piece.step(
                        guess,
                        rows,
                        (bytes, from..round.end.min(from.saturating_add(piece_len))),
                    );
                },
            );
        });
        core::mem::swap(&mut stepped, &mut followed);
        start = round.end;
        // If the scanner did most of the round by itself, finish the pieces at hand and start no more.
        let alone = filler.tally.scanned_bytes - before.scanned_bytes;
        if alone > (filler.tally.piece_bytes - before.piece_bytes) / 2
            && threads == Threads::WhereTheyPay
        {
            end = start;
        }
    }
    buffers.pieces = [stepped, followed];
}

impl Piece {
    /// Scans `range` into its blocks, on the guess that a token of `mode` starts there.
    fn step(
        &mut self,
        (lanes, mode): (Lanes<'_>, u8),
        (rows, block): &mut (Rows, Block),
        (bytes, mut range): (&[u8], Range<usize>),
    ) {
        let (Lanes { table, vectors }, mut state) = (lanes, None);
        self.len = 0;
        while !range.is_empty() {
            self.len += 1;
            self.blocks
                .resize_with(self.len.max(self.blocks.len()), Block::default);

            let first = state.map_or(Start::Token(mode), Start::Inside);
            let last = block.scan((table, vectors), rows, (bytes, range.clone()), first);
            // A guess that takes strings for code shows in its errors, and a new one may do better.
            let is_trouble = |&index: &u16| {
                table.special(block.codes[usize::from(index)]).effect == Effect::Trouble
            };
            state = Some(last).filter(|_| !block.specials.iter().any(is_trouble));
            range.start = block.range.end;
            self.blocks[self.len - 1].copy_from(block);
        }
    }

    /// Writes what has been noted, and forgets it.
    fn write(&mut self, vectors: Vectors, room: &mut Room<'_>) {
        let (Self { blocks, notes, .. }, mut written) = (self, 0);
        let mut write_pushed = |end: usize, room: &mut Room<'_>| {
            for index in written..end {
                room.push(notes.pushed.codes[index], notes.pushed.spans[index]);
            }
            written = end;
        };
        for taken in notes.taken.drain(..) {
            write_pushed(taken.after, room);
            vectors.keep_items(matches_of(&blocks[taken.block], taken.matches), room);
        }
        write_pushed(notes.pushed.len(), room);
        notes.pushed.clear();
        notes.taken_items = 0;
    }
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
