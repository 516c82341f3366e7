//! Subset construction: each DFA state stands for a set of NFA states.
//!
//! The textbook takes a closure for every state and class. A lexer's states treat most classes
//! alike, so here the edges of a state first cut the classes into pieces and sort those into groups,
//! and each group takes one closure. A large closure is taken once, however many states lead to it.
//! Sets are not sorted either: their hash ignores order, and marks compare them.
//!
//! A closure that meets an assertion cannot be finished until the next symbol is known. Such a
//! state keeps its seeds and the kind of the symbol behind, and is closed once for each kind ahead.
//! Resolving assertions into states of the NFA would instead multiply every pattern by them.

use crate::closure::Closure;
use crate::pieces::{ClassRange, Pieces};
use crate::refinement::Refinement;
use crate::rows::{DEAD, Transition};
use crate::subset_store::{Subset, SubsetStore};
use crate::{
    Alphabet, ClassId, Dfa, DfaStateId, Label, Limit, Neighbor, Nfa, NfaStateId, SetId, TooLarge,
};
use std::collections::BTreeMap;

/// The limits and choices of [`determinize`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SubsetOptions {
    /// The most states to build: 50,000 by default.
    pub max_states: usize,
    /// The most work to do, counted in NFA states and ranges of classes visited: 40 million by default.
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
    /// The classes of each of the NFA's sets, as ranges.
    classes: Box<[Box<[ClassRange]>]>,
    pieces: Pieces,
    /// The states for the seeds whose closures are large, by the kind of symbol behind.
    large: [BTreeMap<Box<[NfaStateId]>, u32>; Neighbor::ALL.len()],
    /// Whether any of those seeds ends with this NFA state, which spares most look-ups.
    ends_large: Box<[bool]>,
    /// Whether a set keeps this NFA state.
    kept: Box<[bool]>,
    closure: Closure<'n>,
    store: SubsetStore<'n>,
    work: usize,
}

impl<'n> Builder<'n> {
    /// A visit to an NFA state costs about as much as this many ranges of classes.
    const STATE_WORK: usize = 4;

    /// A closure is worth keeping if it adds this many states to twice its seeds.
    const LARGE: usize = 64;

    fn new(nfa: &'n Nfa, options: &'n SubsetOptions) -> Self {
        let alphabet = Alphabet::of(nfa);
        let reads = |edges: &[crate::Edge]| edges.iter().any(|e| matches!(e.label, Label::Set(_)));
        let kept = nfa
            .states
            .iter()
            .map(|s| options.whole_closures || s.accepts || reads(&s.edges));
        let neighbor_count = if nfa.looks.is_empty() {
            1
        } else {
            Neighbor::ALL.len()
        };
        // A piece must hold one kind of symbol, where assertions can tell.
        let starts_kind = |class: &ClassId| {
            let before = ClassId(class.0.saturating_sub(1));
            neighbor_count > 1 && alphabet.neighbor(*class) != alphabet.neighbor(before)
        };
        Self {
            nfa,
            options,
            classes: nfa
                .sets
                .iter()
                .map(|set| alphabet.class_ranges(set).into())
                .collect(),
            pieces: Pieces::new(
                alphabet.class_count(),
                alphabet.classes().filter(starts_kind),
            ),
            large: Default::default(),
            ends_large: vec![false; nfa.states.len()].into(),
            dfa: Dfa::empty(alphabet, neighbor_count),
            kept: kept.collect(),
            closure: Closure::new(nfa),
            store: SubsetStore::new(nfa),
            work: 0,
        }
    }

    /// The state for the closure of `seeds`, which is added if it is new.
    fn state_for(&mut self, seeds: &[NfaStateId], behind: Neighbor) -> u32 {
        let [.., last] = seeds else {
            return DEAD;
        };
        if self.ends_large[last.index()]
            && let Some(&state) = self.large[behind.index()].get(seeds)
        {
            self.work += seeds.len() * Self::STATE_WORK;
            return state;
        }
        let closed = self.closure.of(seeds, None);
        let is_large = closed.len() > 2 * seeds.len() + Self::LARGE;
        self.work += closed.len() * Self::STATE_WORK;
        let (mut states, mut index) = (Vec::with_capacity(closed.len()), 0);
        while index < closed.len() {
            if self.kept[closed[index].index()] {
                states.push(closed[index]);
            }
            index += 1;
        }
        let state = if self.closure.met_look {
            self.store.intern(seeds, Some(behind))
        } else if states.is_empty() {
            DEAD
        } else {
            self.store.intern(&states, None)
        };
        if is_large {
            self.ends_large[last.index()] = true;
            self.large[behind.index()].insert(seeds.into(), state);
        }
        state
    }

    /// Fills in the row of a state, and what it accepts.
    fn expand(&mut self, state: usize) -> Result<(), Limit> {
        let subset = self.store.get(state).clone();
        let mut row = Vec::new();
        match subset.behind {
            None => {
                let accepted = self.nfa.accepted_by(&subset.states);
                for _ in 0..self.dfa.neighbor_count {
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
                row.sort_by_key(|transition| transition.first);
            }
        }
        self.dfa.rows.push(&row);
        Ok(())
    }

    /// Adds to `row` the transitions on all classes, or on those that are of the kind `only`.
    fn fill(
        &mut self,
        row: &mut Vec<Transition>,
        states: &[NfaStateId],
        only: Option<Neighbor>,
    ) -> Result<(), Limit> {
        let (sets, targets) = self.reading_edges(states);
        let (bounds, groups) = self.group_classes(&sets)?;
        let neighbor_count = self.dfa.neighbor_count;
        let mut known: Box<[Option<u32>]> = vec![None; groups.count() * neighbor_count].into();
        let (mut seeds, mut piece) = (Vec::new(), 0);
        while piece + 1 < bounds.len() {
            let (group, first, end) = (groups.group_of[piece], bounds[piece], bounds[piece + 1]);
            let kind = if neighbor_count == 1 {
                Neighbor::Edge
            } else {
                self.dfa.alphabet.neighbor(ClassId(first))
            };
            if group != 0 && (neighbor_count == 1 || only.is_none_or(|only| only == kind)) {
                let target = match known[group * neighbor_count + kind.index()] {
                    Some(state) => state,
                    None => {
                        seeds.clear();
                        groups.splits_of(group, |edge| seeds.push(targets[edge]));
                        seeds.reverse();
                        let state = self.state_for(&seeds, kind);
                        self.within_limits()?;
                        known[group * neighbor_count + kind.index()] = Some(state);
                        state
                    }
                };
                row.push(Transition { first, end, target });
            }
            piece += 1;
        }
        Ok(())
    }

    /// The set and the target of each edge that reads a symbol.
    fn reading_edges(&self, states: &[NfaStateId]) -> (Box<[SetId]>, Box<[NfaStateId]>) {
        let mut sets = Vec::with_capacity(states.len());
        let mut targets = Vec::with_capacity(states.len());
        let (all, mut member) = (&self.nfa.states[..], 0);
        while member < states.len() {
            let (edges, mut edge) = (&*all[states[member].index()].edges, 0);
            while edge < edges.len() {
                if let Label::Set(set) = edges[edge].label {
                    sets.push(set);
                    targets.push(edges[edge].to);
                }
                edge += 1;
            }
            member += 1;
        }
        (sets.into(), targets.into())
    }

    /// Cuts the classes where any of the sets begins or ends, and splits those pieces by each set.
    fn group_classes(&mut self, sets: &[SetId]) -> Result<(Box<[u32]>, Refinement), Limit> {
        let mut edge = 0;
        while edge < sets.len() {
            self.pieces.cut(&self.classes[sets[edge].index()]);
            edge += 1;
        }
        let bounds = self.pieces.finish();
        self.work += 2 * (bounds.len() - 1);
        let mut groups = Refinement::new(bounds.len() - 1);
        edge = 0;
        while edge < sets.len() {
            groups.begin_split();
            let (ranges, mut range) = (&*self.classes[sets[edge].index()], 0);
            while range < ranges.len() {
                let (mut piece, end) = self.pieces.of(ranges[range]);
                self.work += end - piece;
                while piece < end {
                    groups.split_off(piece);
                    piece += 1;
                }
                range += 1;
            }
            self.work += Self::STATE_WORK;
            self.within_limits()?;
            edge += 1;
        }
        Ok((bounds, groups))
    }

    fn within_limits(&self) -> Result<(), Limit> {
        if self.work > self.options.max_work {
            Err(Limit::Work)
        } else if self.store.len() > self.options.max_states {
            Err(Limit::DfaStates)
        } else {
            Ok(())
        }
    }
}
