//! Stepping the lanes over one block, stitching them, and listing the tokens that they have found.

use super::table::LaneTable;
use crate::arrays::Code;
use crate::unchecked::{LANES, State, Transitions, Vectors};
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::__private::arrays::Automaton;

// Neither is a power of two, at which the lanes would fight over the same sets of the cache.
const LONG_LANE: usize = 1088;
const SHORT_LANE: usize = 136;

pub const LONG_BLOCK: usize = LANES * LONG_LANE;
/// For what is left at the end of a source.
pub const SHORT_BLOCK: usize = LANES * SHORT_LANE;

/// What is needed only while a block is scanned.
#[derive(Default)]
pub struct Rows {
    /// The block's text, if that has to be padded or decoded.
    copy: Vec<u8>,
    /// The state before the block, and after each of its bytes.
    states: Vec<State>,
}

/// The tokens that lie wholly in a stretch of the source, if the lanes started in the right state.
/// In any case, where the scanner is at the start of one and in its mode, the lanes are right from there.
#[derive(Default)]
pub struct Block {
    pub range: Range<usize>,
    /// Where each token starts, and then where the last ends, from the start of the block.
    pub bounds: Vec<u16>,
    /// That of each token, as in [`LaneTable::codes`].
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
    /// Scans the start of `range`, from the state `first`. It returns the state at its own end.
    pub fn scan(
        &mut self,
        (table, automaton, vectors): (&LaneTable, Automaton<'_>, Vectors),
        rows: &mut Rows,
        (bytes, range): (&[u8], Range<usize>),
        first: State,
    ) -> State {
        let size = if range.len() >= LONG_BLOCK {
            LONG_BLOCK
        } else {
            SHORT_BLOCK
        };
        let len = size.min(range.len());
        self.range = range.start..range.start + len;

        let mut text = &bytes[self.range.clone()];
        let decoder = table.decoder.as_ref().filter(|_| !vectors.is_ascii(text));
        self.decoded = 0;
        if len < size || decoder.is_some() {
            rows.copy.clear();
            rows.copy.extend_from_slice(text);
            if let Some(decoder) = decoder {
                let rest = &bytes[range.start..];
                self.decoded =
                    decoder.rewrite((automaton, vectors), rest, &mut rows.copy, &mut self.bounds);
            }
            rows.copy.resize(size, b' ');
            text = &rows.copy;
        }

        if rows.states.len() <= size {
            rows.states.resize(size + 1, first);
        }
        let guess = table.start(automaton, table.modes[first.index()], &[], 0);
        rows.states[0] = first;
        let after = &mut rows.states[1..=size];
        match size {
            LONG_BLOCK => table
                .transitions
                .step_lanes::<LONG_LANE>(text, [first, guess], after),
            _ => table
                .transitions
                .step_lanes::<SHORT_LANE>(text, [first, guess], after),
        }
        let (lane, states) = (size / LANES, &mut rows.states[..=size]);
        let seams = (lane..len).step_by(lane);
        let stitch = |seam| {
            stitch(
                &table.transitions,
                &text[seam..][..lane],
                &mut states[seam..][..=lane],
            )
        };
        self.stitched = seams.map(stitch).sum();
        self.list_tokens(table, vectors, &states[..=len]);
        states[len]
    }

    fn list_tokens(&mut self, table: &LaneTable, vectors: Vectors, states: &[State]) {
        vectors.find_states_below(&states[1..], table.first_states, &mut self.bounds);
        self.codes.clear();
        self.specials.clear();
        let Some((&first, ends)) = self.bounds.split_first() else {
            return;
        };
        self.mode = table.modes[states[usize::from(first) + 1].index()];
        let codes = &table.codes[..];
        (self.codes).extend(
            ends.iter()
                .map(|&end| codes[states[usize::from(end)].index()]),
        );
        vectors.find_top_bits(&self.codes, &mut self.specials);
    }
}

/// Steps a lane again from `states[0]`, until it has a state that it had. It returns how far that was.
fn stitch(transitions: &Transitions, text: &[u8], states: &mut [State]) -> usize {
    const GROUP: usize = 8;
    let (&mut mut state, after) = states.split_first_mut().expect("a lane is not empty");
    let mut is_looping = false;
    let groups = text
        .as_chunks::<GROUP>()
        .0
        .iter()
        .zip(after.as_chunks_mut::<GROUP>().0);
    for (done, (bytes, slots)) in (1..).zip(groups) {
        let (before, guessed) = (state, slots[GROUP - 1]);
        // In a comment or a string no step has to wait for the last.
        if is_looping && transitions.loops_on(state, bytes) {
            *slots = [state; GROUP];
        } else {
            state = transitions.step(state, bytes, slots);
            is_looping = state == before;
        }
        if state == guessed {
            return done * GROUP;
        }
    }
    text.len()
}
