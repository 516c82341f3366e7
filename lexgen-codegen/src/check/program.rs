//! The small automata that the runtime simulates, for groups and closers.
//!
//! Thompson's construction comes first, in the shape that the `regex` crate gives each repeat: that
//! decides the groups where a repeat can match nothing. Then the empty moves are followed ahead of time,
//! so that the runtime needs no stack for them.

use crate::intern::intern;
use automata_core::{CharSet, Greed, Look, Neighbor, Regex};
use std::collections::BTreeMap;

/// The name of the empty group that stands for `\k` in a closer.
pub const REFERENCE: &str = "_k_";

const MOST_EDGES: usize = 30_000;
const MOST_RANGES: usize = 60_000;
/// How many moves may be followed.
const MOST_WORK: usize = 1_000_000;

/// An index into [`Program::states`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ProgramState(pub usize);

#[derive(Debug, Default)]
pub struct Program {
    /// The edges of each, in order of preference.
    pub states: Vec<Vec<Edge>>,
    pub sets: Vec<CharSet>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub holds: Surroundings,
    /// A bit for each mark that it sets.
    pub marks: u64,
    pub label: Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    /// One of the set with this index.
    Symbol(usize, ProgramState),
    Reference(ProgramState),
    Accept,
}

impl Label {
    pub fn target(self) -> Option<ProgramState> {
        match self {
            Self::Symbol(_, target) | Self::Reference(target) => Some(target),
            Self::Accept => None,
        }
    }
}

/// A bit for each pair of the neighbor behind and the neighbor ahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Surroundings(pub u64);

impl Surroundings {
    pub const ALL: Self = Self((1 << (Neighbor::ALL.len() * Neighbor::ALL.len())) - 1);

    fn pairs() -> impl Iterator<Item = (Neighbor, Neighbor)> {
        (Neighbor::ALL.iter())
            .flat_map(|&behind| Neighbor::ALL.iter().map(move |&ahead| (behind, ahead)))
    }

    /// Those of them in which an assertion holds.
    pub fn with(self, look: Look) -> Self {
        let bits = Self::pairs()
            .zip(0..)
            .map(|((behind, ahead), bit)| u64::from(look.holds(behind, ahead)) << bit);
        Self(self.0 & bits.sum::<u64>())
    }

    pub fn has(self, behind: Neighbor, ahead: Neighbor) -> bool {
        self.0 >> (behind.index() * Neighbor::ALL.len() + ahead.index()) & 1 == 1
    }

    /// Whether it matters which characters beyond ASCII make words.
    pub fn needs_words(self) -> bool {
        let plain = |neighbor| {
            if neighbor == Neighbor::UnicodeWord {
                Neighbor::Other
            } else {
                neighbor
            }
        };
        Self::pairs()
            .any(|(behind, ahead)| self.has(behind, ahead) != self.has(plain(behind), plain(ahead)))
    }
}

/// A state of Thompson's automaton. The numbers are indices of others.
enum Node {
    Set(usize, usize),
    Look(Look, usize),
    Mark(usize, usize),
    Reference(usize),
    Split(Vec<usize>),
    Accept,
}

/// For a group's name, the marks to set at its start and at its end.
pub type Marks<'m> = &'m dyn Fn(&str) -> [Option<usize>; 2];

struct Builder<'b> {
    nodes: Vec<Node>,
    sets: &'b mut Vec<CharSet>,
    marks: Marks<'b>,
}

impl Builder<'_> {
    fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The node from which `regex` leads to `next`.
    fn before(&mut self, regex: &Regex, next: usize) -> usize {
        match regex {
            Regex::Set(set) => {
                let (index, _) = intern(self.sets, set.clone());
                self.add(if set.is_empty() {
                    Node::Split(Vec::new())
                } else {
                    Node::Set(index, next)
                })
            }
            Regex::Look(look) => self.add(Node::Look(*look, next)),
            Regex::Concat(parts) => parts
                .iter()
                .rfold(next, |next, part| self.before(part, next)),
            Regex::Alternation(branches) => {
                let firsts = branches
                    .iter()
                    .map(|branch| self.before(branch, next))
                    .collect();
                self.add(Node::Split(firsts))
            }
            Regex::Group { name, .. } if name == REFERENCE => self.add(Node::Reference(next)),
            Regex::Group { name, inner } => {
                let [start, end] = (self.marks)(name);
                let next = end.map_or(next, |mark| self.add(Node::Mark(mark, next)));
                let first = self.before(inner, next);
                start.map_or(first, |mark| self.add(Node::Mark(mark, first)))
            }
            Regex::Repeat {
                inner,
                min,
                max,
                greed,
            } => self.repeat(inner, (*min, *max), *greed, next),
            _ => next,
        }
    }

    fn repeat(
        &mut self,
        inner: &Regex,
        (min, max): (u32, Option<u32>),
        greed: Greed,
        next: usize,
    ) -> usize {
        let choice = |again| {
            Node::Split(if greed == Greed::Lazy {
                vec![next, again]
            } else {
                vec![again, next]
            })
        };
        let (rest, copies) = match max {
            Some(max) => {
                let optional = |rest, _| {
                    let again = self.before(inner, rest);
                    self.add(choice(again))
                };
                ((min..max).fold(next, optional), min)
            }
            None => {
                let split = self.add(Node::Accept);
                let again = self.before(inner, split);
                self.nodes[split] = choice(again);
                match min {
                    0 if inner.is_nullable() => (self.add(choice(again)), 0),
                    0 => (split, 0),
                    _ => (again, min - 1),
                }
            }
        };
        (0..copies).fold(rest, |rest, _| self.before(inner, rest))
    }
}

impl Program {
    /// Adds the states of a pattern, and returns the first, unless they are too many.
    pub fn add(&mut self, regex: &Regex, marks: Marks<'_>) -> Option<ProgramState> {
        let mut builder = Builder {
            nodes: vec![Node::Accept],
            sets: &mut self.sets,
            marks,
        };
        let first = builder.before(regex, 0);
        let (nodes, base) = (builder.nodes, self.states.len());
        let (mut order, mut states) = (vec![first], BTreeMap::from([(first, ProgramState(base))]));
        let (mut work, mut edge_count) = (0, self.edges().count());
        while let Some(&from) = order.get(self.states.len() - base) {
            let mut state = |node| {
                *states.entry(node).or_insert_with(|| {
                    order.push(node);
                    ProgramState(base + order.len() - 1)
                })
            };
            let (mut edges, mut seen) = (Vec::new(), BTreeMap::<usize, u64>::new());
            let mut stack = vec![(from, Surroundings::ALL, 0_u64)];
            while let Some((node, holds, marks)) = stack.pop() {
                // A path goes on only in the surroundings in which no earlier one has come here.
                let seen = seen.entry(node).or_default();
                let holds = Surroundings(holds.0 & !*seen);
                (*seen, work) = (*seen | holds.0, work + 1);
                let mut edge = |label| {
                    edges.push(Edge {
                        holds,
                        marks,
                        label,
                    })
                };
                match nodes[node] {
                    _ if holds.0 == 0 => {}
                    Node::Set(set, next) => edge(Label::Symbol(set, state(next))),
                    Node::Reference(next) => edge(Label::Reference(state(next))),
                    Node::Accept => edge(Label::Accept),
                    Node::Look(look, next) => stack.push((next, holds.with(look), marks)),
                    Node::Mark(mark, next) => stack.push((next, holds, marks | 1 << mark)),
                    Node::Split(ref nexts) => {
                        stack.extend(nexts.iter().rev().map(|&next| (next, holds, marks)))
                    }
                }
            }
            edge_count += edges.len();
            self.states.push(edges);
            if work > MOST_WORK || edge_count > MOST_EDGES {
                return None;
            }
        }
        let ranges: usize = self.sets.iter().map(|set| set.ranges().len()).sum();
        (ranges <= MOST_RANGES).then_some(ProgramState(base))
    }

    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        self.states.iter().flatten()
    }

    /// For each state, whether it can come to an edge that passes the test.
    pub fn reaching(&self, test: impl Fn(&Edge) -> bool) -> Vec<bool> {
        let mut sources = vec![Vec::new(); self.states.len()];
        for (state, edges) in self.states.iter().enumerate() {
            edges
                .iter()
                .filter_map(|edge| edge.label.target())
                .for_each(|target| sources[target.0].push(state));
        }
        let mut reaches = vec![false; self.states.len()];
        let mut stack = Vec::from_iter(
            (0..self.states.len()).filter(|&state| self.states[state].iter().any(&test)),
        );
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut reaches[state], true) {
                stack.extend(&sources[state]);
            }
        }
        reaches
    }
}
