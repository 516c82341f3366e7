//! Trailing contexts, as one DFA over all that follows a match.
//!
//! A context becomes the language of the remainders for which it holds: those that start with a
//! match of `followed_by`, and with none of `not_followed_by`. Once that is minimized, a verdict
//! that can no longer change is a single state: the dead one, or one that accepts everything.

use super::patterns::Compiled;
use crate::grammar::RuleId;
use automata_core::{
    Dfa, EntryId, Label, Neighbor, Nfa, NfaStateId, PatternId, Regex, SubsetOptions, TooLarge,
    determinize,
};
use std::collections::BTreeMap;

/// An entry of the contexts' DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ContextId(pub usize);

impl ContextId {
    pub fn entry(self) -> EntryId {
        EntryId::new(self.0)
    }
}

/// A rule that wins in a state if its trailing context holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Candidate {
    pub rule: RuleId,
    pub context: Option<ContextId>,
}

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Required,
    Forbidden,
}

/// A context's pattern in the NFA.
struct Part {
    regex: Regex,
    sign: Sign,
    /// The first rule to use it.
    rule: RuleId,
}

pub struct Contexts {
    rule_count: usize,
    /// The patterns of the NFA that come after the rules'.
    parts: Vec<Part>,
    /// The NFA states from which each context starts.
    entries: Vec<Vec<NfaStateId>>,
    ids: BTreeMap<Vec<NfaStateId>, ContextId>,
    candidates: Vec<Candidate>,
    labels: BTreeMap<Candidate, PatternId>,
}

impl Contexts {
    /// With the grammar's own states, this keeps ids within the table's sixteen bits.
    pub const MAX_STATES: usize = 10_000;

    pub fn new(rule_count: usize) -> Self {
        let candidates = (0..rule_count)
            .map(|rule| Candidate {
                rule: RuleId(rule),
                context: None,
            })
            .collect();
        Self {
            rule_count,
            parts: Vec::new(),
            entries: Vec::new(),
            ids: BTreeMap::new(),
            candidates,
            labels: BTreeMap::new(),
        }
    }

    /// Adds a rule's context, if it has one.
    pub fn add(
        &mut self,
        nfa: &mut Nfa,
        id: RuleId,
        rule: &Compiled,
    ) -> Result<Option<ContextId>, TooLarge> {
        if rule.followed_by.is_none() && rule.not_followed_by.is_none() {
            return Ok(None);
        }
        let required = (
            rule.followed_by.as_ref().unwrap_or(&Regex::Empty),
            Sign::Required,
        );
        let forbidden = rule
            .not_followed_by
            .as_ref()
            .map(|regex| (regex, Sign::Forbidden));
        let mut seeds = Vec::new();
        for (regex, sign) in [required].into_iter().chain(forbidden) {
            let pattern = match self
                .parts
                .iter()
                .position(|part| part.sign == sign && part.regex == *regex)
            {
                Some(index) => PatternId::new(self.rule_count + index),
                None => {
                    self.parts.push(Part {
                        regex: regex.clone(),
                        sign,
                        rule: id,
                    });
                    nfa.add(&regex.clone().into())?
                }
            };
            seeds.push(nfa.start(pattern));
        }
        self.candidates[id.0].context = Some(self.intern(seeds));
        Ok(self.candidates[id.0].context)
    }

    fn intern(&mut self, seeds: Vec<NfaStateId>) -> ContextId {
        *self.ids.entry(seeds).or_insert_with_key(|seeds| {
            self.entries.push(seeds.clone());
            ContextId(self.entries.len() - 1)
        })
    }

    /// The candidate for a lazy rule in a DFA state with these members. Such a rule has one end only,
    /// so a match that it would rather make further on is forbidden too.
    pub fn with_one_end(
        &mut self,
        nfa: &Nfa,
        rule: RuleId,
        context: ContextId,
        members: &[NfaStateId],
    ) -> PatternId {
        let reads = |state: NfaStateId| {
            nfa.edges(state)
                .iter()
                .any(|edge| matches!(edge.label, Label::Set(_)))
        };
        let preferred = members
            .iter()
            .filter(|&&state| nfa.owner(state) == rule.pattern() && reads(state));
        let seeds = self.entries[context.0]
            .iter()
            .chain(preferred)
            .copied()
            .collect();
        let candidate = Candidate {
            rule,
            context: Some(self.intern(seeds)),
        };
        *self.labels.entry(candidate).or_insert_with(|| {
            self.candidates.push(candidate);
            PatternId::new(self.candidates.len() - 1)
        })
    }

    /// The minimal DFA of the contexts, and what each candidate stands for.
    pub fn finish(self, nfa: &Nfa) -> Result<(Dfa, Vec<Candidate>), (RuleId, TooLarge)> {
        let part = |pattern: PatternId| {
            self.parts
                .get(pattern.index().checked_sub(self.rule_count)?)
        };
        let mut options = SubsetOptions::default();
        options.max_states = Self::MAX_STATES;
        let nfa = if self.entries.is_empty() {
            Nfa::new(nfa.universe())
        } else {
            nfa.with_any_suffix()
        };
        let subsets = determinize(&nfa, &self.entries, &options).map_err(|error| {
            (
                part(error.pattern).map_or(RuleId(error.pattern.index()), |part| part.rule),
                error,
            )
        })?;
        let is_required =
            |&pattern: &PatternId| part(pattern).is_some_and(|part| part.sign == Sign::Required);
        let verdicts = subsets.dfa().relabel(|state, _| {
            let matched = subsets.dfa().accepts(state, Neighbor::Edge);
            let holds = !matched.is_empty() && matched.iter().all(is_required);
            Vec::from_iter(holds.then_some(PatternId::new(0)))
        });
        Ok((verdicts.minimize(), self.candidates))
    }
}
