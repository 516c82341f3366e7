//! States that make no difference to the language: adding a trap, and removing the useless.

use super::ONLY_PATTERN;
use crate::rows::{DEAD, Rows};
use crate::{Alphabet, CharSet, Dfa, Neighbor, Subsets};

impl Dfa {
    /// The same automaton with a transition out of every state on each of `symbols`. Those that
    /// were missing lead to a trap state, which is added last, and only if it is needed.
    #[must_use]
    pub fn completed(&self, symbols: &CharSet) -> Self {
        let sets = self.alphabet.sets().chain([symbols]);
        let alphabet = Alphabet::new(self.alphabet.universe(), sets);
        let (old_classes, wanted) = (
            alphabet.within(&self.alphabet),
            alphabet.classes_in(symbols),
        );
        let trap = self.state_count() as u32;
        let or_trap = |target: u32| if target == DEAD { trap } else { target };

        let mut dfa = self.clone();
        dfa.alphabet = alphabet;
        dfa.starts = self.starts.iter().copied().map(or_trap).collect();
        dfa.rows = Rows::new();
        let complete = |mut row: Vec<u32>| {
            for class in &wanted {
                row[class.index()] = or_trap(row[class.index()]);
            }
            row
        };
        for state in 0..self.state_count() {
            let cells = self.cells(state);
            let row = old_classes.iter().map(|class| cells[class.index()]);
            dfa.rows.push_cells(complete(row.collect()));
        }
        if dfa.starts.contains(&trap) || dfa.rows.all.iter().any(|range| range.target == trap) {
            dfa.rows.push_cells(complete(vec![DEAD; old_classes.len()]));
            (0..dfa.neighbor_count).for_each(|_| dfa.push_accepts(&[]));
        }
        dfa
    }

    /// The automaton without the states that no input leads to. The others keep their order.
    #[must_use]
    pub fn without_unreachable(&self) -> Self {
        self.retain(&self.reachable())
    }

    /// The automaton without the states from which no input is accepted. The others keep their
    /// order.
    #[must_use]
    pub fn without_dead(&self) -> Self {
        self.retain(&self.live())
    }

    /// The same states, for whole strings from the first entry. A whole string has an edge on either
    /// side, which settles what assertions left open.
    pub(super) fn between_edges(&self) -> Self {
        let mut plain = Self::empty(self.alphabet.clone(), 1);
        plain
            .starts
            .push(self.starts.first().copied().unwrap_or(DEAD));
        plain.rows.clone_from(&self.rows);
        for state in self.states() {
            let rejects = self.accepts(state, Neighbor::Edge).is_empty();
            plain.push_accepts(if rejects { &[] } else { &[ONLY_PATTERN] });
        }
        plain
    }

    fn reachable(&self) -> Vec<bool> {
        let starts = self.starts.iter().copied().filter(|&start| start != DEAD);
        reach(self.state_count(), starts, self.edges())
    }

    /// Whether each state can reach one that accepts.
    pub(super) fn live(&self) -> Vec<bool> {
        let accepts = |&state: &u32| self.verdicts(state as usize).iter().any(|&list| list != 0);
        let accepting = (0..self.state_count() as u32).filter(accepts);
        reach(
            self.state_count(),
            accepting,
            self.edges().map(|(from, to)| (to, from)),
        )
    }

    /// What a state accepts before each kind of symbol, as indices into `lists`.
    pub(super) fn verdicts(&self, state: usize) -> &[u32] {
        &self.accepts[state * self.neighbor_count..(state + 1) * self.neighbor_count]
    }

    fn edges(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..self.state_count()).flat_map(|state| {
            let row = self.rows.of(state).iter();
            row.map(move |range| (state as u32, range.target))
        })
    }

    fn retain(&self, keep: &[bool]) -> Self {
        let kept: Vec<_> = self.states().filter(|state| keep[state.index()]).collect();
        let mut numbers = vec![DEAD; keep.len()];
        for (number, state) in (0..).zip(&kept) {
            numbers[state.index()] = number;
        }
        let renumber = |&state: &u32| numbers.get(state as usize).copied().unwrap_or(DEAD);
        let mut dfa = Self::empty(self.alphabet.clone(), self.neighbor_count);
        dfa.starts.extend(self.starts.iter().map(renumber));
        for state in kept {
            dfa.rows
                .push_cells(self.cells(state.index()).iter().map(renumber));
            for &ahead in self.neighbors() {
                dfa.push_accepts(self.accepts(state, ahead));
            }
        }
        dfa
    }
}

impl Subsets {
    /// Only the states that a whole string can pass from the first entry, each accepting as it does
    /// at the end of the text. The DFA then has one pattern and no assertion.
    #[must_use]
    pub fn for_whole_strings(mut self) -> Self {
        let plain = self.dfa.between_edges();
        let reachable = plain.reachable();
        self.dfa = plain.retain(&reachable);
        let mut is_kept = reachable.into_iter();
        self.subsets.retain(|_| is_kept.next() == Some(true));
        self
    }
}

/// Which of `count` nodes the edges lead to from the roots.
fn reach(
    count: usize,
    roots: impl Iterator<Item = u32>,
    edges: impl Iterator<Item = (u32, u32)>,
) -> Vec<bool> {
    let mut successors = vec![Vec::new(); count];
    for (from, to) in edges {
        successors[from as usize].push(to);
    }
    let (mut reached, mut stack) = (vec![false; count], Vec::from_iter(roots));
    while let Some(node) = stack.pop() {
        reached[node as usize] = true;
        stack.append(&mut successors[node as usize]);
    }
    reached
}
