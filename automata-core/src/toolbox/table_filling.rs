//! Minimization by table filling.
//!
//! Pass 0 marks the pairs of states that accept differently. Each later pass marks the pairs that
//! some symbol takes to a pair marked earlier. What is left unmarked is equivalent.

use super::TOO_LARGE;
use crate::rows::DEAD;
use crate::{Dfa, DfaStateId, TooLarge};

/// For each pair of states of a DFA, whether some string tells them apart.
#[derive(Clone, Debug)]
pub struct PairTable<'d> {
    dfa: &'d Dfa,
    /// A triangle: the pair `p < q` is at `marks[q][p]`. The last row is the implicit dead state's.
    marks: Vec<Vec<Option<u16>>>,
}

impl<'d> PairTable<'d> {
    /// The most states of a DFA whose table is filled: it has a cell for every pair.
    pub const MAX_STATES: usize = 2_048;

    /// Fills the table.
    ///
    /// # Errors
    ///
    /// Past [`MAX_STATES`](Self::MAX_STATES).
    pub fn new(dfa: &'d Dfa) -> Result<Self, TooLarge> {
        let dead = dfa.state_count();
        if dead > Self::MAX_STATES {
            return Err(TOO_LARGE);
        }
        let (nothing, nowhere) = (
            vec![0; dfa.neighbor_count],
            vec![DEAD; dfa.alphabet.class_count()],
        );
        let verdicts = |state| {
            if state == dead {
                &nothing
            } else {
                dfa.verdicts(state)
            }
        };
        let rows = Vec::from_iter((0..dead).map(|state| dfa.cells(state)).chain([nowhere]));
        let targets = |state: usize| rows[state].iter().map(|&target| dead.min(target as usize));

        let mut table = Self {
            dfa,
            marks: (0..=dead).map(|q| vec![None; q]).collect(),
        };
        let mut open: Vec<_> = (0..=dead)
            .flat_map(|q| (0..q).map(move |p| (p, q)))
            .collect();
        for pass in 0.. {
            let differs = |&mut (p, q): &mut (usize, usize)| match pass {
                0 => verdicts(p) != verdicts(q),
                _ => targets(p)
                    .zip(targets(q))
                    .any(|(p, q)| table.mark(p, q).is_some()),
            };
            let marked: Vec<_> = open.extract_if(.., differs).collect();
            if marked.is_empty() {
                break;
            }
            for (p, q) in marked {
                table.marks[q][p] = Some(pass);
            }
        }
        Ok(table)
    }

    /// The pass that marked a pair, which is the length of the shortest string that tells the two
    /// states apart; or `None` if they are equivalent.
    pub fn marked_in(&self, p: DfaStateId, q: DfaStateId) -> Option<usize> {
        self.mark(p.index(), q.index()).map(usize::from)
    }

    /// What [`Dfa::minimize`] returns, found by merging the unmarked pairs.
    pub fn minimal_dfa(&self) -> Dfa {
        let dead = self.dfa.state_count();
        let block = |state: usize| match self.mark(state, dead) {
            None => DEAD,
            Some(_) => self.marks[state]
                .iter()
                .position(Option::is_none)
                .unwrap_or(state) as u32,
        };
        self.dfa.quotient(&Vec::from_iter((0..dead).map(block)))
    }

    fn mark(&self, p: usize, q: usize) -> Option<u16> {
        if p == q {
            None
        } else {
            self.marks[p.max(q)][p.min(q)]
        }
    }
}
