//! The runs of the table: for a state that loops, four ranges of the bytes on which it does.
//!
//! They need not be all of those bytes. On any other, the table takes a step and starts the run again.

use super::numbering::Numbering;
use super::stored::Stored;
use crate::plan::closing_pair::closing_byte;
use automata_core::{Dfa, DfaStateId, Neighbor, Universe};
use std::cmp::Reverse;

/// The table's `state_runs` and `runs`.
#[derive(Default)]
pub struct Runs {
    pub by_state: Vec<u8>,
    pub ranges: Vec<[u8; 9]>,
}

impl Runs {
    pub fn new(stored: &Stored<'_>, states: &Numbering) -> Self {
        // A run does not stop to see what each of its bytes would accept.
        let always_accepts_alike = |state| {
            let at_edge = stored.dfa.accepts(state, Neighbor::Edge);
            let has_context = |label: &automata_core::PatternId| {
                stored.automata.candidates[label.index()].context.is_some()
            };
            !at_edge.iter().any(has_context)
                && (stored.dfa.neighbors().iter())
                    .all(|&ahead| stored.dfa.accepts(state, ahead) == at_edge)
        };
        let mut runs = Self::default();
        for (part, (dfa, ids, _)) in states.parts(stored).into_iter().enumerate() {
            for (state, &id) in dfa.states().zip(ids) {
                let (id, is_context) = (usize::from(id), part > 0);
                if id < states.full_rows
                    && (is_context || always_accepts_alike(state))
                    && let Some(ranges) = best_ranges(dfa, state)
                {
                    runs.add(id, ranges);
                }
            }
        }
        runs
    }

    fn add(&mut self, id: usize, ranges: [u8; 9]) {
        let index = self.ranges.iter().position(|known| *known == ranges);
        let Ok(number) = u8::try_from(index.unwrap_or(self.ranges.len()) + 1) else {
            return;
        };
        self.ranges.extend(index.is_none().then_some(ranges));
        self.by_state.resize(self.by_state.len().max(id + 1), 0);
        self.by_state[id] = number;
    }
}

fn best_ranges(dfa: &Dfa, state: DfaStateId) -> Option<[u8; 9]> {
    let (alphabet, mut loops) = (dfa.alphabet(), Vec::new());
    dfa.transitions(state, &mut loops);
    loops.retain(|range| range.2 == state);
    if loops.is_empty() {
        return None;
    }
    let is_loop = |class| dfa.next(state, class) == Some(state);
    let all_beyond_ascii =
        (alphabet.ranges().iter()).all(|&(_, last, class)| last < 0x80 || is_loop(class));
    let is_member = |&byte: &u8| match alphabet.universe() {
        Universe::Chars if !byte.is_ascii() => all_beyond_ascii,
        _ => alphabet.class_of(byte.into()).is_some_and(is_loop),
    };
    let members = Vec::from_iter((0..=u8::MAX).filter(is_member));
    let mut ranges = Vec::from_iter(members.chunk_by(|a, b| b - a == 1));
    ranges.sort_by_key(|range| Reverse(range.iter().copied().map(likelihood).sum::<usize>()));
    let range = |index: usize| ranges[index % ranges.len()];
    let field = |index: usize| match index {
        0..4 => range(index)[0],
        4..8 => (range(index - 4).len() - 1) as u8,
        _ => closing_byte(dfa, state).unwrap_or(0),
    };
    (!ranges.is_empty()).then(|| std::array::from_fn(field))
}

/// Roughly how common a byte is in a long token.
fn likelihood(byte: u8) -> usize {
    match byte {
        b' ' | b'_' => 16,
        b'a'..=b'z' | b'\n' | b'\t' | b'-' => 8,
        b'A'..=b'Z' | b'0'..=b'9' | b'\r' => 4,
        _ => usize::from(!byte.is_ascii_control()),
    }
}
