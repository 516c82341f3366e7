//! The sets of NFA states that subset construction has met, each stored once.

use crate::{Limit, Neighbor, Nfa, NfaStateId, PatternId, Preference, TooLarge};

#[derive(Clone, Debug)]
pub(crate) struct Subset {
    /// A closure; or, where `behind` is set, the seeds of one that waits on an assertion.
    pub states: Box<[NfaStateId]>,
    pub behind: Option<Neighbor>,
    hash: u64,
    /// The next subset in the same bucket.
    chain: Option<u32>,
}

/// A hash table of subsets. The order of members counts only among those of lazy patterns.
pub(crate) struct SubsetStore<'n> {
    nfa: &'n Nfa,
    subsets: Vec<Subset>,
    buckets: Box<[Option<u32>]>,
    /// `marks[state] == round` for the members of the set being looked up.
    marks: Box<[usize]>,
    round: usize,
    has_lazy_pattern: bool,
}

impl<'n> SubsetStore<'n> {
    pub fn new(nfa: &'n Nfa) -> Self {
        Self {
            nfa,
            subsets: Vec::new(),
            buckets: vec![None; 64].into(),
            marks: vec![0; nfa.states.len()].into(),
            round: 0,
            has_lazy_pattern: nfa
                .patterns
                .iter()
                .any(|p| p.preference == Preference::First),
        }
    }

    pub fn len(&self) -> usize {
        self.subsets.len()
    }

    pub fn get(&self, index: usize) -> &Subset {
        &self.subsets[index]
    }

    pub fn into_subsets(self) -> Vec<Subset> {
        self.subsets
    }

    /// The index of this set, which is added if it is new.
    pub fn intern(&mut self, states: &[NfaStateId], behind: Option<Neighbor>) -> u32 {
        self.round += 1;
        let (mut hash, mut index) = (0u64, 0);
        while index < states.len() {
            self.marks[states[index].index()] = self.round;
            hash ^= scatter(states[index]);
            index += 1;
        }
        let mut next_in_chain = self.buckets[hash as usize % self.buckets.len()];
        while let Some(index) = next_in_chain {
            let subset = &self.subsets[index as usize];
            if subset.hash == hash
                && subset.behind == behind
                && self.is_same(&subset.states, states)
            {
                return index;
            }
            next_in_chain = subset.chain;
        }
        self.subsets.push(Subset {
            states: states.into(),
            behind,
            hash,
            chain: None,
        });
        let added = self.subsets.len() - 1;
        if added < self.buckets.len() {
            self.link(added);
        } else {
            self.buckets = vec![None; added * 4].into();
            (0..=added).for_each(|index| self.link(index));
        }
        added as u32
    }

    fn link(&mut self, index: usize) {
        let subset = &mut self.subsets[index];
        let bucket = subset.hash as usize % self.buckets.len();
        subset.chain = self.buckets[bucket].replace(index as u32);
    }

    fn is_same(&self, stored: &[NfaStateId], marked: &[NfaStateId]) -> bool {
        let mut index = 0;
        while index < stored.len() && self.marks[stored[index].index()] == self.round {
            index += 1;
        }
        if index < stored.len() || stored.len() != marked.len() {
            return false;
        }
        let is_lazy = |state: &&NfaStateId| {
            self.nfa.patterns[self.nfa.owner(**state).index()].preference == Preference::First
        };
        !self.has_lazy_pattern
            || stored == marked
            || stored
                .iter()
                .filter(is_lazy)
                .eq(marked.iter().filter(is_lazy))
    }

    /// Finds the pattern that would cost most by itself, judging by the distinct forms that it
    /// takes among the sets so far. A neighbor that merely appears in every set is not blamed.
    pub fn blame(&self, limit: Limit) -> TooLarge {
        let forms = self.forms();
        let worst = |costs: Vec<usize>, total: usize| {
            let pattern = (0..costs.len()).rev().max_by_key(|&pattern| costs[pattern]);
            TooLarge {
                pattern: PatternId::new(pattern.unwrap_or(0)),
                alone: pattern.is_some_and(|pattern| costs[pattern] * 4 >= total),
                limit,
            }
        };
        let members = |forms: &Vec<(u64, usize)>| forms.iter().map(|form| form.1).sum();
        let all_members = self.subsets.iter().map(|subset| subset.states.len()).sum();
        let heaviest = worst(forms.iter().map(members).collect(), all_members);
        if limit == Limit::Work && heaviest.alone {
            return heaviest;
        }
        worst(forms.iter().map(Vec::len).collect(), self.subsets.len())
    }

    /// For each pattern, the hash and the size of each distinct share that it has in a set.
    fn forms(&self) -> Vec<Vec<(u64, usize)>> {
        let states = &self.nfa.states[..];
        let mut forms = vec![Vec::new(); self.nfa.patterns.len()];
        for subset in &self.subsets {
            // The members of one pattern are adjacent, since no edge leaves a pattern.
            let (members, mut index) = (&*subset.states, 0);
            while index < members.len() {
                let (owner, first) = (states[members[index].index()].owner.index(), index);
                let mut hash = 0;
                while index < members.len() && states[members[index].index()].owner.index() == owner
                {
                    hash ^= scatter(members[index]);
                    index += 1;
                }
                if forms[owner].last() != Some(&(hash, index - first)) {
                    forms[owner].push((hash, index - first));
                }
            }
        }
        for forms in &mut forms {
            forms.sort_unstable_by_key(|form| form.0);
            forms.dedup();
        }
        forms
    }
}

/// A hash of one state, good enough that the exclusive or of several is a hash of their set.
#[inline(always)]
fn scatter(state: NfaStateId) -> u64 {
    const ODD: u128 = 0x9E37_79B9_7F4A_7C15;
    let once = ((state.0 as u128 + 1) * ODD) as u64;
    let twice = (once ^ (once >> 29)) as u128 * ODD;
    (twice >> 64) as u64 ^ twice as u64
}
