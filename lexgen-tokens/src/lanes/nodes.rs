//! The states of the lanes, found from the table's. They are called nodes until they are numbered.

use super::symbols::Symbol;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use lexgen_runtime::__private::Action;
use lexgen_runtime::__private::arrays::{Automaton, Neighbor, StateId};

/// The nodes beyond so many are trouble. They are found breadth first, so those lie deep in long tokens.
pub const MOST_NODES: usize = 8192;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeId(pub u16);

impl NodeId {
    /// As a target: the token has ended, and the symbol starts the next.
    pub const RESTART: Self = Self(u16::MAX);

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// How much of its token a node has read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    Nothing,
    FirstByte,
    /// The first byte of a longer character.
    FirstLead,
    More,
}

/// What tells nodes apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    /// `DEAD` for trouble.
    pub state: StateId,
    pub progress: Progress,
    pub mode: u8,
    /// The last symbol.
    pub behind: Neighbor,
}

#[derive(Clone)]
pub struct Node {
    pub key: Key,
    /// By symbol.
    pub targets: Vec<NodeId>,
    /// That of a token that ends here, unless that is trouble.
    pub action: Option<Action>,
}

pub struct Nodes<'a> {
    pub automaton: Automaton<'a>,
    pub symbols: &'a [Symbol],
    /// First come those that have read nothing, by mode and then by neighbor.
    pub all: Vec<Node>,
    ids: BTreeMap<Key, NodeId>,
}

impl<'a> Nodes<'a> {
    pub fn new(automaton: Automaton<'a>, symbols: &'a [Symbol]) -> Self {
        let mut nodes = Self {
            automaton,
            symbols,
            all: Vec::new(),
            ids: BTreeMap::new(),
        };
        let modes = (0..=u8::MAX).take(automaton.modes());
        let starts = modes.flat_map(|mode| {
            automaton.neighbors().map(move |behind| Key {
                state: automaton.start(mode, behind),
                progress: Progress::Nothing,
                mode,
                behind,
            })
        });
        // Each kind of trouble has its node before any has to be refused.
        for progress in [Progress::Nothing, Progress::FirstLead, Progress::More] {
            for start in starts.clone() {
                nodes.add(match progress {
                    Progress::Nothing => start,
                    _ => trouble(Key { progress, ..start }),
                });
            }
        }
        let mut done = 0;
        while done < nodes.all.len() {
            nodes.complete(done);
            done += 1;
        }
        nodes
    }

    /// The node from which a token starts.
    pub fn start(&self, mode: u8, behind: Neighbor) -> NodeId {
        NodeId((usize::from(mode) * self.automaton.neighbors().len() + behind.0) as u16)
    }

    /// The node of trouble that stands in for one that there is no room for.
    pub fn trouble(&self, key: Key) -> NodeId {
        self.ids[&trouble(key)]
    }

    fn add(&mut self, key: Key) -> NodeId {
        let id = NodeId(self.all.len() as u16);
        self.ids.insert(key, id);
        self.all.push(Node {
            key,
            targets: Vec::new(),
            action: None,
        });
        id
    }

    fn id(&mut self, key: Key) -> NodeId {
        match self.ids.get(&key) {
            _ if key.state == StateId::DEAD => self.trouble(key),
            Some(&id) => id,
            None if self.all.len() < MOST_NODES => self.add(key),
            None => self.trouble(key),
        }
    }

    fn complete(&mut self, index: usize) {
        let key = self.all[index].key;
        let steps = Vec::from_iter(self.symbols.iter().map(|&symbol| self.step(key, symbol)));
        // A node has one action. Where the next symbol would make it another, that is trouble.
        let action = commonest(steps.iter().filter_map(|&(_, action)| action));
        let mut last = None;
        let targets = steps
            .into_iter()
            .zip(self.symbols)
            .map(|((to, ended), &symbol)| {
                let is_inside = symbol == Symbol::Continuation || key.progress == Progress::Nothing;
                let is_known = !matches!(symbol, Symbol::RareLead(_)) || action.is_none();
                if to.state == StateId::DEAD && !is_inside && is_known && ended == action {
                    return NodeId::RESTART;
                }
                let known = last.filter(|&(last, _)| last == to);
                last.insert(known.unwrap_or_else(|| (to, self.id(to)))).1
            });
        self.all[index].targets = targets.collect();
        self.all[index].action = action;
    }

    /// Where a symbol leads, and if that is nowhere, the action of the match that it ends.
    fn step(&self, from: Key, symbol: Symbol) -> (Key, Option<Action>) {
        let automaton = self.automaton;
        let (column, first) = match symbol {
            Symbol::Byte(column) | Symbol::Letter(_, column) => (column, Progress::FirstByte),
            Symbol::Lead(column) => (column, Progress::FirstLead),
            Symbol::RareLead(behind) => {
                let progress = after(from.progress, Progress::FirstLead);
                return (
                    trouble(Key {
                        progress,
                        behind,
                        ..from
                    }),
                    None,
                );
            }
            Symbol::Continuation => {
                let more = Key {
                    progress: Progress::More,
                    ..from
                };
                return match from.progress {
                    // A guess has started inside a character.
                    Progress::Nothing => (from, None),
                    // No text does this, and it saves a node.
                    Progress::FirstByte => (trouble(more), None),
                    Progress::FirstLead | Progress::More => (more, None),
                };
            }
        };
        let to = Key {
            state: automaton.next(from.state, column),
            progress: after(from.progress, first),
            mode: from.mode,
            behind: automaton.neighbor(column),
        };
        let has_ended = to.state == StateId::DEAD
            && from.state != StateId::DEAD
            && from.progress != Progress::Nothing;
        let action = has_ended.then(|| automaton.action(from.state, from.behind, column));
        (
            to,
            action.filter(|&action| action != Action::NO_MATCH && action != Action::UNDECIDED),
        )
    }
}

fn after(progress: Progress, first: Progress) -> Progress {
    match progress {
        Progress::Nothing => first,
        _ => Progress::More,
    }
}

fn trouble(key: Key) -> Key {
    let progress = match key.progress {
        Progress::More => Progress::More,
        _ => Progress::FirstLead,
    };
    Key {
        state: StateId::DEAD,
        progress,
        ..key
    }
}

/// The action that is more than half of them, or else any.
fn commonest(actions: impl Iterator<Item = Action>) -> Option<Action> {
    let (mut leader, mut lead) = (None, 0);
    for action in actions {
        if lead == 0 {
            leader = Some(action);
        }
        lead += if leader == Some(action) { 1 } else { -1 };
    }
    leader
}
