//! The keywords of all modes, and which of them the table can leave to the hash.

use super::hashed::{HashedRules, hashed_keywords};
use super::perfect_hash::{Key, KeywordTable};
use crate::check::Automata;
use crate::grammar::{Grammar, RuleId, StartId};
use crate::plan::actions::{ActionId, Actions};
use std::collections::BTreeSet;

pub struct AllKeywords {
    pub by_mode: Vec<Option<HashedRules>>,
    /// The rules that the hash finds, in every spelling and in each of their modes.
    pub left_out_of_table: BTreeSet<RuleId>,
}

/// Where the table of a mode finds one of `actions`, the match may be a keyword that it lacks.
#[derive(Debug)]
pub struct LookUpAfterTable {
    pub mode: StartId,
    pub actions: BTreeSet<ActionId>,
    pub table: KeywordTable,
}

impl AllKeywords {
    pub fn new(grammar: &Grammar, automata: &Automata, actions: &Actions) -> Self {
        let of_mode = |mode| hashed_keywords(grammar, automata, actions, mode);
        let by_mode = Vec::from_iter(grammar.start_ids().map(of_mode));
        // Without a keyword, the table would wait on the contexts of the rules that it beats.
        let beats_no_context = |keywords: &&HashedRules| {
            (keywords.also_matching.iter()).all(|rule| automata.rules[rule.0].context.is_none())
        };
        let usable = Vec::from_iter(
            by_mode
                .iter()
                .map(|keywords| keywords.as_ref().filter(beats_no_context)),
        );
        let is_found = |&rule: &RuleId| {
            let is_active = |&start: &StartId| grammar.rule(rule).is_active(grammar.start(start));
            grammar.start_ids().filter(is_active).all(|mode| {
                usable[usize::from(mode.0)]
                    .and_then(|keywords| keywords.rules.get(&rule))
                    .is_some_and(|spellings| {
                        spellings.non_ascii_branches.is_empty()
                            && spellings.words.iter().all(|word| word.len() < Key::LEN)
                    })
            })
        };
        // The candidates of such a rule depend on more than the patterns that a state accepts.
        let has_lazy_context =
            (automata.rules.iter()).any(|rule| rule.is_lazy && rule.context.is_some());
        let rules = grammar.rule_ids().filter(|_| !has_lazy_context);
        Self {
            left_out_of_table: rules.filter(is_found).collect(),
            by_mode,
        }
    }

    pub fn look_ups_after_table(
        &self,
        grammar: &Grammar,
        actions: &Actions,
    ) -> Vec<LookUpAfterTable> {
        let look_up = |(mode, keywords): (StartId, &Option<HashedRules>)| {
            let keywords = keywords.as_ref()?;
            let is_left_out = |rule: &RuleId| self.left_out_of_table.contains(rule);
            let others = keywords
                .also_matching
                .iter()
                .filter(|rule| !is_left_out(rule));
            keywords
                .rules
                .keys()
                .any(is_left_out)
                .then(|| LookUpAfterTable {
                    mode,
                    actions: others.map(|&rule| actions.of(rule)).collect(),
                    table: keywords.table.clone(),
                })
        };
        grammar
            .start_ids()
            .zip(&self.by_mode)
            .filter_map(look_up)
            .collect()
    }
}
