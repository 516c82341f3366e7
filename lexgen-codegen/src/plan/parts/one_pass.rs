//! Finding a match's marks in one pass, in which each byte decides.
//!
//! A step stands for the threads that a simulation would have, in order, and each has its own marks: it
//! is Laurikari's tagged DFA. Most steps have one thread. The text is known to match, so a byte only has
//! to tell edges apart, and one that none takes can go with any. Where the first byte of a character, or an
//! assertion, leaves it open which threads go on, the pass gives up, and the program is simulated.

use super::program::first_bytes;
use crate::check::{Edge, Label, Program, ProgramState, Surroundings, complement};
use automata_core::Universe;
use std::ops::RangeInclusive;

/// These bound the code.
const MOST_STEPS: usize = 32;
const MOST_THREADS: usize = 3;

#[derive(Debug)]
pub struct OnePass {
    /// The first is the start.
    pub steps: Vec<Step>,
    /// The most threads that one has.
    pub threads: usize,
}

#[derive(Debug)]
pub struct Step {
    /// Every byte is in one range.
    pub moves: Vec<(RangeInclusive<u8>, Move)>,
    /// The marks if the text ends here, unless that is not decided.
    pub at_end: Option<Thread>,
}

/// Where a thread has its marks from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Thread {
    /// The index of a thread of the step before.
    pub source: usize,
    /// A bit for each that is set to the current offset instead.
    pub marks: u64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Stay,
    /// To the step with this index.
    Go(Vec<Thread>, usize),
    /// Nothing is left but to set these marks of this thread to the end.
    Finish(Thread, u64),
    GiveUp,
}

struct Planner<'p> {
    program: &'p Program,
    is_text: bool,
    /// For each set, the bytes that start a symbol in it, and those that start one outside it.
    bytes: Vec<[[bool; 256]; 2]>,
    finishes: Vec<Option<u64>>,
}

impl OnePass {
    pub fn new(program: &Program, universe: Universe) -> Option<Self> {
        let is_text = universe == Universe::Chars;
        let bytes = program.sets.iter().map(|set| {
            [
                first_bytes(set, is_text),
                first_bytes(&complement(set, universe), is_text),
            ]
        });
        let planner = Planner {
            program,
            is_text,
            bytes: bytes.collect(),
            finishes: finishes(program),
        };
        // Over bytes, a Unicode class takes hundreds of states.
        let limits = [(u8::MAX, MOST_THREADS), (0x7F, MOST_THREADS), (0x7F, 1)];
        limits.into_iter().find_map(|limits| planner.plan(limits))
    }

    /// Whether it decides every match.
    pub fn is_complete(&self) -> bool {
        (self.steps.iter()).all(|step| {
            step.at_end.is_some() && step.moves.iter().all(|(_, to)| *to != Move::GiveUp)
        })
    }
}

impl Planner<'_> {
    /// It gives up at bytes above `highest`, and where there would be more threads.
    fn plan(&self, (highest, most_threads): (u8, usize)) -> Option<OnePass> {
        let (mut order, mut steps) = (vec![vec![ProgramState(0)]], Vec::new());
        while let Some(states) = order.get(steps.len()).cloned() {
            let mut decide = |byte: u8| {
                if self.is_text && (0x80..0xC0).contains(&byte) {
                    return Some(Move::Stay);
                }
                let Some(ways) = self.ways(&states, Some(byte)) else {
                    return Some(Move::GiveUp);
                };
                let (threads, targets): (Vec<_>, Vec<_>) = ways
                    .into_iter()
                    .filter_map(|(thread, target)| Some((thread, target?)))
                    .unzip();
                let is_kept =
                    |(source, thread): (usize, &Thread)| *thread == Thread { source, marks: 0 };
                Some(match (&threads[..], self.finishes[targets.first()?.0]) {
                    (&[only], Some(last)) => Move::Finish(only, last),
                    _ if targets == states && threads.iter().enumerate().all(is_kept) => Move::Stay,
                    _ if threads.len() > most_threads => Move::GiveUp,
                    _ => match order.iter().position(|known| *known == targets) {
                        Some(index) => Move::Go(threads, index),
                        None if byte > highest => Move::GiveUp,
                        None => {
                            order.push(targets);
                            Move::Go(threads, order.len() - 1)
                        }
                    },
                })
            };
            let moves = ranges(Vec::from_iter((0..=u8::MAX).map(&mut decide)));
            let at_end = self
                .ways(&states, None)
                .map(|ways| ways.first().map_or_else(Thread::default, |way| way.0));
            steps.push(Step { moves, at_end });
            if order.len() > MOST_STEPS {
                return None;
            }
        }
        Some(OnePass {
            steps,
            threads: order.iter().map(Vec::len).max()?,
        })
    }

    /// The threads after a byte, with their states, or the one that accepts at the end; unless that is open.
    fn ways(
        &self,
        states: &[ProgramState],
        byte: Option<u8>,
    ) -> Option<Vec<(Thread, Option<ProgramState>)>> {
        // Whether an edge can be taken, and if so whether it surely can.
        let certainty = |edge: &Edge| match (edge.label, byte.map(usize::from)) {
            (Label::Symbol(set, _), Some(byte)) => {
                self.bytes[set][0][byte].then_some(!self.bytes[set][1][byte])
            }
            (Label::Accept, None) => Some(true),
            _ => None,
        };
        let (mut ways, mut taken, mut is_sure) = (Vec::new(), Vec::new(), true);
        for (source, state) in states.iter().enumerate() {
            for edge in &self.program.states[state.0] {
                let (way, target) = (
                    Thread {
                        source,
                        marks: edge.marks,
                    },
                    edge.label.target(),
                );
                let Some(is_certain) = certainty(edge).filter(|_| !taken.contains(&target)) else {
                    continue;
                };
                ways.extend((!ways.contains(&(way, target))).then_some((way, target)));
                if is_certain && edge.holds == Surroundings::ALL {
                    taken.push(target);
                } else {
                    is_sure = false;
                }
            }
        }
        (is_sure || ways.len() == 1).then_some(ways)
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
        .cloned()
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
