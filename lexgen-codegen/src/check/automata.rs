//! A grammar's automata, and what their states accept.

use super::contexts::{Candidate, ContextId, Contexts};
use super::patterns::{Compiled, Parts};
use super::rank::Rank;
use super::shared_rows::{RowForm, share_rows};
use super::too_large::{Part, too_large};
use crate::Diagnostic;
use crate::grammar::{Grammar, RuleId, StartId};
use automata_core::{
    CharSet, Dfa, Nfa, NfaStateId, Pattern, PatternId, Preference, Regex, SubsetOptions, TooLarge,
    determinize,
};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// A grammar's automata. Each DFA has an entry for each of its starts.
#[derive(Debug)]
pub struct Automata {
    /// The rules' patterns in order, and after them the trailing contexts'.
    pub nfa: Nfa,
    /// The result of subset construction. A state accepts the pattern of every rule that matches.
    pub dfa: Dfa,
    /// The minimal DFA. A state accepts candidates, best first, up to one that has no trailing
    /// context; [`rule_of`](Self::rule_of) says whose they are.
    pub minimal: Dfa,
    /// The trailing contexts: a DFA over all that follows a match, which accepts if one holds.
    pub(crate) contexts: Dfa,
    /// What the candidates of `minimal` stand for. The first are the rules themselves, in order.
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) rules: Vec<RuleFacts>,
    /// The groups and the closers of the rules that have any.
    pub(crate) parts: BTreeMap<RuleId, Parts>,
    /// How a table that leaves no keyword out stores each state of `minimal`, and of `contexts`.
    pub(crate) row_forms: [Vec<RowForm>; 2],
}

/// What is known of a rule once its patterns are compiled.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RuleFacts {
    /// False for a rule with a mistake, which then matches nothing.
    pub is_sound: bool,
    pub rank: Rank,
    pub is_lazy: bool,
    pub is_unbounded: bool,
    pub context: Option<ContextId>,
}

impl Automata {
    /// The rule that a candidate of [`minimal`](Self::minimal) stands for.
    pub fn rule_of(&self, candidate: PatternId) -> RuleId {
        self.candidates[candidate.index()].rule
    }

    /// The rules that a state of [`dfa`](Self::dfa) accepts, best first.
    pub fn ranked(&self, patterns: &[PatternId]) -> Vec<RuleId> {
        rank(&self.rules, patterns)
    }

    /// Those of the ranked rules that can win: up to the first that has no trailing context.
    pub(crate) fn candidate_rules(&self, patterns: &[PatternId]) -> Vec<RuleId> {
        candidate_rules(&self.rules, patterns)
    }

    /// Where the rules of a start begin in the NFA, those that `keep` refuses aside.
    pub(crate) fn entry(
        &self,
        grammar: &Grammar,
        start: StartId,
        keep: impl Fn(RuleId) -> bool,
    ) -> Vec<NfaStateId> {
        entry(grammar, &self.nfa, start, keep)
    }

    pub(super) fn build(
        grammar: &Grammar,
        mut compiled: Vec<Option<Compiled>>,
    ) -> Result<Self, Box<Diagnostic>> {
        let parts = (grammar.rule_ids().zip(&mut compiled))
            .filter_map(|(id, rule)| Some((id, rule.as_mut()?.parts.take()?)))
            .collect();
        let compiled = &compiled[..];
        let mut nfa = Nfa::new(grammar.universe);
        let rule_at_fault = |error: TooLarge| {
            let rule = RuleId(error.pattern.index());
            too_large(grammar, compiled, rule, Part::Pattern, &error)
        };
        let nothing = Pattern::from(Regex::Set(CharSet::default()));
        for rule in compiled {
            nfa.add(rule.as_ref().map_or(&nothing, |rule| &rule.pattern))
                .map_err(rule_at_fault)?;
        }
        let mut contexts = Contexts::new(compiled.len());
        let mut rules = Vec::new();
        for (id, rule) in grammar.rule_ids().zip(compiled) {
            let Some(rule) = rule else {
                rules.push(RuleFacts::default());
                continue;
            };
            let context = contexts
                .add(&mut nfa, id, rule)
                .map_err(|error| too_large(grammar, compiled, id, Part::Context, &error))?;
            rules.push(RuleFacts {
                is_sound: true,
                rank: rule.rank,
                is_lazy: rule.pattern.preference == Preference::First,
                is_unbounded: rule.pattern.regex.is_unbounded(),
                context,
            });
        }

        let entries: Vec<_> = grammar
            .start_ids()
            .map(|start| entry(grammar, &nfa, start, |_| true))
            .collect();
        let subsets =
            determinize(&nfa, &entries, &SubsetOptions::default()).map_err(rule_at_fault)?;
        let labelled = subsets.dfa().relabel(|state, ahead| {
            let label = |rule: RuleId| match rules[rule.0] {
                RuleFacts {
                    is_lazy: true,
                    context: Some(context),
                    ..
                } => {
                    contexts.with_one_end(&nfa, rule, context, &subsets.members(&nfa, state, ahead))
                }
                _ => rule.pattern(),
            };
            match subsets.dfa().accepts(state, ahead) {
                [] => Vec::new(),
                patterns => candidate_rules(&rules, patterns)
                    .into_iter()
                    .map(label)
                    .collect(),
            }
        });
        let (contexts, candidates) = contexts
            .finish(&nfa)
            .map_err(|(rule, error)| too_large(grammar, compiled, rule, Part::Context, &error))?;
        let minimal = labelled.minimize();
        Ok(Self {
            nfa,
            dfa: subsets.into_dfa(),
            row_forms: [&minimal, &contexts].map(share_rows),
            minimal,
            contexts,
            candidates,
            rules,
            parts,
        })
    }
}

fn entry(
    grammar: &Grammar,
    nfa: &Nfa,
    start: StartId,
    keep: impl Fn(RuleId) -> bool,
) -> Vec<NfaStateId> {
    let active = grammar
        .rule_ids()
        .filter(|&id| grammar.rule(id).is_active(grammar.start(start)) && keep(id));
    active.map(|id| nfa.start(id.pattern())).collect()
}

fn rank(rules: &[RuleFacts], patterns: &[PatternId]) -> Vec<RuleId> {
    let mut ranked: Vec<_> = patterns
        .iter()
        .map(|pattern| RuleId(pattern.index()))
        .collect();
    ranked.sort_by_key(|rule| Reverse(rules[rule.0].rank));
    ranked
}

fn candidate_rules(rules: &[RuleFacts], patterns: &[PatternId]) -> Vec<RuleId> {
    let mut ranked = rank(rules, patterns);
    if let Some(last) = ranked
        .iter()
        .position(|rule| rules[rule.0].context.is_none())
    {
        ranked.truncate(last + 1);
    }
    ranked
}
