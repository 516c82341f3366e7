//! Choosing between the lanes and the scanner, by what each has lately cost.
//!
//! The lanes pay for each byte, and the scanner for each token: it passes a long one in vector runs.
//! There is no clock without the standard library, so the costs are counts, times rough numbers of cycles.

use super::method::Use;
use super::tally::Tally;
use crate::lanes::LONG_BLOCK;

const SCANNER_ITEM: i64 = 20;
const LANE_BYTE: i64 = 1;
const STITCHED_BYTE: i64 = 2;
const SPECIAL: i64 = 4;
const TAKE_OVER: i64 = 80;
/// What the lanes save on a character beyond ASCII.
const DECODED: i64 = 4;

/// So much of what the lanes have gained is remembered, so that one long comment does not stop them.
const MOST_CREDIT: i64 = 2 * LONG_BLOCK as i64;
/// The scanner's longest turn, in blocks. Lanes that always lose cost the inverse of this.
const LONGEST_TURN: usize = 128;

pub struct Choice {
    lanes: Use,
    credit: i64,
    /// The scanner's turn in blocks, if it is next.
    turn: Option<usize>,
    /// Its turn after the lanes next lose.
    next_turn: usize,
}

impl Choice {
    pub fn new(lanes: Use) -> Self {
        Self {
            lanes,
            credit: 0,
            turn: None,
            next_turn: 1,
        }
    }

    pub fn is_forced(&self) -> bool {
        self.lanes == Use::Always
    }

    /// How many bytes the scanner should take next, unless the lanes should.
    pub fn scanner_stretch(&self) -> Option<usize> {
        let turn = self.turn.filter(|_| !self.is_forced())?;
        Some(turn.saturating_mul(LONG_BLOCK))
    }

    pub fn after_scanner(&mut self, bytes: usize, items: usize) {
        let could_pay = SCANNER_ITEM * items as i64 > LANE_BYTE * bytes as i64;
        self.turn = (!could_pay).then_some(1);
    }

    pub fn after_lanes(&mut self, before: &Tally, after: &Tally) {
        let more = |count: fn(&Tally) -> usize| (count(after) - count(before)) as i64;
        let gain = SCANNER_ITEM * more(|tally| tally.followed_items)
            + DECODED * more(|tally| tally.decoded)
            - LANE_BYTE * more(|tally| tally.lane_bytes)
            - STITCHED_BYTE * more(|tally| tally.stitched_bytes)
            - SPECIAL * more(|tally| tally.specials)
            - TAKE_OVER * more(Tally::take_overs);
        self.credit = MOST_CREDIT.min(self.credit + gain);
        if self.credit < 0 {
            (self.credit, self.turn) = (0, Some(self.next_turn));
            self.next_turn = LONGEST_TURN.min(2 * self.next_turn);
        } else if self.credit == MOST_CREDIT {
            self.next_turn = 1;
        }
    }
}
