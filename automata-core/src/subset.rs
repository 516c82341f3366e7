//! Subset construction: each DFA state stands for a set of NFA states.
//!
//! The textbook takes a closure for every state and class. A lexer's states treat most classes
//! alike, so here the edges of a state first sort the classes into groups, and each group takes
//! one closure. Sets are not sorted either: their hash ignores order, and marks compare them.
//!
//! A closure that meets an assertion cannot be finished until the next symbol is known. Such a
//! state keeps its seeds and the kind of the symbol behind, and is closed once for each kind ahead.
//! Resolving assertions into states of the NFA would instead multiply every pattern by them.

use crate::closure::Closure;
use crate::dfa::DEAD;
use crate::refinement::Refinement;
use crate::subset_store::{Limit, Subset, SubsetStore};
use crate::{Alphabet, ClassId, Dfa, DfaStateId, Label, Neighbor, Nfa, NfaStateId, TooLarge};

/// The limits and choices of [`determinize`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SubsetOptions {
    /// The most states to build: 50,000 by default.
    pub max_states: usize,
    /// The most work to do, counted in NFA states and table cells visited: 40 million by default.
    /// It bounds time and memory where the states are few but large.
    pub max_work: usize,
    /// Whether sets keep the states that only have ε-edges, as in the textbook. By default they
    /// are dropped, which merges more sets.
    pub whole_closures: bool,
}

impl Default for SubsetOptions {
    fn default() -> Self {
        Self {
            max_states: 50_000,
            max_work: 40_000_000,
            whole_closures: false,
        }
    }
}

/// A DFA, and the NFA states that each of its states stands for.
#[derive(Clone, Debug)]
pub struct Subsets {
    pub(crate) dfa: Dfa,
    pub(crate) subsets: Vec<Subset>,
}

impl Subsets {
    /// The automaton. A state accepts every pattern that matches there, in ascending order.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The automaton alone.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The states of `nfa`, which this was built from, that a DFA state stands for before a symbol
    /// of the kind `ahead`. They are in ascending order.
    pub fn members(&self, nfa: &Nfa, state: DfaStateId, ahead: Neighbor) -> Vec<NfaStateId> {
        let subset = &self.subsets[state.index()];
        let mut members = match subset.behind {
            Some(behind) => Closure::new(nfa)
                .of(&subset.states, Some((behind, ahead)))
                .to_vec(),
            None => subset.states.to_vec(),
        };
        members.sort_unstable();
        members
    }
}

/// Builds the DFA that has one entry for each list of NFA states in `entries`. States are numbered
/// in the order they are found: breadth first, and by class.
///
/// # Errors
///
/// Past a limit of `options`, naming the pattern that is most to blame.
pub fn determinize(
    nfa: &Nfa,
    entries: &[Vec<NfaStateId>],
    options: &SubsetOptions,
) -> Result<Subsets, TooLarge> {
    let mut builder = Builder::new(nfa, options);
    for seeds in entries {
        for &behind in builder.dfa.neighbors() {
            let start = builder.state_for(seeds, behind);
            builder.dfa.starts.push(start);
        }
    }
    let mut state = 0;
    while state < builder.store.len() {
        if let Err(limit) = builder.expand(state) {
            return Err(builder.store.blame(limit));
        }
        state += 1;
    }
    Ok(Subsets {
        dfa: builder.dfa,
        subsets: builder.store.into_subsets(),
    })
}

struct Builder<'n> {
    nfa: &'n Nfa,
    options: &'n SubsetOptions,
    dfa: Dfa,
    /// The classes of each of the NFA's sets.
    classes: Box<[Box<[ClassId]>]>,
    /// Whether a set keeps this NFA state.
    kept: Box<[bool]>,
    closure: Closure<'n>,
    store: SubsetStore<'n>,
    work: usize,
}

impl<'n> Builder<'n> {
    /// A visit to an NFA state costs about as much as this many table cells.
    const STATE_WORK: usize = 4;

    fn new(nfa: &'n Nfa, options: &'n SubsetOptions) -> Self {
        let alphabet = Alphabet::of(nfa);
        let reads = |edges: &[crate::Edge]| edges.iter().any(|e| matches!(e.label, Label::Set(_)));
        let kept = nfa
            .states
            .iter()
            .map(|s| options.whole_closures || s.accepts || reads(&s.edges));
        Self {
            nfa,
            options,
            classes: nfa
                .sets
                .iter()
                .map(|set| alphabet.classes_in(set).into())
                .collect(),
            dfa: Dfa::empty(
                alphabet,
                if nfa.looks.is_empty() {
                    1
                } else {
                    Neighbor::ALL.len()
                },
            ),
            kept: kept.collect(),
            closure: Closure::new(nfa),
            store: SubsetStore::new(nfa),
            work: 0,
        }
    }

    /// The state for the closure of `seeds`, which is added if it is new.
    fn state_for(&mut self, seeds: &[NfaStateId], behind: Neighbor) -> u32 {
        let closed = self.closure.of(seeds, None);
        self.work += closed.len() * Self::STATE_WORK;
        let (mut states, mut index) = (Vec::with_capacity(closed.len()), 0);
        while index < closed.len() {
            if self.kept[closed[index].index()] {
                states.push(closed[index]);
            }
            index += 1;
        }
        if self.closure.met_look {
            self.store.intern(seeds, Some(behind))
        } else if states.is_empty() {
            DEAD
        } else {
            self.store.intern(&states, None)
        }
    }

    /// Fills in the row of a state, and what it accepts.
    fn expand(&mut self, state: usize) -> Result<(), Limit> {
        let subset = self.store.get(state).clone();
        let mut row = vec![DEAD; self.dfa.alphabet.class_count()];
        match subset.behind {
            None => {
                let accepted = self.nfa.accepted_by(&subset.states);
                for _ in 0..self.dfa.sides {
                    self.dfa.push_accepts(&accepted);
                }
                self.fill(&mut row, &subset.states, None)?;
            }
            Some(behind) => {
                for &ahead in Neighbor::ALL {
                    let states = self
                        .closure
                        .of(&subset.states, Some((behind, ahead)))
                        .to_vec();
                    self.work += states.len() * Self::STATE_WORK;
                    self.dfa.push_accepts(&self.nfa.accepted_by(&states));
                    self.fill(&mut row, &states, Some(ahead))?;
                }
            }
        }
        self.dfa.next.extend_from_slice(&row);
        Ok(())
    }

    /// Sets the targets of the classes in `row`, or of those that are of the kind `only`.
    fn fill(
        &mut self,
        row: &mut [u32],
        states: &[NfaStateId],
        only: Option<Neighbor>,
    ) -> Result<(), Limit> {
        let (groups, targets) = self.group_classes(states, row.len())?;
        let sides = self.dfa.sides;
        let mut known: Box<[Option<u32>]> = vec![None; groups.count() * sides].into();
        let mut seeds = Vec::new();
        let mut class = 0;
        self.work += row.len() * 2;
        while class < row.len() {
            let group = groups.group_of[class];
            let kind = if sides == 1 {
                Neighbor::Edge
            } else {
                self.dfa.alphabet.neighbor(ClassId::new(class))
            };
            if group != 0 && (sides == 1 || only.is_none_or(|only| only == kind)) {
                row[class] = match known[group * sides + kind.index()] {
                    Some(state) => state,
                    None => {
                        seeds.clear();
                        groups.splits_of(group, |edge| seeds.push(targets[edge]));
                        seeds.reverse();
                        let state = self.state_for(&seeds, kind);
                        self.within_limits()?;
                        known[group * sides + kind.index()] = Some(state);
                        state
                    }
                };
            }
            class += 1;
        }
        Ok(())
    }

    /// Splits the classes by each edge that reads a symbol, and lists the targets of those edges.
    fn group_classes(
        &mut self,
        states: &[NfaStateId],
        width: usize,
    ) -> Result<(Refinement, Box<[NfaStateId]>), Limit> {
        let mut groups = Refinement::new(width);
        let mut targets = Vec::with_capacity(states.len());
        let (all, mut member) = (&self.nfa.states[..], 0);
        while member < states.len() {
            let (edges, mut edge) = (&*all[states[member].index()].edges, 0);
            while edge < edges.len() {
                if let Label::Set(set) = edges[edge].label {
                    targets.push(edges[edge].to);
                    groups.begin_split();
                    let (classes, mut index) = (&*self.classes[set.index()], 0);
                    while index < classes.len() {
                        groups.split_off(classes[index].index());
                        index += 1;
                    }
                    self.work += classes.len() + Self::STATE_WORK;
                    self.within_limits()?;
                }
                edge += 1;
            }
            member += 1;
        }
        Ok((groups, targets.into()))
    }

    fn within_limits(&self) -> Result<(), Limit> {
        if self.work > self.options.max_work {
            Err(Limit::Work)
        } else if self.store.len() > self.options.max_states {
            Err(Limit::States)
        } else {
            Ok(())
        }
    }
}
