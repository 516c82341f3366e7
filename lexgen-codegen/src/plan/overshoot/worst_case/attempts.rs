//! What attempts cost after their last match.

use super::super::graph::successors;
use super::super::groups;
use super::super::{is_search, may_fail, overshooting_states};
use super::meetings::{late_joiners, latest_meeting};
use super::paths::{entrances, heaviest, members, most_side_by_side, reached};
use super::{Cause, Contexts, SHORT, STEPS_A_CARRIED_STATE, Shares};
use crate::check::{Automata, RowForm};
use automata_core::{Dfa, DfaStateId};
use std::ops::Range;

pub struct Attempts<'a> {
    automata: &'a Automata,
    /// The edges on which an attempt may gain no match.
    edges: Vec<Vec<usize>>,
    /// The states that can overshoot, with the matches that they start from.
    overshooting: Vec<bool>,
    /// The states that an attempt can be in past a match, with a bound on how far it goes on.
    bounded: Vec<bool>,
    /// Those without a bound.
    unbounded: Vec<bool>,
    /// The classes on which each of the latter is entered.
    entrances: Vec<Vec<Range<usize>>>,
    /// The most of them that can be carried at one offset.
    pub most_at_one_offset: u64,
}

impl<'a> Attempts<'a> {
    pub fn new(automata: &'a Automata, contexts: &Contexts<'_>) -> Self {
        let dfa = &automata.minimal;
        let failing = Vec::from_iter(dfa.states().map(|state| may_fail(automata, dfa, state)));
        let edges = successors(dfa, &failing);
        let mut after_match = vec![false; edges.len()];
        for state in dfa.states().filter(|&state| can_match(dfa, state)) {
            for &next in &edges[state.index()] {
                after_match[next] = true;
            }
        }
        let past_match = reached(&edges, |state| after_match[state]);
        let overshooting = overshooting_states(automata, dfa, |id| contexts.is_unbounded(id));
        let both = || past_match.iter().zip(&overshooting);
        let unbounded = Vec::from_iter(both().map(|(&past, &far)| past && far));
        let entrances = entrances(dfa, &overshooting, &unbounded);
        Self {
            automata,
            edges,
            bounded: both().map(|(&past, &far)| past && !far).collect(),
            overshooting,
            unbounded,
            most_at_one_offset: most_side_by_side(&entrances, |_| 1),
            entrances,
        }
    }

    /// Nothing is remembered of these states, so every attempt may take the longest way through them.
    pub fn bounded_cost(&self, weights: &[u64], shares: &mut Shares) -> u64 {
        let paths = heaviest(&self.edges, |state| weights[state]);
        let mut most = 0;
        for (rule, states) in shares.by_rule(members(&self.bounded)) {
            let longest = states.iter().filter_map(|&state| paths[state]).max();
            let longest = longest.unwrap_or(0);
            // A rule that only shares the start of a long path is not behind it.
            let own = states.iter().map(|&state| weights[state]).sum();
            shares.add(rule, Cause::BoundedOvershoot, longest.min(own));
            most = most.max(longest);
        }
        most
    }

    pub fn unbounded_cost(&self, weights: &[u64], shares: &mut Shares) -> u64 {
        let Some(heaviest) = members(&self.unbounded).map(|state| weights[state]).max() else {
            return 0;
        };
        // Attempts that start a byte apart, and all fail at one place before they are remembered.
        let unremembered = SHORT / 2 * heaviest;
        let remembered = (self.searches_if_nothing_is_carried()).map_or_else(
            || self.carried_cost(weights, heaviest),
            |searches| searches * heaviest,
        );
        let cost = unremembered + remembered;
        let total: u64 = members(&self.unbounded).map(|state| weights[state]).sum();
        for (rule, states) in shares.by_rule(members(&self.unbounded)) {
            let own: u64 = states.iter().map(|&state| weights[state]).sum();
            let share = u128::from(cost) * u128::from(own) / u128::from(total);
            shares.add(rule, Cause::UnboundedOvershoot, (share as u64).max(1));
        }
        cost
    }

    /// The runtime notes a search only if it is entered soon after the match, and stops where the
    /// others have. Any other overshoot is carried, so this counts searches only if there is no other.
    fn searches_if_nothing_is_carried(&self) -> Option<u64> {
        let (automata, dfa) = (self.automata, &self.automata.minimal);
        let searches = Vec::from_iter(dfa.states().map(|state| {
            self.unbounded[state.index()]
                && matches!(automata.row_forms[0][state.index()], RowForm::Full)
                && is_search(automata, dfa, state)
        }));
        let mut openers = self.edges.clone();
        members(&searches).for_each(|state| openers[state].clear());
        let lengths = heaviest(&openers, |_| 1);
        let is_soon_in_a_search = |state: DfaStateId| {
            lengths[state.index()].is_some_and(|length| length <= SHORT)
                && !self.unbounded[state.index()]
        };
        let is_last_match = |&at: &DfaStateId| self.overshooting[at.index()] && can_match(dfa, at);
        let mut last_matches = dfa.states().filter(is_last_match);
        let inside = reached(&self.edges, |state| searches[state]);
        let inside = dfa.states().filter(|state| inside[state.index()]);
        let mut going_on = inside.map(|state| classes_that_go_on(dfa, state));
        let first = going_on.next()?;
        (last_matches.all(is_soon_in_a_search) && going_on.all(|classes| classes == first))
            .then(|| members(&searches).count() as u64)
    }

    /// The greatest of three costs, each of which has its own worst input.
    fn carried_cost(&self, weights: &[u64], heaviest: u64) -> u64 {
        let side_by_side = most_side_by_side(&self.entrances, |state| weights[state]);
        // Only those of an attempt's group are stepped again for its checks.
        let compared = side_by_side.min(self.most_compared(weights));
        let stepping = (STEPS_A_CARRIED_STATE - 1) * side_by_side + compared;
        // The carried states wait ahead by a stretch that every attempt has to cross. It grows with
        // the distance at which attempts meet, up to a limit set by all the states that can overshoot.
        let dfa = &self.automata.minimal;
        let matches = Vec::from_iter(dfa.states().map(|state| can_match(dfa, state)));
        if let Some(distance) = latest_meeting(dfa, &matches, &self.unbounded) {
            return stepping.max(distance * heaviest);
        }
        let stretch = members(&self.overshooting).map(|state| weights[state]);
        // An attempt that meets them beyond that stretch reads on in proportion to its group.
        let late_meetings = compared * late_joiners(dfa, &self.overshooting, &self.unbounded);
        stepping.max(stretch.sum()).max(late_meetings)
    }

    /// The largest group, and the carried states that are in none.
    fn most_compared(&self, weights: &[u64]) -> u64 {
        let groups = groups(&self.automata.minimal, &self.unbounded);
        let mut sizes = vec![0; groups.len()];
        for (group, weight) in groups.iter().zip(weights) {
            group.iter().for_each(|&group| sizes[group] += weight);
        }
        // The table's numbers for them wrap.
        let sharing = sizes
            .iter()
            .filter(|&&size| size > 0)
            .count()
            .div_ceil(u8::MAX.into()) as u64;
        let in_none = |state: usize| weights[state] * u64::from(groups[state].is_none());
        sharing * sizes.iter().max().unwrap_or(&0) + most_side_by_side(&self.entrances, in_none)
    }
}

fn can_match(dfa: &Dfa, state: DfaStateId) -> bool {
    (dfa.neighbors().iter()).any(|&ahead| !dfa.accepts(state, ahead).is_empty())
}

fn classes_that_go_on(dfa: &Dfa, state: DfaStateId) -> Vec<Range<usize>> {
    let (mut ranges, mut classes) = (Vec::new(), Vec::<Range<usize>>::new());
    dfa.transitions(state, &mut ranges);
    for (first, len, _) in ranges {
        match classes.last_mut() {
            Some(last) if last.end == first.index() => last.end += len,
            _ => classes.push(first.index()..first.index() + len),
        }
    }
    classes
}
