//! Minimization by rounds of partition refinement, after Moore.
//!
//! After round `k`, two states share a block if no string of up to `k` symbols parts them. There
//! can be as many rounds as states, which is why [`Dfa::minimize`] uses Hopcroft's algorithm.

use crate::rows::DEAD;
use crate::{Dfa, DfaStateId};
use std::collections::BTreeMap;

/// The live states of a DFA, in blocks. A dead state is in none: like a missing transition, it
/// differs from every live state from the outset.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    block_of: Vec<u32>,
}

impl Partition {
    /// The blocks, each ascending, in the order of their first states.
    pub fn blocks(&self) -> Vec<Vec<DfaStateId>> {
        let mut blocks: Vec<Vec<DfaStateId>> = Vec::new();
        for (state, &block) in self
            .block_of
            .iter()
            .enumerate()
            .filter(|&(_, &b)| b != DEAD)
        {
            blocks.resize(blocks.len().max(block as usize + 1), Vec::new());
            blocks[block as usize].push(DfaStateId::new(state));
        }
        blocks
    }

    /// A block for each distinct key. A state with no key is left out.
    fn by<K: Ord>(keys: impl Iterator<Item = Option<K>>) -> Self {
        let mut blocks = BTreeMap::new();
        let mut block = |key| {
            let fresh = blocks.len() as u32;
            *blocks.entry(key).or_insert(fresh)
        };
        Self {
            block_of: keys.map(|key| key.map_or(DEAD, &mut block)).collect(),
        }
    }

    /// Keeps two states together if they were, and each symbol takes them into one block.
    fn refined(&self, dfa: &Dfa) -> Self {
        let block = |&state: &u32| self.block_of.get(state as usize).copied().unwrap_or(DEAD);
        Self::by(self.block_of.iter().enumerate().map(|(state, &own)| {
            (own != DEAD).then(|| (own, Vec::from_iter(dfa.cells(state).iter().map(block))))
        }))
    }
}

impl Dfa {
    /// The partition by what each state accepts, then the partition after each round that splits a
    /// block. The blocks of the last are the equivalent states.
    pub fn partition_rounds(&self) -> impl Iterator<Item = Partition> {
        let live = self.live().into_iter().enumerate();
        let first = Partition::by(live.map(|(state, live)| live.then(|| self.verdicts(state))));
        std::iter::successors(Some(first), |before| {
            Some(before.refined(self)).filter(|after| after != before)
        })
    }

    /// What [`minimize`](Self::minimize) returns, found by
    /// [`partition_rounds`](Self::partition_rounds).
    #[must_use]
    pub fn minimize_by_rounds(&self) -> Self {
        let last = self.partition_rounds().last();
        self.quotient(&last.expect("there is always a first partition").block_of)
    }
}
