//! What trailing contexts cost.

use super::super::always_holds;
use super::super::graph::successors;
use super::paths::{entrances, heaviest, members, most_side_by_side};
use super::{Cause, SHORT, STEPS_A_CARRIED_STATE, Shares};
use crate::check::{Automata, ContextId};
use crate::grammar::RuleId;
use std::collections::BTreeMap;

pub struct Contexts<'a> {
    automata: &'a Automata,
    /// For each state of the contexts' DFA, the most symbols that decide it, if there is a most.
    depths: Vec<Option<u64>>,
    /// The most that a context reads after it has left the states that are carried.
    longest_tail: u64,
    /// The most of their states that can be carried at one offset.
    pub most_at_one_offset: u64,
}

impl<'a> Contexts<'a> {
    pub fn new(automata: &'a Automata) -> Self {
        let dfa = &automata.contexts;
        let undecided = Vec::from_iter(dfa.states().map(|state| !always_holds(dfa, state)));
        let edges = successors(dfa, &undecided);
        let depths = heaviest(&edges, |_| 1);
        let unbounded = Vec::from_iter(depths.iter().map(Option::is_none));
        let tails = members(&unbounded).flat_map(|state| &edges[state]);
        Self {
            automata,
            longest_tail: tails.filter_map(|&next| depths[next]).max().unwrap_or(0),
            most_at_one_offset: most_side_by_side(&entrances(dfa, &unbounded, &unbounded), |_| 1),
            depths,
        }
    }

    fn depth(&self, context: ContextId) -> Option<u64> {
        let dfa = &self.automata.contexts;
        (dfa.neighbors().iter())
            .filter_map(|&behind| dfa.start(context.entry(), behind))
            .try_fold(0, |most, start| Some(self.depths[start.index()]?.max(most)))
    }

    pub fn is_unbounded(&self, context: ContextId) -> bool {
        self.depth(context).is_none()
    }

    /// For each state of the minimal DFA, the steps to enter it and to ask its contexts.
    pub fn state_weights(&self, carried: u64, shares: &mut Shares) -> Vec<u64> {
        // The more states are carried, the further a context reads before it is checked against them.
        let far = SHORT + self.longest_tail + 2 * carried;
        let mut by_rule = BTreeMap::<RuleId, u64>::new();
        let costs = Vec::from_iter(self.automata.candidates.iter().map(|candidate| {
            let Some(context) = candidate.context else {
                return 0;
            };
            let cost = self.depth(context).unwrap_or(far);
            let most = by_rule.entry(candidate.rule).or_default();
            *most = cost.max(*most);
            cost
        }));
        for (rule, steps) in by_rule {
            shares.add(rule, Cause::TrailingContext, steps);
        }
        let dfa = &self.automata.minimal;
        let weight = |state| {
            let asked = dfa.neighbors().iter().map(|&ahead| {
                let candidates = dfa.accepts(state, ahead).iter();
                candidates.map(|id| costs[id.index()]).sum::<u64>()
            });
            1 + asked.max().unwrap_or(0)
        };
        dfa.states().map(weight).collect()
    }

    /// Each pair of a context's state and an offset is new once. But for each byte up to where it
    /// meets a carried state, a context reads on in proportion to all that are `carried`.
    pub fn meeting_cost(&self, carried: u64, shares: &mut Shares) -> u64 {
        let cost = STEPS_A_CARRIED_STATE * carried * self.most_at_one_offset;
        let is_far = |context| self.is_unbounded(context);
        let candidates = self.automata.candidates.iter();
        let far = Vec::from_iter(candidates.filter(|one| one.context.is_some_and(is_far)));
        for candidate in &far {
            let share = cost.div_ceil(far.len() as u64);
            shares.add(candidate.rule, Cause::TrailingContext, share);
        }
        cost
    }
}
