//! The automaton of the lanes, laid out.

use super::frames::{FrameId, Frames};
use super::grammar::Grammar;
use super::keywords::add_keywords;
use super::nodes::{self, Nodes, Step};
use super::specials::{Special, Specials};
use super::symbols::{Decoder, Symbols};
use crate::arrays::Code;
use crate::unchecked::{Cell, Event, State, Transitions, Vectors};
use alloc::vec::Vec;
use lexgen_runtime::__private::arrays::Automaton;

pub struct LaneTable {
    pub transitions: Transitions,
    specials: Specials,
    /// By the index of a state.
    modes: Vec<u8>,
    pub decoder: Option<Decoder>,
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
            decoder: symbols.decoder,
            vectors: Vectors::best(),
        }
    }

    /// The state for a token that starts at `offset`.
    pub fn start(&self, automaton: Automaton<'_>, mode: u8, bytes: &[u8], offset: usize) -> State {
        let behind = automaton.behind(bytes, offset);
        State::new(nodes::start(automaton, FrameId(mode.into()), behind).0)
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
