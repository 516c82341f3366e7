//! The breadth-first search behind every construction whose states stand for something else: sets
//! of positions, or pairs of states.

use super::{ONLY_PATTERN, TOO_LARGE};
use crate::rows::DEAD;
use crate::{Alphabet, ClassId, Dfa, SubsetOptions, Symbol, TooLarge};
use std::collections::HashMap;
use std::hash::Hash;

/// A DFA that is given by rules, and not yet by a table.
pub(super) trait Implicit {
    type State: Clone + Eq + Hash;

    fn alphabet(&self) -> &Alphabet;
    fn start(&self) -> Option<Self::State>;
    fn next(&self, state: &Self::State, class: ClassId) -> Option<Self::State>;
    fn accepts(&self, state: &Self::State) -> bool;

    /// What one call of `next` costs, in the units of [`SubsetOptions::max_work`].
    fn work(&self, state: &Self::State) -> usize;

    /// The table, and what each of its states stands for.
    fn tabulate(&self, limits: &SubsetOptions) -> Result<(Dfa, Vec<Self::State>), TooLarge> {
        let mut dfa = Dfa::empty(self.alphabet().clone(), 1);
        let mut found = Found::new(limits);
        dfa.starts.push(found.number(self.start(), 0)?);
        while let Some(state) = found.states.get(dfa.state_count()).cloned() {
            dfa.push_accepts(if self.accepts(&state) {
                &[ONLY_PATTERN]
            } else {
                &[]
            });
            let work = self.work(&state);
            let target = |class| found.number(self.next(&state, class), work);
            let row: Result<Vec<_>, _> = self.alphabet().classes().map(target).collect();
            dfa.rows.push_cells(row?);
        }
        Ok((dfa, found.states))
    }

    /// The shortest string that is accepted, in symbols that read well. The search ends there, so
    /// it can succeed where the table would be too large.
    fn shortest(&self, limits: &SubsetOptions) -> Result<Option<Vec<Symbol>>, TooLarge> {
        let (alphabet, universe) = (self.alphabet(), self.alphabet().universe());
        let example = |class| Some((alphabet.members(class).example(universe)?, class));
        let mut moves: Vec<_> = alphabet.classes().filter_map(example).collect();
        moves.sort_by_key(|&(symbol, _)| (universe.awkwardness(symbol), symbol));

        let mut found = Found::new(limits);
        found.number(self.start(), 0)?;
        // How each state was first reached: from which, and on what.
        let mut arrivals: Vec<Option<(usize, Symbol)>> = vec![None];
        let mut index = 0;
        while let Some(state) = found.states.get(index).cloned() {
            if self.accepts(&state) {
                let back = std::iter::successors(arrivals[index], |&(from, _)| arrivals[from]);
                let mut path: Vec<_> = back.map(|(_, symbol)| symbol).collect();
                path.reverse();
                return Ok(Some(path));
            }
            for &(symbol, class) in &moves {
                found.number(self.next(&state, class), self.work(&state))?;
                arrivals.resize(found.states.len(), Some((index, symbol)));
            }
            index += 1;
        }
        Ok(None)
    }
}

/// The states met so far, numbered in that order.
struct Found<'o, S> {
    states: Vec<S>,
    numbers: HashMap<S, u32>,
    limits: &'o SubsetOptions,
    work: usize,
}

impl<'o, S: Clone + Eq + Hash> Found<'o, S> {
    fn new(limits: &'o SubsetOptions) -> Self {
        Self {
            states: Vec::new(),
            numbers: HashMap::new(),
            limits,
            work: 0,
        }
    }

    fn number(&mut self, state: Option<S>, work: usize) -> Result<u32, TooLarge> {
        let number = state.map_or(DEAD, |state| {
            *self.numbers.entry(state).or_insert_with_key(|state| {
                self.states.push(state.clone());
                self.states.len() as u32 - 1
            })
        });
        self.work += work;
        if self.states.len() > self.limits.max_states {
            return Err(TOO_LARGE);
        }
        if self.work > self.limits.max_work {
            let limit = crate::Limit::Work;
            return Err(TooLarge { limit, ..TOO_LARGE });
        }
        Ok(number)
    }
}
