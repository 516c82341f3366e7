//! The table as one byte string, in the format that the runtime's `table::format` describes.
//! A literal costs the compiler next to nothing, where a token for each entry would cost seconds.

use super::{ActionId, Actions, far_runs};
use crate::check::{Automata, ContextId};
use crate::grammar::{Dialect, Grammar};
use automata_core::{Alphabet, Dfa, DfaStateId, Neighbor, PatternId, Symbol, Universe};
use std::collections::BTreeMap;

const VERSION: usize = 1;
const DEAD: u16 = 0;
const HOLDS: u16 = 1;
pub const CANDIDATES: usize = 0x8000;
pub const NO_CONTEXT: usize = 0xFFFF;

pub struct Table {
    pub bytes: Vec<u8>,
    /// How many `u64` the set of carried runs takes.
    pub carried_words: usize,
}

impl Table {
    pub fn new(grammar: &Grammar, automata: &Automata, actions: &Actions, effects: &[u8]) -> Self {
        let (dfa, alphabet) = (&automata.minimal, automata.minimal.alphabet());
        let states = Numbering::new(automata);
        let (blocks, ranges) = wide_classes(alphabet);
        let (accepts, candidates) = accepts(automata, actions, &states);
        let skips_byte_order_mark = grammar.dialect == Dialect::Lexgen;
        let byte_class = |byte| {
            alphabet
                .class_of(byte)
                .map_or(0, |class| class.index() as u8)
        };
        let class_side = |class| (alphabet.neighbor(class).index() % dfa.neighbors().len()) as u8;
        let starts = states.parts(automata).into_iter().flat_map(|(part, ids)| {
            let starts = part
                .entries()
                .flat_map(move |entry| dfa.neighbors().iter().map(move |&b| part.start(entry, b)));
            starts.map(|start| start.map_or(DEAD, |state| ids[state.index()]).into())
        });

        let mut bytes = cells([
            VERSION,
            states.count,
            dfa.neighbors().len(),
            grammar.modes.len(),
            states.tracked,
        ]);
        let sections = [
            vec![skips_byte_order_mark.into()],
            (0..256).map(byte_class).collect(),
            cells(blocks.index),
            cells(blocks.classes),
            ranges
                .iter()
                .flat_map(|(first, _)| first.to_le_bytes())
                .collect(),
            cells(ranges.iter().map(|&(_, class)| class)),
            alphabet.classes().map(class_side).collect(),
            cells(starts),
            transitions(automata, &states),
            cells(accepts),
            cells(candidates),
            effects.to_vec(),
        ];
        for section in sections {
            bytes.extend(
                u32::try_from(section.len())
                    .expect("the limits keep a table small")
                    .to_le_bytes(),
            );
            bytes.extend_from_slice(&section);
        }
        Self {
            bytes,
            carried_words: (2 * states.tracked).div_ceil(64),
        }
    }
}

fn cells(values: impl IntoIterator<Item = usize>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for value in values {
        bytes.extend_from_slice(
            &u16::try_from(value)
                .expect("the limits keep ids within 16 bits")
                .to_le_bytes(),
        );
    }
    bytes
}

/// One range of ids for the states of both DFAs: the two fixed ones, the tracked ones, and the rest.
struct Numbering {
    grammar: Vec<u16>,
    contexts: Vec<u16>,
    tracked: usize,
    count: usize,
}

impl Numbering {
    fn new(automata: &Automata) -> Self {
        let contexts = &automata.contexts;
        let far_contexts = far_runs::in_contexts(contexts);
        let is_far = |context: ContextId| {
            let mut starts = contexts
                .neighbors()
                .iter()
                .filter_map(|&behind| contexts.start(context.entry(), behind));
            starts.any(|start| far_contexts[start.index()])
        };
        let far = far_runs::after_matches(automata, &automata.minimal, is_far);
        let tracked = far
            .iter()
            .chain(&far_contexts)
            .filter(|&&is_far| is_far)
            .count();
        let mut next_ids = [HOLDS + tracked as u16, HOLDS];
        let mut fresh = |&is_far: &bool| {
            next_ids[usize::from(is_far)] += 1;
            next_ids[usize::from(is_far)]
        };
        let grammar = far.iter().map(&mut fresh).collect();
        let number = |(state, is_far): (DfaStateId, &bool)| {
            if far_runs::always_holds(contexts, state) {
                HOLDS
            } else {
                fresh(is_far)
            }
        };
        let contexts = contexts.states().zip(&far_contexts).map(number).collect();
        Self {
            grammar,
            contexts,
            tracked,
            count: usize::from(next_ids[0]) + 1,
        }
    }

    fn parts<'a>(&'a self, automata: &'a Automata) -> [(&'a Dfa, &'a [u16]); 2] {
        [
            (&automata.minimal, &self.grammar),
            (&automata.contexts, &self.contexts),
        ]
    }
}

fn transitions(automata: &Automata, states: &Numbering) -> Vec<u8> {
    let mut bytes =
        vec![0; 2 * states.count * automata.minimal.alphabet().class_count()].into_boxed_slice();
    let mut runs = Vec::new();
    for (dfa, ids) in states.parts(automata) {
        for state in dfa.states() {
            dfa.transitions(state, &mut runs);
            for &(first, len, target) in &runs {
                let [low, high] = ids[target.index()].to_le_bytes();
                let mut at = 2 * (first.index() * states.count + usize::from(ids[state.index()]));
                // A `while` over a slice, since this runs unoptimized for every cell.
                let end = at + 2 * len * states.count;
                while at < end {
                    (bytes[at], bytes[at + 1]) = (low, high);
                    at += 2 * states.count;
                }
            }
        }
    }
    bytes.into()
}

/// What each state accepts, and the lists of candidates that those cells point into.
fn accepts(automata: &Automata, actions: &Actions, states: &Numbering) -> (Vec<usize>, Vec<usize>) {
    let dfa = &automata.minimal;
    let mut candidates = Vec::new();
    let mut lists: BTreeMap<&[PatternId], usize> = BTreeMap::new();
    let mut accepts = vec![usize::from(ActionId::NO_MATCH.0); states.count * dfa.neighbors().len()];
    let pair = |candidate: &PatternId| {
        let outcome = automata.outcomes[candidate.index()];
        [
            outcome.context.map_or(NO_CONTEXT, |context| context.0),
            actions.of(outcome.rule).0.into(),
        ]
    };
    for (column, &ahead) in accepts.chunks_mut(states.count).zip(dfa.neighbors()) {
        for state in dfa.states() {
            let list = dfa.accepts(state, ahead);
            column[usize::from(states.grammar[state.index()])] = match list.first().map(pair) {
                None => continue,
                Some([NO_CONTEXT, action]) => action,
                Some(_) => *lists.entry(list).or_insert_with(|| {
                    let index = candidates.len() / 2;
                    candidates.extend(list.iter().flat_map(pair));
                    if candidates[candidates.len() - 2] != NO_CONTEXT {
                        candidates.extend([NO_CONTEXT, ActionId::NO_MATCH.0.into()]);
                    }
                    CANDIDATES + index
                }),
            };
        }
        for state in automata
            .contexts
            .states()
            .filter(|&s| !automata.contexts.accepts(s, Neighbor::Edge).is_empty())
        {
            column[usize::from(states.contexts[state.index()])] = ActionId::END.0.into();
        }
    }
    (accepts, candidates)
}

/// The classes of the first characters, in blocks of 64 that are stored once each.
#[derive(Default)]
struct Blocks {
    index: Vec<usize>,
    classes: Vec<usize>,
}

/// How to classify what is not ASCII: blocks where the ranges are many, and ranges for the rest.
fn wide_classes(alphabet: &Alphabet) -> (Blocks, Vec<(Symbol, usize)>) {
    const FEW_RANGES: usize = 8;
    const BLOCK: Symbol = 64;
    const BASIC_PLANE: Symbol = 0x1_0000;
    let mut ranges: Vec<(Symbol, usize)> = Vec::new();
    for &(first, _, class) in alphabet.ranges().iter().filter(|range| range.1 >= 0x80) {
        if alphabet.universe() == Universe::Chars
            && ranges.last().is_none_or(|last| last.1 != class.index())
        {
            ranges.push((first, class.index()));
        }
    }
    let mut blocks = Blocks::default();
    if ranges.len() <= FEW_RANGES {
        return (blocks, ranges);
    }

    let mut known: BTreeMap<Vec<(Symbol, usize)>, usize> = BTreeMap::new();
    let range_at = |symbol| {
        ranges
            .partition_point(|range| range.0 <= symbol)
            .saturating_sub(1)
    };
    for first in (0..BASIC_PLANE).step_by(BLOCK as usize) {
        let inside = &ranges[range_at(first)..=range_at(first + BLOCK - 1)];
        let shape = inside
            .iter()
            .map(|&(start, class)| (start.saturating_sub(first), class))
            .collect();
        blocks.index.push(*known.entry(shape).or_insert_with(|| {
            blocks
                .classes
                .extend((first..first + BLOCK).map(|symbol| ranges[range_at(symbol)].1));
            blocks.classes.len() / BLOCK as usize - 1
        }));
    }
    (blocks, ranges[range_at(BASIC_PLANE)..].to_vec())
}
