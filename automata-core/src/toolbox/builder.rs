//! Automata from a transition table, as an exercise gives them.

use super::ONLY_PATTERN;
use crate::nfa::PatternInfo;
use crate::rows::DEAD;
use crate::{
    Alphabet, CharSet, Dfa, DfaStateId, Label, Nfa, NfaStateId, Preference, Symbol, Universe,
};
use std::collections::BTreeMap;
use std::fmt;

/// What a builder refused. The builder is unchanged.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BuildError {
    /// The builder has no state with this index.
    UnknownState(usize),
    /// The symbol is not in the builder's alphabet.
    UnknownSymbol(char),
    /// A state of a DFA already leads elsewhere on this symbol.
    SecondTarget(DfaStateId, char),
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownState(state) => write!(f, "there is no state {state}"),
            Self::UnknownSymbol(symbol) => write!(f, "{symbol:?} is not in the alphabet"),
            Self::SecondTarget(state, symbol) => {
                write!(
                    f,
                    "state {} already leads elsewhere on {symbol:?}",
                    state.index()
                )
            }
        }
    }
}

impl std::error::Error for BuildError {}

fn check_state(index: usize, count: usize) -> Result<usize, BuildError> {
    (index < count)
        .then_some(index)
        .ok_or(BuildError::UnknownState(index))
}

fn check_symbol(symbol: char, alphabet: &str) -> Result<Symbol, BuildError> {
    alphabet
        .contains(symbol)
        .then_some(symbol.into())
        .ok_or(BuildError::UnknownSymbol(symbol))
}

/// Builds an [`Nfa`] that has one pattern.
#[derive(Clone, Debug)]
pub struct NfaBuilder {
    alphabet: String,
    nfa: Nfa,
}

impl NfaBuilder {
    /// A builder whose symbols are the characters of `alphabet`.
    pub fn new(alphabet: &str) -> Self {
        Self {
            alphabet: alphabet.to_owned(),
            nfa: Nfa::new(Universe::Chars),
        }
    }

    /// Adds a state that does not accept.
    pub fn state(&mut self) -> NfaStateId {
        self.nfa.add_state(ONLY_PATTERN)
    }

    /// Makes a state accept.
    ///
    /// # Errors
    ///
    /// If the state is unknown.
    pub fn accept(&mut self, state: NfaStateId) -> Result<(), BuildError> {
        self.check(state)?;
        self.nfa.states[state.index()].accepts = true;
        Ok(())
    }

    /// Adds an edge that reads a symbol.
    ///
    /// # Errors
    ///
    /// If a state or the symbol is unknown.
    pub fn edge(&mut self, from: NfaStateId, on: char, to: NfaStateId) -> Result<(), BuildError> {
        self.check(from).and(self.check(to))?;
        let set = self
            .nfa
            .intern(&CharSet::single(check_symbol(on, &self.alphabet)?));
        self.nfa.add_edge(from, Label::Set(set), to);
        Ok(())
    }

    /// Adds an ε-edge.
    ///
    /// # Errors
    ///
    /// If a state is unknown.
    pub fn epsilon(&mut self, from: NfaStateId, to: NfaStateId) -> Result<(), BuildError> {
        self.check(from).and(self.check(to))?;
        self.nfa.add_edge(from, Label::Epsilon, to);
        Ok(())
    }

    /// The automaton so far, starting in `start`.
    ///
    /// # Errors
    ///
    /// If the state is unknown.
    pub fn build(&self, start: NfaStateId) -> Result<Nfa, BuildError> {
        self.check(start)?;
        let mut nfa = self.nfa.clone();
        nfa.patterns.push(PatternInfo {
            start,
            preference: Preference::Longest,
        });
        Ok(nfa)
    }

    fn check(&self, state: NfaStateId) -> Result<usize, BuildError> {
        check_state(state.index(), self.nfa.state_count())
    }
}

/// Builds a [`Dfa`] that has one entry and one pattern. Transitions may be left out.
#[derive(Clone, Debug)]
pub struct DfaBuilder {
    alphabet: String,
    accepting: Vec<bool>,
    edges: BTreeMap<(DfaStateId, Symbol), DfaStateId>,
}

impl DfaBuilder {
    /// A builder whose symbols are the characters of `alphabet`.
    pub fn new(alphabet: &str) -> Self {
        Self {
            alphabet: alphabet.to_owned(),
            accepting: Vec::new(),
            edges: BTreeMap::new(),
        }
    }

    /// Adds a state that does not accept.
    pub fn state(&mut self) -> DfaStateId {
        self.accepting.push(false);
        DfaStateId::new(self.accepting.len() - 1)
    }

    /// Makes a state accept.
    ///
    /// # Errors
    ///
    /// If the state is unknown.
    pub fn accept(&mut self, state: DfaStateId) -> Result<(), BuildError> {
        self.check(state)?;
        self.accepting[state.index()] = true;
        Ok(())
    }

    /// Adds a transition.
    ///
    /// # Errors
    ///
    /// If a state or the symbol is unknown, or `from` already leads elsewhere on the symbol.
    pub fn edge(&mut self, from: DfaStateId, on: char, to: DfaStateId) -> Result<(), BuildError> {
        self.check(from).and(self.check(to))?;
        let symbol = check_symbol(on, &self.alphabet)?;
        if *self.edges.entry((from, symbol)).or_insert(to) != to {
            return Err(BuildError::SecondTarget(from, on));
        }
        Ok(())
    }

    /// The automaton so far, starting in `start`. States keep their numbers.
    ///
    /// # Errors
    ///
    /// If the state is unknown.
    pub fn build(&self, start: DfaStateId) -> Result<Dfa, BuildError> {
        self.check(start)?;
        let sets: Vec<_> = self
            .alphabet
            .chars()
            .map(|c| CharSet::single(c.into()))
            .collect();
        let alphabet = Alphabet::new(Universe::Chars, &sets);
        let mut dfa = Dfa::empty(alphabet.clone(), 1);
        dfa.starts.push(start.0);
        for (state, &accepts) in self.accepting.iter().enumerate() {
            dfa.push_accepts(if accepts { &[ONLY_PATTERN] } else { &[] });
            dfa.rows.push_cells(alphabet.classes().map(|class| {
                let edge = (DfaStateId::new(state), alphabet.lowest(class));
                self.edges.get(&edge).map_or(DEAD, |to| to.0)
            }));
        }
        Ok(dfa)
    }

    fn check(&self, state: DfaStateId) -> Result<usize, BuildError> {
        check_state(state.index(), self.accepting.len())
    }
}
