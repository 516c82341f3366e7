//! Stepping the lanes over one block, stitching them, and listing the tokens that they have found.

use super::table::LaneTable;
use crate::arrays::Code;
use crate::unchecked::{Event, LANES, LEG, State, Vectors};
use alloc::vec::Vec;
use core::ops::Range;

// Neither is a power of two, at which the lanes would fight over the same sets of the cache.
const LONG_LANE: usize = 1088;
const SHORT_LANE: usize = 144;

pub const LONG_BLOCK: usize = LANES * LONG_LANE;
/// For what is left at the end of a source.
pub const SHORT_BLOCK: usize = LANES * SHORT_LANE;

/// What is needed only while a block is scanned.
#[derive(Default)]
pub struct Rows {
    /// The block's text, if that has to be padded or decoded.
    copy: Vec<u8>,
    /// One for each byte.
    events: Vec<Event>,
    /// The state after each leg.
    noted: Vec<State>,
}

/// How a block starts.
#[derive(Clone, Copy)]
pub enum Start {
    /// With a token, in this mode.
    Token(u8),
    /// In the state in which the block before has ended.
    #[cfg_attr(not(feature = "rayon"), expect(dead_code))]
    Inside(State),
}

/// The tokens that lie wholly in a stretch of the source, if the lanes started in the right state.
/// In any case, where the scanner is at the start of one and in its mode, the lanes are right from there.
#[derive(Default)]
pub struct Block {
    pub range: Range<usize>,
    /// Where each token starts, and then where the last ends, from the start of the block.
    pub bounds: Vec<u16>,
    /// That of each token, or with the top bit one for [`LaneTable::special`].
    pub codes: Vec<Code>,
    /// The indices of the codes that stand for a special.
    pub specials: Vec<u16>,
    /// The mode of the first token.
    pub mode: u8,
    /// How many bytes were stepped a second time.
    pub stitched: usize,
    /// How many characters were decoded.
    pub decoded: usize,
}

impl Block {
    /// Scans as much of `range` as one block holds. It returns the state at the end of that, which is
    /// of no use if the range was too short to fill the block.
    pub fn scan(
        &mut self,
        (table, vectors): (&LaneTable, Vectors),
        rows: &mut Rows,
        (bytes, range): (&[u8], Range<usize>),
        start: Start,
    ) -> State {
        let size = if range.len() >= LONG_BLOCK {
            LONG_BLOCK
        } else {
            SHORT_BLOCK
        };
        let len = size.min(range.len());
        self.range = range.start..range.start + len;

        let (mut text, next) = bytes[range.start..].split_at(len);
        let decoder = table.decoder.as_ref().filter(|_| !vectors.is_ascii(text));
        self.decoded = 0;
        if len < size || decoder.is_some() {
            rows.copy.clear();
            rows.copy.extend_from_slice(text);
            if let Some(decoder) = decoder {
                let rest = &bytes[range.start..];
                self.decoded = decoder.rewrite(vectors, rest, &mut rows.copy, &mut self.bounds);
            }
            rows.copy.resize(size, b' ');
            text = &rows.copy;
        }

        let (first, mode) = match start {
            Start::Token(mode) => (table.start(mode, bytes, range.start), mode),
            Start::Inside(state) => (state, table.mode(state)),
        };
        let states = [first, table.start(mode, &[], 0)];
        let Rows { events, noted, .. } = rows;
        if events.len() < size {
            events.resize(size, Event::NONE);
            noted.resize(size / LEG, first);
        }
        match size {
            LONG_BLOCK => {
                table
                    .transitions
                    .step_lanes::<LONG_LANE>([text, next], states, events, noted)
            }
            _ => table
                .transitions
                .step_lanes::<SHORT_LANE>([text, next], states, events, noted),
        }
        let lane = size / LANES;
        let stitch = |seam: usize| {
            let (before, noted) = noted.split_at_mut(seam / LEG);
            table.transitions.stitch(
                before[before.len() - 1],
                &text[seam..][..lane],
                &mut events[seam..],
                noted,
            )
        };
        self.stitched = (lane..len).step_by(lane).map(stitch).sum();

        self.mode = mode;
        self.list_tokens(table, vectors, &events[..len], start);
        noted[size / LEG - 1]
    }

    /// A block that has been scanned has room for a token at each byte. Its copy takes only what it needs.
    #[cfg(feature = "rayon")]
    pub fn copy_from(&mut self, other: &Self) {
        self.range = other.range.clone();
        self.bounds.clone_from(&other.bounds);
        self.codes.clone_from(&other.codes);
        self.specials.clone_from(&other.specials);
        (self.mode, self.stitched, self.decoded) = (other.mode, other.stitched, other.decoded);
    }

    fn list_tokens(&mut self, table: &LaneTable, vectors: Vectors, events: &[Event], start: Start) {
        self.bounds.clear();
        self.codes.clear();
        self.bounds
            .extend(matches!(start, Start::Token(_)).then_some(0));
        vectors.add_events(events, &mut self.bounds, &mut self.codes);
        // The first event may end a token that started before the block.
        if matches!(start, Start::Inside(_)) && !self.codes.is_empty() {
            let code = self.codes.remove(0);
            if code.has_top_bit() {
                self.mode = table.special(code).next_mode;
            }
        }
        vectors.find_top_bits(&self.codes, &mut self.specials);
    }
}
