//! The states of the lanes, found from the table's. They are called nodes until they are laid out.

use super::frames::{FrameId, Frames};
use super::symbols::Symbol;
use crate::unchecked::Transitions;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use lexgen_runtime::__private::Action;
use lexgen_runtime::__private::arrays::{Automaton, Neighbor, StateId};

/// The nodes beyond so many are trouble. They are found breadth first, so those lie deep in long tokens.
pub const MOST_NODES: usize = Transitions::MOST;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct NodeId(pub u16);

impl NodeId {
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// What a symbol does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    To(NodeId),
    /// It starts the next token, after one with this action.
    Ends(Action),
    /// The same, after trouble.
    EndsTrouble,
}

/// What tells nodes apart, but for those that have read nothing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    /// `DEAD` for trouble.
    pub state: StateId,
    pub frame: FrameId,
    /// The last symbol.
    pub behind: Neighbor,
}

#[derive(Clone)]
pub struct Node {
    pub key: Key,
    /// By symbol.
    pub steps: Vec<Step>,
}

pub struct Nodes<'a> {
    automaton: Automaton<'a>,
    /// First come those that have read nothing, by frame and then by neighbor. Then come as many of trouble.
    pub all: Vec<Node>,
    starts: usize,
    ids: BTreeMap<Key, NodeId>,
}

impl<'a> Nodes<'a> {
    pub fn new(automaton: Automaton<'a>, frames: &Frames, symbols: &[Symbol]) -> Self {
        let starts = frames.ids().flat_map(|frame| {
            let key = move |behind| Key {
                state: automaton.start(frames.mode(frame), behind),
                frame,
                behind,
            };
            automaton.neighbors().map(key)
        });
        let troubles = starts.clone().map(|key| Key {
            state: StateId::DEAD,
            ..key
        });
        let all = Vec::from_iter(starts.chain(troubles).map(|key| Node {
            key,
            steps: Vec::new(),
        }));
        let mut nodes = Self {
            automaton,
            starts: all.len() / 2,
            all,
            ids: BTreeMap::new(),
        };
        let mut done = 0;
        while done < nodes.all.len() {
            nodes.all[done].steps = nodes.steps(NodeId(done as u16), symbols);
            done += 1;
        }
        nodes
    }

    /// The node from which a token starts.
    pub fn start(&self, frame: FrameId, behind: Neighbor) -> NodeId {
        start(self.automaton.neighbors().len(), frame, behind)
    }

    /// The node of trouble with the same frame and last symbol.
    pub fn trouble(&self, key: Key) -> NodeId {
        NodeId(self.start(key.frame, key.behind).0 + self.starts as u16)
    }

    fn id(&mut self, key: Key) -> NodeId {
        match self.ids.get(&key) {
            Some(&id) => id,
            None if key.state == StateId::DEAD || self.all.len() >= MOST_NODES => self.trouble(key),
            None => {
                let id = NodeId(self.all.len() as u16);
                self.ids.insert(key, id);
                self.all.push(Node {
                    key,
                    steps: Vec::new(),
                });
                id
            }
        }
    }

    fn steps(&mut self, id: NodeId, symbols: &[Symbol]) -> Vec<Step> {
        let (automaton, from) = (self.automaton, self.all[id.index()].key);
        let has_read = id.index() >= self.starts;
        let mut last = None;
        let step = |&symbol: &Symbol| {
            let column = match symbol {
                Symbol::Continuation => return Step::To(id),
                _ if has_read && from.state == StateId::DEAD => return Step::EndsTrouble,
                Symbol::Rare(behind) => return Step::To(self.trouble(Key { behind, ..from })),
                Symbol::Column(column) | Symbol::Letter(_, column) => column,
            };
            let to = Key {
                state: automaton.next(from.state, column),
                behind: automaton.neighbor(column),
                ..from
            };
            if has_read && to.state == StateId::DEAD {
                return match automaton.action(from.state, from.behind, column) {
                    Action::NO_MATCH | Action::UNDECIDED => Step::EndsTrouble,
                    action => Step::Ends(action),
                };
            }
            let known = last.filter(|&(last, _)| last == to);
            Step::To(last.insert(known.unwrap_or_else(|| (to, self.id(to)))).1)
        };
        symbols.iter().map(step).collect()
    }
}

/// [`Nodes::start`], for a table whose nodes have been dropped.
pub fn start(neighbors: usize, frame: FrameId, behind: Neighbor) -> NodeId {
    NodeId((usize::from(frame.0) * neighbors + behind.0) as u16)
}
