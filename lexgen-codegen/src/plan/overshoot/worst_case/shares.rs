//! Putting costs down to rules.

use super::super::graph::successors;
use super::paths::reversed;
use super::{Cause, CostlyRule};
use crate::check::Automata;
use crate::grammar::RuleId;
use std::cmp::Reverse;
use std::collections::{BTreeMap, VecDeque};

/// A rule is not named if another costs so many times as much.
const NEGLIGIBLE: u64 = 8;

pub struct Shares {
    /// For each state of the minimal DFA, the rule that is nearest to a match.
    owners: Vec<Option<RuleId>>,
    steps: BTreeMap<RuleId, BTreeMap<Cause, u64>>,
}

impl Shares {
    pub fn new(automata: &Automata) -> Self {
        let dfa = &automata.minimal;
        let mut owners = Vec::from_iter(dfa.states().map(|state| {
            let mut accepted =
                (dfa.neighbors().iter()).flat_map(|&ahead| dfa.accepts(state, ahead));
            accepted.next().map(|&best| automata.rule_of(best))
        }));
        let sources = reversed(&successors(dfa, &vec![true; owners.len()]));
        let mut queue = VecDeque::from_iter((0..owners.len()).filter(|&at| owners[at].is_some()));
        while let Some(state) = queue.pop_front() {
            for &source in &sources[state] {
                if owners[source].is_none() {
                    owners[source] = owners[state];
                    queue.push_back(source);
                }
            }
        }
        Self {
            owners,
            steps: BTreeMap::new(),
        }
    }

    /// These states, by the rule that each is put down to.
    pub fn by_rule(&self, states: impl Iterator<Item = usize>) -> BTreeMap<RuleId, Vec<usize>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (rule, state) in states.filter_map(|state| Some((self.owners[state]?, state))) {
            groups.entry(rule).or_default().push(state);
        }
        groups
    }

    pub fn add(&mut self, rule: RuleId, cause: Cause, steps: u64) {
        let causes = self.steps.entry(rule).or_default();
        *causes.entry(cause).or_default() += steps;
    }

    pub fn costliest(self) -> Vec<CostlyRule> {
        let mut rules = Vec::from_iter(self.steps.into_iter().filter_map(|(rule, causes)| {
            Some(CostlyRule {
                rule,
                steps_a_byte: causes.values().sum(),
                cause: *causes.iter().max_by_key(|&(_, steps)| steps)?.0,
            })
        }));
        rules.sort_by_key(|rule| Reverse(rule.steps_a_byte));
        let most = rules.first().map_or(0, |rule| rule.steps_a_byte);
        rules.retain(|rule| rule.steps_a_byte * NEGLIGIBLE > most);
        rules
    }
}
