//! The table as one byte string, in the format that the runtime's `table::encoding` describes.
//! A literal costs the compiler next to nothing, where a token for each entry would cost seconds.

mod non_ascii;
mod numbering;
mod packing;
mod rows;

use crate::check::Automata;
use crate::grammar::{Dialect, Grammar};
use crate::plan::actions::{ActionId, Actions};
use automata_core::{Neighbor, PatternId};
use non_ascii::non_ascii_classes;
use numbering::{DEAD, Numbering};
use rows::{Exceptions, full_rows};
use std::collections::BTreeMap;
use std::fmt;

const VERSION: u16 = 2;
pub const CANDIDATES: usize = 0x8000;
pub const NO_CONTEXT: usize = 0xFFFF;

pub struct Table {
    pub bytes: Vec<u8>,
    /// How many `u64` the set of carried states takes.
    pub carried_words: usize,
    counts: Counts,
}

/// What is printed of a table, in place of its bytes.
struct Counts {
    states: usize,
    full_rows: usize,
    overshooting: usize,
    classes: usize,
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table")
            .field("states", &self.counts.states)
            .field("full_rows", &self.counts.full_rows)
            .field("overshooting", &self.counts.overshooting)
            .field("classes", &self.counts.classes)
            .field("bytes", &self.bytes.len())
            .finish()
    }
}

impl Table {
    pub fn new(grammar: &Grammar, automata: &Automata, actions: &Actions, effects: &[u8]) -> Self {
        let (dfa, alphabet) = (&automata.minimal, automata.minimal.alphabet());
        let states = Numbering::new(automata);
        let (blocks, ranges) = non_ascii_classes(alphabet);
        let (accepts, candidates) = accepts(automata, actions, &states);
        let exceptions = Exceptions::new(automata, &states);
        let skips_byte_order_mark = grammar.dialect == Dialect::Lexgen;
        let byte_class = |byte| {
            alphabet
                .class_of(byte)
                .map_or(0, |class| class.index() as u8)
        };
        let neighbor_count = dfa.neighbors().len();
        let class_neighbors = alphabet.classes().filter(|_| neighbor_count > 1);
        let starts = states
            .parts(automata)
            .into_iter()
            .flat_map(|(part, ids, _)| {
                let starts = part.entries().flat_map(move |entry| {
                    dfa.neighbors().iter().map(move |&b| part.start(entry, b))
                });
                starts.map(|start| start.map_or(DEAD, |state| ids[state.index()]).into())
            });

        // Each section's tag is its index.
        let sections = [
            Section::cells([
                states.count,
                states.full_rows,
                alphabet.class_count(),
                neighbor_count,
                grammar.modes.len(),
                states.first_overshooting,
                states.overshooting,
                skips_byte_order_mark.into(),
            ]),
            Section::bytes((0..256).map(byte_class)),
            Section::narrowest(blocks.index),
            Section::narrowest(blocks.classes),
            Section::words(ranges.iter().map(|&(first, _)| first)),
            Section::narrowest(ranges.iter().map(|&(_, class)| class).collect()),
            Section::bytes(class_neighbors.map(|class| alphabet.neighbor(class).index() as u8)),
            Section::cells(starts),
            Section {
                width: 2,
                bytes: full_rows(automata, &states),
            },
            Section::cells(accepts),
            Section::cells(candidates),
            Section::bytes(effects.iter().copied()),
            Section::cells(exceptions.models),
            Section::words(exceptions.displacements),
            Section::cells(exceptions.pairs.into_iter().flatten().map(usize::from)),
        ];
        let mut bytes = VERSION.to_le_bytes().to_vec();
        for (tag, section) in (0..).zip(sections) {
            let len = u32::try_from(section.bytes.len()).expect("the limits keep a table small");
            if len > 0 {
                bytes.extend([tag, section.width]);
                bytes.extend(len.to_le_bytes());
                bytes.extend_from_slice(&section.bytes);
            }
        }
        Self {
            bytes,
            carried_words: (2 * states.overshooting).div_ceil(64),
            counts: Counts {
                states: states.count,
                full_rows: states.full_rows,
                overshooting: states.overshooting,
                classes: alphabet.class_count(),
            },
        }
    }
}

/// Numbers of `width` bytes each.
struct Section {
    width: u8,
    bytes: Vec<u8>,
}

impl Section {
    fn bytes(values: impl IntoIterator<Item = u8>) -> Self {
        let bytes = values.into_iter().collect();
        Self { width: 1, bytes }
    }

    fn cells(values: impl IntoIterator<Item = usize>) -> Self {
        let mut bytes = Vec::new();
        for value in values {
            let value = u16::try_from(value).expect("the limits keep ids within 16 bits");
            bytes.extend_from_slice(&value.to_le_bytes());
        }
        Self { width: 2, bytes }
    }

    fn words(values: impl IntoIterator<Item = u32>) -> Self {
        let bytes = values.into_iter().flat_map(u32::to_le_bytes).collect();
        Self { width: 4, bytes }
    }

    fn narrowest(values: Vec<usize>) -> Self {
        let bytes: Result<Vec<u8>, _> = values.iter().map(|&value| value.try_into()).collect();
        bytes.map_or_else(|_| Self::cells(values), Self::bytes)
    }
}

/// What each state accepts, and the lists of candidates that those cells point into.
fn accepts(automata: &Automata, actions: &Actions, states: &Numbering) -> (Vec<usize>, Vec<usize>) {
    let dfa = &automata.minimal;
    let mut candidates = Vec::new();
    let mut lists: BTreeMap<&[PatternId], usize> = BTreeMap::new();
    let mut accepts = vec![usize::from(ActionId::NO_MATCH.0); states.count * dfa.neighbors().len()];
    let pair = |label: &PatternId| {
        let candidate = automata.candidates[label.index()];
        [
            candidate.context.map_or(NO_CONTEXT, |context| context.0),
            actions.of(candidate.rule).0.into(),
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
