//! The nondeterministic automaton, which holds any number of patterns side by side.

use crate::{Alphabet, CharSet, Look, NfaStateId, PatternId, Preference, SetId, Universe};
use std::collections::BTreeMap;
use std::fmt;
use std::sync::OnceLock;

/// What an edge asks of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Label {
    /// Nothing.
    Epsilon,
    /// That an assertion holds. It reads nothing.
    Look(Look),
    /// One symbol of [`Nfa::set`].
    Set(SetId),
}

/// A transition of an [`Nfa`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// What it asks of the input.
    pub label: Label,
    /// Where it leads.
    pub to: NfaStateId,
}

/// A nondeterministic finite automaton with ε-edges. Each state belongs to one pattern.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) universe: Universe,
    pub(crate) states: Vec<State>,
    pub(crate) patterns: Vec<PatternInfo>,
    pub(crate) sets: Vec<CharSet>,
    set_ids: BTreeMap<CharSet, SetId>,
    pub(crate) looks: Vec<Look>,
    /// Of `sets` and `looks`, and emptied when either grows. Many DFAs are built from one NFA.
    pub(crate) alphabet: OnceLock<Alphabet>,
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub edges: Box<[Edge]>,
    pub owner: PatternId,
    pub accepts: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct PatternInfo {
    pub start: NfaStateId,
    pub preference: Preference,
}

impl Nfa {
    /// An automaton with no pattern yet.
    pub fn new(universe: Universe) -> Self {
        Self {
            universe,
            states: Vec::new(),
            patterns: Vec::new(),
            sets: Vec::new(),
            set_ids: BTreeMap::new(),
            looks: Vec::new(),
            alphabet: OnceLock::new(),
        }
    }

    /// What the automaton reads.
    pub fn universe(&self) -> Universe {
        self.universe
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// Every state, in order.
    pub fn states(&self) -> impl Iterator<Item = NfaStateId> + use<> {
        (0..self.states.len()).map(NfaStateId::new)
    }

    /// The state in which a pattern starts.
    pub fn start(&self, pattern: PatternId) -> NfaStateId {
        self.patterns[pattern.index()].start
    }

    /// The state in which each pattern starts.
    pub fn starts(&self) -> Vec<NfaStateId> {
        self.patterns.iter().map(|pattern| pattern.start).collect()
    }

    /// The edges out of a state, in order of preference.
    pub fn edges(&self, state: NfaStateId) -> &[Edge] {
        &self.states[state.index()].edges
    }

    /// The pattern that a state belongs to.
    pub fn owner(&self, state: NfaStateId) -> PatternId {
        self.states[state.index()].owner
    }

    /// Whether a state accepts its [`owner`](Self::owner).
    pub fn accepts(&self, state: NfaStateId) -> bool {
        self.states[state.index()].accepts
    }

    /// The symbols that a [`Label::Set`] stands for.
    pub fn set(&self, set: SetId) -> &CharSet {
        &self.sets[set.index()]
    }

    /// The same states, with each pattern matching every string that starts with one of its
    /// matches, whatever its preference was.
    #[must_use]
    pub fn with_any_suffix(&self) -> Self {
        let mut nfa = self.clone();
        let label = Label::Set(nfa.intern(&self.universe.all()));
        // The set of all symbols splits no class.
        nfa.alphabet.clone_from(&self.alphabet);
        for state in self.states().filter(|&state| self.accepts(state)) {
            nfa.add_edge(state, label, state);
        }
        for pattern in &mut nfa.patterns {
            pattern.preference = Preference::Longest;
        }
        nfa
    }

    pub(crate) fn add_state(&mut self, owner: PatternId) -> NfaStateId {
        self.states.push(State {
            edges: Box::new([]),
            owner,
            accepts: false,
        });
        NfaStateId::new(self.states.len() - 1)
    }

    pub(crate) fn add_edge(&mut self, from: NfaStateId, label: Label, to: NfaStateId) {
        self.add_edges(from, &[Edge { label, to }]);
    }

    pub(crate) fn add_edges(&mut self, from: NfaStateId, added: &[Edge]) {
        for edge in added {
            match edge.label {
                Label::Look(look) if !self.looks.contains(&look) => {
                    self.looks.push(look);
                    self.alphabet.take();
                }
                _ => {}
            }
        }
        let edges = &mut self.states[from.index()].edges;
        *edges = if edges.is_empty() {
            added.into()
        } else {
            [edges, added].concat().into()
        };
    }

    pub(crate) fn intern(&mut self, set: &CharSet) -> SetId {
        if let Some(&id) = self.set_ids.get(set) {
            return id;
        }
        let id = SetId::new(self.sets.len());
        self.sets.push(set.clone());
        self.alphabet.take();
        self.set_ids.insert(set.clone(), id);
        id
    }
}

/// An automaton would be larger than the limit set for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLarge {
    /// The pattern that adds most to the size.
    pub pattern: PatternId,
    /// Whether that pattern accounts for a large share by itself. If not, the patterns are too
    /// many, or multiply each other.
    pub alone: bool,
    /// What there is too much of.
    pub limit: Limit,
}

/// The limits that a construction can run into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Nfa::MAX_PATTERN_SIZE`].
    PatternSize,
    /// [`Nfa::MAX_STATES`].
    NfaStates,
    /// The number of a DFA's states, such as [`max_states`](crate::SubsetOptions::max_states).
    DfaStates,
    /// [`max_work`](crate::SubsetOptions::max_work).
    Work,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the automaton is too large")
    }
}

impl std::error::Error for TooLarge {}
