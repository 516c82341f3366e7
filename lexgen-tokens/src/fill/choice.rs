//! Choosing between the lanes and the scanner, by what each has lately cost.
//!
//! The lanes pay for each byte. The scanner pays for each token, since it passes a long one in vector
//! runs, and pays most for one that the processor has not foreseen. There is no clock without the standard
//! library, so the costs are counts, times weights that were measured in hundredths of a nanosecond.

use super::method::Use;
use super::tally::Tally;
use crate::arrays::Code;
use crate::lanes::{History, LONG_BLOCK};
use crate::unchecked::Vectors;

const SCANNER_BYTE: i64 = 4;
/// What an item costs the scanner more than the lanes, if its kind can be foreseen.
const FORESEEN_ITEM: i64 = 260;
/// What is added if it cannot.
const SURPRISE: i64 = 1300;
const STITCHED_BYTE: i64 = 80;
const SPECIAL: i64 = 450;
const TAKE_OVER: i64 = 2000;
/// What the lanes save on a character beyond ASCII.
const DECODED: i64 = 200;

/// So much of what the lanes have gained is remembered, so that one long comment does not stop them.
const MOST_CREDIT: i64 = 60 * LONG_BLOCK as i64;
/// Each loss doubles the scanner's turn, up to so many times. Lanes that always lose then get one block in 129.
const MOST_LOSSES: u32 = 7;
/// After so many bytes, the surprises are counted again.
const SAMPLE_GAP: u32 = 1 << 17;
/// So many items are counted, after as many to learn from.
const SAMPLE: usize = 128;
/// A processor remembers more than two kinds, and foresees about so many of those that surprise here.
const FORESEEABLE: u32 = 24;

pub struct Choice {
    lanes: Use,
    lane_byte: i64,
    /// It goes on from one source to the next, so that many short ones are treated as a long one is.
    pub history: History,
}

impl Choice {
    pub fn new(lanes: Use, vectors: Vectors, history: History) -> Self {
        Self {
            lanes,
            lane_byte: vectors.cost_of_a_byte() - SCANNER_BYTE,
            history,
        }
    }

    pub fn is_forced(&self) -> bool {
        self.lanes == Use::Always
    }

    /// How many bytes the scanner should take next, unless the lanes should.
    pub fn scanner_stretch(&self) -> Option<usize> {
        let turn = usize::try_from(self.history.turn).unwrap_or(usize::MAX);
        (turn > 0 && !self.is_forced()).then_some(turn)
    }

    pub fn after_scanner(&mut self, bytes: usize) {
        self.history.turn = self.history.turn.saturating_sub(bytes as u32);
        self.history.until_sample = self.history.until_sample.saturating_sub(bytes as u32);
    }

    /// Whether lanes on so many threads would beat the scanner on one, for text with this density of items.
    #[cfg(feature = "rayon")]
    pub fn threads_pay(&self, threads: usize, items: usize, bytes: usize) -> bool {
        // A quarter of their time goes to handing the work round.
        4 * self.lane_byte * (bytes as i64)
            < 3 * threads as i64 * saving_an_item(&self.history) * items as i64
    }

    /// `codes` end with those of the block.
    pub fn after_lanes(&mut self, before: &Tally, after: &Tally, codes: &[Code]) {
        let more = |count: fn(&Tally) -> usize| (count(after) - count(before)) as i64;
        let (history, bytes) = (&mut self.history, more(|tally| tally.lane_bytes));
        history.until_sample = history.until_sample.saturating_sub(bytes as u32);
        if let (0, Some(codes)) = (history.until_sample, codes.last_chunk()) {
            (history.surprises, history.until_sample) = (surprises(codes), SAMPLE_GAP);
        }
        let credit = i64::from(history.credit)
            + saving_an_item(history) * more(|tally| tally.followed_items)
            + DECODED * more(|tally| tally.decoded)
            - self.lane_byte * bytes
            - STITCHED_BYTE * more(|tally| tally.stitched_bytes)
            - SPECIAL * more(|tally| tally.specials)
            - TAKE_OVER * more(Tally::take_overs);
        history.credit = credit.clamp(0, MOST_CREDIT) as u32;
        if credit < 0 {
            history.turn = (LONG_BLOCK as u32) << history.losses;
            history.losses = MOST_LOSSES.min(history.losses + 1);
        } else if credit >= MOST_CREDIT {
            history.losses = 0;
        }
    }
}

fn saving_an_item(history: &History) -> i64 {
    let surprises = i64::from(history.surprises.saturating_sub(FORESEEABLE));
    FORESEEN_ITEM + SURPRISE * surprises / SAMPLE as i64
}

/// How many codes of the second half are not the one that last followed the same two.
fn surprises(codes: &[Code; 2 * SAMPLE]) -> u32 {
    let (mut followers, mut count) = ([Code::SKIP; 256], 0);
    for (index, three) in codes.windows(3).enumerate() {
        let follower =
            &mut followers[usize::from((three[0].0.wrapping_mul(19) ^ three[1].0) as u8)];
        count += u32::from(index + 2 >= SAMPLE && *follower != three[2]);
        *follower = three[2];
    }
    count
}
