//! The sets of NFA states that subset construction has met, each stored once.

use crate::{Neighbor, Nfa, NfaStateId, PatternId, Preference, TooLarge};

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
        let mut candidate = self.buckets[hash as usize % self.buckets.len()];
        while let Some(index) = candidate {
            let subset = &self.subsets[index as usize];
            if subset.hash == hash
                && subset.behind == behind
                && self.is_same(&subset.states, states)
            {
                return index;
            }
            candidate = subset.chain;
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

    /// Finds the pattern that takes the most distinct forms among the sets so far. That is the
    /// number of states which it would need by itself, so a neighbor that merely appears in every
    /// set is not blamed.
    pub fn blame(&self) -> TooLarge {
        let states = &self.nfa.states[..];
        let mut forms = vec![Vec::new(); self.nfa.patterns.len()];
        // Breaks ties, for a pattern whose few sets are huge.
        let mut weight = vec![0usize; forms.len()].into_boxed_slice();
        for subset in &self.subsets {
            // The members of one pattern are adjacent, since no edge leaves a pattern.
            let (members, mut index) = (&*subset.states, 0);
            while index < members.len() {
                let (owner, mut hash) = (states[members[index].index()].owner.index(), 0);
                while index < members.len() && states[members[index].index()].owner.index() == owner
                {
                    hash ^= scatter(members[index]);
                    weight[owner] += 1;
                    index += 1;
                }
                if forms[owner].last() != Some(&hash) {
                    forms[owner].push(hash);
                }
            }
        }
        let distinct = forms.into_iter().map(|mut hashes| {
            hashes.sort_unstable();
            hashes.dedup();
            hashes.len()
        });
        let scores: Vec<(usize, usize)> = distinct.zip(weight).collect();
        let worst = (0..scores.len())
            .rev()
            .max_by_key(|&pattern| scores[pattern])
            .unwrap_or(0);
        let alone = scores
            .get(worst)
            .is_some_and(|score| score.0 * 4 >= self.subsets.len());
        TooLarge {
            pattern: PatternId::new(worst),
            alone,
        }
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
