//! Finding a match's marks in one pass, in which each byte decides.
//!
//! The text is known to match, so a byte only has to tell the edges of a state apart, and a byte that none
//! takes can go with any. Where it could take two, the pass gives up, and the program is simulated.

use super::program::first_bytes;
use crate::check::{Edge, Label, Program, ProgramState};
use automata_core::Universe;
use std::ops::RangeInclusive;

/// It bounds the code.
const MOST_STATES: usize = 48;

/// The first state is the start.
#[derive(Debug)]
pub struct OnePass(pub Vec<Step>);

#[derive(Debug)]
pub struct Step {
    /// Every byte is in one range.
    pub moves: Vec<(RangeInclusive<u8>, Move)>,
    /// The marks to set if the text ends here, unless that is not decided.
    pub at_end: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Stay,
    /// Sets these marks before the byte.
    Mark(u64, Then),
    GiveUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Then {
    /// The index of a step.
    Go(usize),
    /// Nothing is left but to set these marks to the end.
    Finish(u64),
}

impl OnePass {
    pub fn new(program: &Program, universe: Universe) -> Option<Self> {
        // Over bytes, a Unicode class takes hundreds of states.
        [u8::MAX, 0x7F]
            .into_iter()
            .find_map(|highest| Self::up_to(program, universe, highest))
    }

    /// Whether it decides every match.
    pub fn is_complete(&self) -> bool {
        self.0.iter().all(|step| {
            step.at_end.is_some() && step.moves.iter().all(|(_, to)| *to != Move::GiveUp)
        })
    }

    /// It gives up at bytes above `highest`.
    fn up_to(program: &Program, universe: Universe, highest: u8) -> Option<Self> {
        let is_text = universe == Universe::Chars;
        let firsts = Vec::from_iter(program.sets.iter().map(|set| first_bytes(set, is_text)));
        let (mut order, mut steps, finishes) =
            (vec![ProgramState(0)], Vec::new(), finishes(program));
        while let Some(&state) = order.get(steps.len()) {
            let edges = &program.states[state.0];
            let mut decide = |byte: u8| {
                let takes = |edge: &&Edge| matches!(edge.label, Label::Symbol(set, _) if firsts[set][usize::from(byte)]);
                let mut ways = edges
                    .iter()
                    .filter(takes)
                    .filter_map(|edge| Some((edge.marks, edge.label.target()?)));
                if is_text && (0x80..0xC0).contains(&byte) {
                    return Some(Move::Stay);
                }
                let way @ (marks, target) = ways.next()?;
                Some(match finishes[target.0] {
                    _ if ways.any(|other| other != way) => Move::GiveUp,
                    Some(last) => Move::Mark(marks, Then::Finish(last)),
                    None if way == (0, state) => Move::Stay,
                    None if byte > highest => Move::GiveUp,
                    None => {
                        let index = order.iter().position(|&known| known == target);
                        order.extend(index.is_none().then_some(target));
                        Move::Mark(marks, Then::Go(index.unwrap_or(order.len() - 1)))
                    }
                })
            };
            let moves = ranges(Vec::from_iter((0..=u8::MAX).map(&mut decide)));
            let mut ends = edges
                .iter()
                .filter(|edge| edge.label == Label::Accept)
                .map(|edge| edge.marks);
            let at_end =
                Some(ends.next().unwrap_or(0)).filter(|&first| ends.all(|other| other == first));
            steps.push(Step { moves, at_end });
            if order.len() > MOST_STATES {
                return None;
            }
        }
        Some(Self(steps))
    }
}

/// For each state from which only the end sets marks, and always the same: those.
fn finishes(program: &Program) -> Vec<Option<u64>> {
    let mut at_ends = Vec::from_iter(
        program
            .edges()
            .filter(|edge| edge.label == Label::Accept)
            .map(|edge| edge.marks),
    );
    at_ends.sort_unstable();
    at_ends.dedup();
    let mut finishes = vec![None; program.states.len()];
    for marks in at_ends {
        let differs = program.reaching(|edge| {
            edge.marks
                != if edge.label == Label::Accept {
                    marks
                } else {
                    0
                }
        });
        (finishes
            .iter_mut()
            .zip(differs)
            .filter(|(_, differs)| !differs))
        .for_each(|(finish, _)| *finish = Some(marks));
    }
    finishes
}

/// As few ranges as can be. A byte that cannot come goes with those before it.
fn ranges(by_byte: Vec<Option<Move>>) -> Vec<(RangeInclusive<u8>, Move)> {
    let first = by_byte
        .iter()
        .flatten()
        .next()
        .copied()
        .unwrap_or(Move::Stay);
    let mut ranges = vec![(0..=0, first)];
    for (byte, to) in (0..=u8::MAX).zip(by_byte) {
        match (ranges.last_mut(), to) {
            (Some((_, last)), Some(to)) if to != *last => ranges.push((byte..=byte, to)),
            (Some((range, _)), _) => *range = *range.start()..=byte,
            (None, _) => {}
        }
    }
    ranges
}
