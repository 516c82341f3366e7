//! The table as one byte string, in the format that the runtime's `encoding` describes.
//! A literal costs the compiler next to nothing, where a token for each entry would cost seconds.

mod non_ascii;
mod numbering;
mod packing;
mod rows;
mod runs;
mod section;
mod stored;

pub use stored::Stored;

use crate::grammar::{Dialect, Grammar, ModeId, Rule, RuleId, Unmatched};
use crate::plan::actions::{ActionId, Actions};
use automata_core::{DfaStateId, Neighbor, PatternId};
use non_ascii::NonAscii;
use numbering::{DEAD, Numbering};
use rows::{Exceptions, full_rows};
use runs::Runs;
use section::Section;
use std::collections::BTreeMap;
use std::fmt;

const VERSION: u16 = 2;
pub const CANDIDATES: usize = 0x8000;
pub const NO_CONTEXT: usize = 0xFFFF;

pub struct Table {
    pub bytes: Vec<u8>,
    /// How many `u64` the set of carried states takes.
    pub carried_words: usize,
    /// For each class with characters beyond ASCII, the number that decoding one gives.
    pub non_ascii_numbers: Vec<usize>,
    /// The stored DFA's searches, in the order of their bits.
    pub searches: Vec<DfaStateId>,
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
            .field("searches", &self.searches.len())
            .field("classes", &self.counts.classes)
            .field("bytes", &self.bytes.len())
            .finish()
    }
}

impl Table {
    pub fn new(grammar: &Grammar, stored: &Stored<'_>, actions: &Actions, effects: &[u8]) -> Self {
        let (dfa, alphabet) = (&*stored.dfa, stored.dfa.alphabet());
        let states = Numbering::new(stored);
        let non_ascii = NonAscii::new(alphabet, &stored.columns);
        let (accepts, candidates) = accepts(stored, actions, &states);
        let exceptions = Exceptions::new(stored, &states);
        let runs = Runs::new(stored, &states);
        let skips_byte_order_mark = grammar.dialect == Dialect::Lexgen;
        let takes_mark =
            |rule: &Rule| rule.unmatched == Some(Unmatched::Symbol) && rule.modes == [ModeId::MAIN];
        let unmatched = grammar.rules.iter().position(takes_mark).map(RuleId);
        let byte_class = |byte| {
            alphabet
                .class_of(byte)
                .map_or(0, |class| stored.columns[class.index()] as u8)
        };
        let neighbor_count = dfa.neighbors().len();
        let class_neighbors = stored
            .column_classes
            .iter()
            .copied()
            .filter(|_| neighbor_count > 1);
        let starts = states.parts(stored).into_iter().flat_map(|(part, ids, _)| {
            let starts = part
                .entries()
                .flat_map(move |entry| dfa.neighbors().iter().map(move |&b| part.start(entry, b)));
            starts.map(|start| start.map_or(DEAD, |state| ids[state.index()]).into())
        });

        // Each section's tag is its index.
        let sections = [
            Section::cells(
                [
                    states.count,
                    states.full_rows,
                    states.first_dead_end,
                    stored.column_classes.len(),
                    neighbor_count,
                    grammar.starts.all.len(),
                    states.first_overshooting,
                    states.overshooting,
                    states.searches.len(),
                    states.has_long_contexts.into(),
                    skips_byte_order_mark.into(),
                ]
                .into_iter()
                .chain(unmatched.map(|rule| usize::from(actions.of(rule).0) + 1)),
            ),
            Section::bytes((0..256).map(byte_class)),
            Section::narrowest(&non_ascii.block_index, 8),
            Section::narrowest(&non_ascii.blocks, 1),
            Section::words(non_ascii.range_starts, 24),
            Section::narrowest(&non_ascii.range_numbers, 1),
            Section::bytes(class_neighbors.map(|class| alphabet.neighbor(class).index() as u8)),
            Section::cells(starts),
            Section {
                bits: 16,
                bytes: full_rows(stored, &states),
            },
            Section::cells(accepts),
            Section::cells(candidates),
            Section::bytes(effects.iter().copied()),
            Section::cells(exceptions.models),
            Section::words(exceptions.displacements, 32),
            Section::cells(exceptions.pairs.into_iter().flatten().map(usize::from)),
            Section::without_last_zeros(runs.by_state),
            Section::bytes(runs.ranges.into_flattened()),
            Section::narrowest(&non_ascii.columns, 8),
            Section::without_last_zeros(states.groups),
        ];
        let mut bytes = VERSION.to_le_bytes().to_vec();
        for (tag, section) in (0..).zip(sections) {
            let len = u32::try_from(section.bytes.len()).expect("the limits keep a table small");
            if len > 0 {
                bytes.extend([tag, section.bits]);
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
                classes: stored.column_classes.len(),
            },
            non_ascii_numbers: non_ascii.numbers,
            searches: states.searches,
        }
    }
}

/// What each state accepts, and the lists of candidates that those cells point into.
fn accepts(stored: &Stored<'_>, actions: &Actions, states: &Numbering) -> (Vec<usize>, Vec<usize>) {
    let (automata, dfa) = (stored.automata, &*stored.dfa);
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
