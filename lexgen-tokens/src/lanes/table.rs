//! The automaton of the lanes, laid out.

use super::decoder::Decoder;
use super::frames::{FrameId, Frames};
use super::grammar::Grammar;
use super::keywords::add_keywords;
use super::nodes::{self, Nodes, Step};
use super::specials::{Special, Specials};
use super::symbols::{FIRST_LEAD, Symbols};
use crate::arrays::Code;
use crate::unchecked::{Cell, Event, State, Transitions, Vectors};
use alloc::vec::Vec;
use lexgen_runtime::__private::arrays::Neighbor;

pub struct LaneTable {
    pub transitions: Transitions,
    specials: Specials,
    /// By the index of a state.
    modes: Vec<u8>,
    pub decoder: Option<Decoder>,
    /// How many neighbors there are, and which one each byte is, once decoded.
    neighbors: (usize, [Option<Neighbor>; 256]),
    /// The best that the processor has. Asking it is slow.
    pub vectors: Vectors,
}

impl LaneTable {
    pub fn new(grammar: &Grammar<'_>) -> Self {
        let (symbols, frames) = (Symbols::new(grammar), Frames::new(grammar));
        let mut nodes = Nodes::new(grammar.automaton, &frames, &symbols.all);
        add_keywords(grammar, &frames, &symbols, &mut nodes);

        let mut specials = Specials::new(grammar.automaton.modes());
        let transitions = Transitions::new(nodes.all.len(), &symbols.of_byte, |index, cells| {
            let (node, mut last) = (&nodes.all[index], None);
            let mut ending = |action: Option<_>| {
                let mode_action = action.and_then(grammar.mode_action);
                let frame = frames.after(node.key.frame, mode_action);
                let event = specials.event(
                    action.map(|action| (action, (grammar.outcome)(action))),
                    mode_action,
                    frames.mode(frame),
                );
                (
                    event,
                    &nodes.all[nodes.start(frame, node.key.behind).index()].steps,
                )
            };
            for (symbol, (cell, &step)) in cells.iter_mut().zip(&node.steps).enumerate() {
                let action = match step {
                    Step::To(target) => {
                        *cell = Cell::new(State::new(target.0), Event::NONE);
                        continue;
                    }
                    Step::Ends(action) => Some(action),
                    Step::EndsTrouble => None,
                };
                let known = last.filter(|&(last, _)| last == action);
                let (_, (event, start)) =
                    *last.insert(known.unwrap_or_else(|| (action, ending(action))));
                let Step::To(target) = start[symbol] else {
                    unreachable!("no token ends before it has a symbol");
                };
                *cell = Cell::new(State::new(target.0), event);
            }
        });
        Self {
            transitions,
            specials,
            modes: (nodes.all.iter().map(|node| frames.mode(node.key.frame))).collect(),
            decoder: symbols
                .leads
                .map(|leads| Decoder::new(grammar.automaton, &leads)),
            neighbors: (
                grammar.automaton.neighbors().len(),
                symbols
                    .of_byte
                    .map(|symbol| symbols.all[usize::from(symbol)].neighbor(grammar.automaton)),
            ),
            vectors: Vectors::best(),
        }
    }

    /// The state for a token that starts at `offset`.
    pub fn start(&self, mode: u8, bytes: &[u8], offset: usize) -> State {
        let (count, of_byte) = &self.neighbors;
        let behind = (0..offset).rev().find_map(|at| {
            let decoder = self.decoder.as_ref().filter(|_| bytes[at] >= FIRST_LEAD);
            of_byte[usize::from(decoder.map_or(bytes[at], |decoder| decoder.lead(&bytes[at..])))]
        });
        State::new(
            nodes::start(
                *count,
                FrameId(mode.into()),
                behind.unwrap_or(Neighbor::EDGE),
            )
            .0,
        )
    }

    pub fn mode(&self, state: State) -> u8 {
        self.modes[state.index()]
    }

    /// What a block's code stands for, which has its top bit.
    #[inline(always)]
    pub fn special(&self, code: Code) -> &Special {
        self.specials.get(code)
    }
}
