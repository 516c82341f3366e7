//! The deterministic automaton: a dense table of states by classes.

use crate::{Alphabet, ClassId, DfaStateId, EntryId, Neighbor, PatternId};
use std::collections::BTreeMap;

/// The target of a missing transition: the dead state, which is not stored.
pub(crate) const DEAD: u32 = u32::MAX;

/// A deterministic finite automaton. The dead state is implicit: a missing transition is `None`.
///
/// Assertions need no states of their own. Where there are any, the start state depends on the
/// symbol behind, and what a state accepts depends on the symbol ahead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    /// How many kinds of neighbor are told apart: all of them, or 1 without assertions.
    pub(crate) sides: usize,
    /// By entry, then by the neighbor behind.
    pub(crate) starts: Vec<u32>,
    /// By state, then by class.
    pub(crate) next: Vec<u32>,
    /// By state, then by the neighbor ahead: an index into `lists`.
    pub(crate) accepts: Vec<u32>,
    /// The distinct lists of accepted patterns. The first is empty.
    pub(crate) lists: Vec<Vec<PatternId>>,
    list_ids: BTreeMap<Vec<PatternId>, u32>,
}

impl Dfa {
    /// An automaton with no state and no entry yet.
    pub(crate) fn empty(alphabet: Alphabet, sides: usize) -> Self {
        Self {
            alphabet,
            sides,
            starts: Vec::new(),
            next: Vec::new(),
            accepts: Vec::new(),
            lists: vec![Vec::new()],
            list_ids: BTreeMap::new(),
        }
    }

    /// The classes that label the transitions.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states, the dead one aside.
    pub fn state_count(&self) -> usize {
        self.accepts.len() / self.sides
    }

    /// Every state, in order.
    pub fn states(&self) -> impl Iterator<Item = DfaStateId> + use<> {
        (0..self.state_count()).map(DfaStateId::new)
    }

    /// Every entry, in order.
    pub fn entries(&self) -> impl Iterator<Item = EntryId> + use<> {
        (0..self.starts.len() / self.sides).map(EntryId::new)
    }

    /// The neighbors that can make a difference: all, or just [`Neighbor::Edge`] if there is no
    /// assertion.
    pub fn neighbors(&self) -> &'static [Neighbor] {
        &Neighbor::ALL[..self.sides]
    }

    /// The state in which a run starts, after a symbol of the kind `behind`.
    pub fn start(&self, entry: EntryId, behind: Neighbor) -> Option<DfaStateId> {
        live(self.starts[entry.index() * self.sides + behind.index() % self.sides])
    }

    /// The state that a symbol of this class leads to.
    pub fn next(&self, state: DfaStateId, class: ClassId) -> Option<DfaStateId> {
        live(self.row(state.index())[class.index()])
    }

    /// Replaces the contents of `runs` by the transitions out of a state, in the order of their
    /// classes: each run is a first class, a number of classes, and the state that they lead to.
    /// Unoptimized, this is many times quicker than asking [`next`](Self::next) for each class.
    pub fn transitions(&self, state: DfaStateId, runs: &mut Vec<(ClassId, usize, DfaStateId)>) {
        runs.clear();
        let (row, mut class) = (self.row(state.index()), 0);
        while class < row.len() {
            let first = class;
            while class < row.len() && row[class] == row[first] {
                class += 1;
            }
            if row[first] != DEAD {
                runs.push((ClassId(first as u32), class - first, DfaStateId(row[first])));
            }
        }
    }

    /// The patterns that a state accepts, before a symbol of the kind `ahead`.
    pub fn accepts(&self, state: DfaStateId, ahead: Neighbor) -> &[PatternId] {
        &self.lists[self.accepts[state.index() * self.sides + ahead.index() % self.sides] as usize]
    }

    /// The patterns that match all of `text`, from the first entry.
    pub fn matches(&self, text: &str) -> &[PatternId] {
        let mut state = self.start(EntryId::FIRST, Neighbor::Edge);
        for symbol in self.alphabet.universe().symbols(text) {
            state = state.and_then(|state| self.next(state, self.alphabet.class_of(symbol)?));
        }
        state.map_or(&[], |state| self.accepts(state, Neighbor::Edge))
    }

    /// The same transitions, with each state accepting what `label` returns for it. Minimization
    /// keeps apart the states whose lists differ, in content or in order.
    #[must_use]
    pub fn relabel(&self, mut label: impl FnMut(DfaStateId, Neighbor) -> Vec<PatternId>) -> Self {
        let mut dfa = Self::empty(self.alphabet.clone(), self.sides);
        dfa.starts.clone_from(&self.starts);
        dfa.next.clone_from(&self.next);
        for state in self.states() {
            for &ahead in self.neighbors() {
                dfa.push_accepts(&label(state, ahead));
            }
        }
        dfa
    }

    #[inline(always)]
    pub(crate) fn row(&self, state: usize) -> &[u32] {
        let width = self.alphabet.class_count();
        &self.next[state * width..(state + 1) * width]
    }

    /// Appends to `accepts`, which takes one list for each side of each state.
    pub(crate) fn push_accepts(&mut self, patterns: &[PatternId]) {
        let list = match patterns {
            [] => 0,
            _ => self.list_ids.get(patterns).copied().unwrap_or_else(|| {
                let list = self.lists.len() as u32;
                self.lists.push(patterns.to_vec());
                self.list_ids.insert(patterns.to_vec(), list);
                list
            }),
        };
        self.accepts.push(list);
    }

    /// One state for each reachable block of equivalent states; the block `DEAD` is dropped. The
    /// numbering is breadth-first, so automata that are equal up to renaming come out equal.
    pub(crate) fn quotient(&self, block_of: &[u32]) -> Self {
        let width = self.alphabet.class_count();
        let mut number = vec![DEAD; self.state_count()].into_boxed_slice();
        let mut order = Vec::new();
        let mut renumber = |targets: &mut [u32], order: &mut Vec<usize>| {
            let mut index = 0;
            while index < targets.len() {
                let state = targets[index];
                let block = if state == DEAD {
                    DEAD
                } else {
                    block_of[state as usize]
                };
                if block != DEAD && number[block as usize] == DEAD {
                    number[block as usize] = order.len() as u32;
                    order.push(state as usize);
                }
                targets[index] = if block == DEAD {
                    DEAD
                } else {
                    number[block as usize]
                };
                index += 1;
            }
        };
        let mut dfa = Self::empty(self.alphabet.clone(), self.sides);
        dfa.starts.clone_from(&self.starts);
        renumber(&mut dfa.starts, &mut order);
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            dfa.next.extend_from_slice(self.row(state));
            renumber(&mut dfa.next[done * width..], &mut order);
            for &ahead in self.neighbors() {
                dfa.push_accepts(self.accepts(DfaStateId::new(state), ahead));
            }
            done += 1;
        }
        dfa
    }
}

#[inline(always)]
fn live(state: u32) -> Option<DfaStateId> {
    if state == DEAD {
        None
    } else {
        Some(DfaStateId(state))
    }
}
