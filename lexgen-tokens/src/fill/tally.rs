//! Counts of the work, by which the lanes are chosen or not. Tests read them too.

use crate::lanes::Block;

/// What filling the arrays has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// The bytes that the lanes have stepped.
    pub lane_bytes: usize,
    /// Those of them that were stepped in pieces, which any thread may take.
    pub piece_bytes: usize,
    /// Those that were stepped again, to stitch the lanes.
    pub stitched_bytes: usize,
    /// The characters beyond ASCII that were decoded for them.
    pub decoded: usize,
    /// The items that were taken from them.
    pub followed_items: usize,
    /// The bytes that the scanner went through by itself.
    pub scanned_bytes: usize,
    /// The lanes' matches that had a mode action, or an item to be made.
    pub specials: usize,
    /// How often the scanner took over because the lanes could not tell.
    pub troubles: usize,
    /// The same, because they had gone on in the wrong mode.
    pub wrong_modes: usize,
    /// The same, because a callback had moved it.
    pub moves: usize,
    /// The blocks of pieces that had guessed wrong, and were stepped again.
    pub redone_blocks: usize,
}

impl Tally {
    pub(super) fn add_block(&mut self, block: &Block) {
        self.lane_bytes += block.range.len();
        self.stitched_bytes += block.stitched;
        self.decoded += block.decoded;
    }

    pub(super) fn take_overs(&self) -> usize {
        self.troubles + self.wrong_modes + self.moves
    }
}
