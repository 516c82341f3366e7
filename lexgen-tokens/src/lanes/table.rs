//! The automaton of the lanes, numbered and laid out.

use super::grammar::Grammar;
use super::keywords::add_keywords;
use super::nodes::{Node, NodeId, Nodes, Progress};
use super::symbols::{Decoder, Symbols};
use crate::arrays::Code;
use crate::unchecked::{State, Transitions, Vectors};
use alloc::vec;
use alloc::vec::Vec;
use lexgen_runtime::__private::arrays::{Automaton, Outcome};
use lexgen_runtime::__private::{Action, ModeAction};

/// A match that the scanner has to have a part in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Special {
    pub effect: Effect,
    pub mode_action: Option<ModeAction>,
    /// The mode in which the lanes have gone on. After a pop or a callback it is a guess.
    pub next_mode: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// There is only the mode action.
    Code(Code),
    /// The item has to be made now.
    Make(Action),
    /// The lanes could not tell.
    Trouble,
}

pub struct LaneTable {
    pub transitions: Transitions,
    /// The states below this are the first states.
    pub first_states: u16,
    /// By state: the code of a token that ends there, or with the top bit an index into `specials`.
    pub codes: Vec<Code>,
    pub specials: Vec<Special>,
    /// By state.
    pub modes: Vec<u8>,
    /// By mode, then by the neighbor behind.
    starts: Vec<State>,
    pub decoder: Option<Decoder>,
    /// The best that the processor has. Asking it is slow.
    pub vectors: Vectors,
}

impl LaneTable {
    const SPECIAL: u16 = 0x8000;

    pub fn new(grammar: &Grammar<'_>) -> Self {
        let symbols = Symbols::new(grammar);
        let mut nodes = Nodes::new(grammar.automaton, &symbols.all);
        add_keywords(grammar, &symbols, &mut nodes);

        let is_first =
            |node: &Node| matches!(node.key.progress, Progress::FirstByte | Progress::FirstLead);
        let (mut order, others): (Vec<_>, Vec<_>) =
            (0..nodes.all.len()).partition(|&id| is_first(&nodes.all[id]));
        let first_states = order.len() as u16;
        order.extend(others);
        let mut states = vec![State(0); order.len()];
        for (state, &id) in (0..).zip(&order) {
            states[id] = State(state);
        }

        let parents = likely_parents(grammar, &nodes.all);
        let (mut codes, mut specials) = (Vec::new(), Vec::new());
        let mut cells = vec![State(0); order.len() * symbols.all.len()];
        for (state, node) in order.iter().map(|&id| &nodes.all[id]).enumerate() {
            let special = ending(grammar, node, &parents);
            codes.push(match special {
                Special {
                    effect: Effect::Code(code),
                    mode_action: None,
                    ..
                } => code,
                _ => Code(Self::SPECIAL | intern(&mut specials, special)),
            });
            let restart = &nodes.all[nodes.start(special.next_mode, node.key.behind).index()];
            let targets = node.targets.iter().zip(&restart.targets);
            for (column, (&own, &anew)) in cells.chunks_exact_mut(order.len()).zip(targets) {
                column[state] = states[if own == NodeId::RESTART { anew } else { own }.index()];
            }
        }
        let starts = grammar.automaton.modes() * grammar.automaton.neighbors().len();
        Self {
            transitions: Transitions::new(cells, order.len(), &symbols.of_byte),
            first_states,
            codes,
            specials,
            modes: order.iter().map(|&id| nodes.all[id].key.mode).collect(),
            starts: states[..starts].to_vec(),
            decoder: symbols.decoder,
            vectors: Vectors::best(),
        }
    }

    /// The state for a token that starts at `offset`.
    pub fn start(&self, automaton: Automaton<'_>, mode: u8, bytes: &[u8], offset: usize) -> State {
        let behind = automaton.behind(bytes, offset);
        self.starts[usize::from(mode) * automaton.neighbors().len() + behind.0]
    }

    /// What a block's code stands for, which has its top bit.
    #[inline(always)]
    pub fn special(&self, code: Code) -> &Special {
        &self.specials[usize::from(code.0 & !Self::SPECIAL)]
    }
}

/// What comes of a token that ends in a node.
fn ending(grammar: &Grammar<'_>, node: &Node, parents: &[u8]) -> Special {
    let mode_action = node.action.and_then(grammar.mode_action);
    let effect = node
        .action
        .map_or(Effect::Trouble, |action| match (grammar.outcome)(action) {
            Outcome::Variant(variant) => Effect::Code(Code(variant)),
            Outcome::Skip => Effect::Code(Code::SKIP),
            Outcome::Unknown => Effect::Make(action),
        });
    let next_mode = match mode_action {
        Some(ModeAction::Push(mode) | ModeAction::Switch(mode)) => mode,
        Some(ModeAction::Pop) => parents[usize::from(node.key.mode)],
        None => node.key.mode,
    };
    Special {
        effect,
        mode_action,
        next_mode,
    }
}

/// For each mode, where a pop is guessed to lead: to the first mode that pushes it, or else to `Main`.
fn likely_parents(grammar: &Grammar<'_>, nodes: &[Node]) -> Vec<u8> {
    let mut parents = vec![None; grammar.automaton.modes()];
    for node in nodes {
        if let Some(ModeAction::Push(mode)) = node.action.and_then(grammar.mode_action) {
            let parent = parents[usize::from(mode)].get_or_insert(node.key.mode);
            *parent = node.key.mode.min(*parent);
        }
    }
    parents
        .into_iter()
        .map(|parent| parent.unwrap_or(0))
        .collect()
}

fn intern(specials: &mut Vec<Special>, special: Special) -> u16 {
    let index = specials.iter().position(|&other| other == special);
    specials.extend(index.is_none().then_some(special));
    index.unwrap_or(specials.len() - 1) as u16
}
