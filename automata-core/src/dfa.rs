//! The deterministic automaton: for each state, where the classes lead and what it accepts.

use crate::rows::{DEAD, Rows};
use crate::{Alphabet, ClassId, DfaStateId, EntryId, Neighbor, PatternId};
use std::collections::BTreeMap;

/// A deterministic finite automaton. The dead state is implicit: a missing transition is `None`.
///
/// Assertions need no states of their own. Where there are any, the start state depends on the
/// symbol behind, and what a state accepts depends on the symbol ahead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    /// How many kinds of neighbor are told apart: all of them, or 1 without assertions.
    pub(crate) neighbor_count: usize,
    /// By entry, then by the neighbor behind.
    pub(crate) starts: Vec<u32>,
    pub(crate) rows: Rows,
    /// By state, then by the neighbor ahead: an index into `lists`.
    pub(crate) accepts: Vec<u32>,
    /// The distinct lists of accepted patterns. The first is empty.
    pub(crate) lists: Vec<Vec<PatternId>>,
    list_ids: BTreeMap<Vec<PatternId>, u32>,
}

impl Dfa {
    /// An automaton with no state and no entry yet.
    pub(crate) fn empty(alphabet: Alphabet, neighbor_count: usize) -> Self {
        Self {
            alphabet,
            neighbor_count,
            starts: Vec::new(),
            rows: Rows::new(),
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
        self.accepts.len() / self.neighbor_count
    }

    /// Every state, in order.
    pub fn states(&self) -> impl Iterator<Item = DfaStateId> + use<> {
        (0..self.state_count()).map(DfaStateId::new)
    }

    /// Every entry, in order.
    pub fn entries(&self) -> impl Iterator<Item = EntryId> + use<> {
        (0..self.starts.len() / self.neighbor_count).map(EntryId::new)
    }

    /// The neighbors that can make a difference: all, or just [`Neighbor::Edge`] if there is no
    /// assertion.
    pub fn neighbors(&self) -> &'static [Neighbor] {
        &Neighbor::ALL[..self.neighbor_count]
    }

    /// The state in which a match starts, after a symbol of the kind `behind`.
    pub fn start(&self, entry: EntryId, behind: Neighbor) -> Option<DfaStateId> {
        live(
            self.starts[entry.index() * self.neighbor_count + behind.index() % self.neighbor_count],
        )
    }

    /// The state that a symbol of this class leads to.
    pub fn next(&self, state: DfaStateId, class: ClassId) -> Option<DfaStateId> {
        live(self.rows.target(state.index(), class.0))
    }

    /// Replaces the contents of `ranges` by the transitions out of a state, in the order of their
    /// classes: each range is a first class, a number of classes, and the state that they lead to.
    /// Its time follows the number of ranges, where asking [`next`](Self::next) follows that of classes.
    pub fn transitions(&self, state: DfaStateId, ranges: &mut Vec<(ClassId, usize, DfaStateId)>) {
        ranges.clear();
        let (row, mut index) = (self.rows.of(state.index()), 0);
        while index < row.len() {
            let range = row[index];
            let len = (range.end - range.first) as usize;
            ranges.push((ClassId(range.first), len, DfaStateId(range.target)));
            index += 1;
        }
    }

    /// The patterns that a state accepts, before a symbol of the kind `ahead`.
    pub fn accepts(&self, state: DfaStateId, ahead: Neighbor) -> &[PatternId] {
        &self.lists[self.accepts
            [state.index() * self.neighbor_count + ahead.index() % self.neighbor_count]
            as usize]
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
        let mut dfa = Self::empty(self.alphabet.clone(), self.neighbor_count);
        dfa.starts.clone_from(&self.starts);
        dfa.rows.clone_from(&self.rows);
        for state in self.states() {
            for &ahead in self.neighbors() {
                dfa.push_accepts(&label(state, ahead));
            }
        }
        dfa
    }

    /// The target of each class.
    #[cfg(feature = "toolbox")]
    pub(crate) fn cells(&self, state: usize) -> Vec<u32> {
        let mut cells = vec![DEAD; self.alphabet.class_count()];
        for range in self.rows.of(state) {
            cells[range.first as usize..range.end as usize].fill(range.target);
        }
        cells
    }

    /// Appends to `accepts`, which takes one list for each neighbor of each state.
    pub(crate) fn push_accepts(&mut self, patterns: &[PatternId]) {
        let previous = self.accepts.last().copied().unwrap_or(0);
        let list = match patterns {
            [] => 0,
            // Most states among keywords accept just a name, and so need no search.
            _ if self.lists[previous as usize] == patterns => previous,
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
        let mut number = vec![DEAD; self.state_count()].into_boxed_slice();
        let mut order = Vec::new();
        let mut renumber = |state: u32, order: &mut Vec<usize>| {
            if state == DEAD || block_of[state as usize] == DEAD {
                return DEAD;
            }
            let number = &mut number[block_of[state as usize] as usize];
            if *number == DEAD {
                *number = order.len() as u32;
                order.push(state as usize);
            }
            *number
        };
        let mut dfa = Self::empty(self.alphabet.clone(), self.neighbor_count);
        dfa.starts = Vec::from_iter(self.starts.iter().map(|&start| renumber(start, &mut order)));
        let (mut done, mut buffer) = (0, Vec::new());
        while let Some(&state) = order.get(done) {
            buffer.clear();
            buffer.extend_from_slice(self.rows.of(state));
            let (row, mut index) = (buffer.as_mut_slice(), 0);
            while index < row.len() {
                row[index].target = renumber(row[index].target, &mut order);
                index += 1;
            }
            dfa.rows.push(row);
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
