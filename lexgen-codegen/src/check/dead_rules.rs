//! Rules that can never win.
//!
//! Each state of the DFA lists the rules that match the inputs leading to it. A rule is dead exactly
//! when, in every such list, a rule without a trailing context ranks above it.

use super::automata::Automata;
use super::examples::{Examples, quote};
use super::rank::Rank;
use crate::diagnostic::list;
use crate::grammar::{Grammar, Priority, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{DfaStateId, Neighbor, PatternId};
use std::collections::{BTreeMap, BTreeSet};

/// How many of a group's dead rules a message names.
const NAMED: usize = 3;

const UNMATCHABLE: &str =
    "look for a class with nothing in it, or an assertion that cannot hold where it stands";

/// Reports the dead rules, and returns them.
pub fn report(
    grammar: &Grammar,
    automata: &Automata,
    errors: &mut Vec<Diagnostic>,
) -> BTreeSet<RuleId> {
    let mut wins = vec![false; grammar.rules.len()];
    for state in automata.minimal.states() {
        for &ahead in automata.minimal.neighbors() {
            for &candidate in automata.minimal.accepts(state, ahead) {
                wins[automata.rule_of(candidate).0] = true;
            }
        }
    }
    let is_dead = |&id: &RuleId| {
        automata.rules[id.0].is_sound
            && grammar.rule(id).unmatched.is_none()
            && (!wins[id.0] || never_holds(automata, id))
    };
    let dead: BTreeSet<RuleId> = grammar.rule_ids().filter(is_dead).collect();
    if dead.is_empty() {
        return dead;
    }

    let examples = Examples::new(&automata.dfa);
    let mut losses: BTreeMap<RuleId, Vec<Loss>> = BTreeMap::new();
    let mut pairs = BTreeSet::new();
    let mut sets_with = vec![Vec::new(); grammar.rules.len()];
    for &(patterns, state) in &examples.sets {
        let Some(winner) = automata.candidate_rules(patterns).pop() else {
            continue;
        };
        for rule in patterns.iter().map(|pattern| RuleId(pattern.index())) {
            sets_with[rule.0].push(patterns);
            if dead.contains(&rule) && pairs.insert((rule, winner)) {
                losses.entry(rule).or_default().push(Loss { winner, state });
            }
        }
    }
    let reporter = Reporter {
        grammar,
        automata,
        examples: &examples,
        sets_with,
    };
    let mut groups: BTreeMap<BTreeSet<RuleId>, Vec<RuleId>> = BTreeMap::new();
    for &rule in &dead {
        match losses.get(&rule) {
            Some(losses) if !never_holds(automata, rule) => {
                groups
                    .entry(losses.iter().map(|loss| loss.winner).collect())
                    .or_default()
                    .push(rule);
            }
            _ => errors.push(reporter.matches_nothing(rule)),
        }
    }
    for (winners, rules) in groups {
        let winners = Vec::from_iter(winners);
        errors.push(reporter.shadowed(&rules, &winners, &losses[&rules[0]]));
    }
    dead
}

fn never_holds(automata: &Automata, rule: RuleId) -> bool {
    let mut behinds = automata.contexts.neighbors().iter().copied();
    let has_assertions = automata.contexts.neighbors().len() > 1;
    automata.rules[rule.0].context.is_some_and(|context| {
        // A token always stands behind its context.
        let holds = |behind| automata.contexts.start(context.entry(), behind).is_some();
        !behinds.any(|behind| holds(behind) && (behind != Neighbor::Edge || !has_assertions))
    })
}

/// A rule that takes some input of a dead one, and the state that the best such input leads to.
struct Loss {
    winner: RuleId,
    state: DfaStateId,
}

struct Reporter<'a> {
    grammar: &'a Grammar,
    automata: &'a Automata,
    examples: &'a Examples<'a>,
    /// For each rule, the sets of rules that match some input together with it. Each is sorted.
    sets_with: Vec<Vec<&'a [PatternId]>>,
}

impl Reporter<'_> {
    fn matches_nothing(&self, id: RuleId) -> Diagnostic {
        let (rule, name) = (self.grammar.rule(id), self.grammar.rule_name(id));
        let context = rule.not_followed_by.as_ref().or(rule.followed_by.as_ref());
        let at = |place, why| {
            Diagnostic::new(
                DiagnosticKind::DeadRule,
                place,
                format!("{name} can never match: {why}"),
            )
        };
        match context.filter(|_| never_holds(self.automata, id)) {
            Some(context) => at(context.place, "its trailing context never holds")
                .help(match (&rule.followed_by, &rule.not_followed_by) {
                    (Some(_), Some(_)) => "`not_followed_by` forbids all that `followed_by` allows: narrow it, or remove one of them",
                    (None, _) => "a context that matches the empty string follows every token: make it take at least one character",
                    (Some(_), None) => UNMATCHABLE,
                }),
            None => at(rule.pattern.place, "no input fits its pattern")
                .help(UNMATCHABLE),
        }
    }

    /// One error for all the `dead` rules that the same `winners` cover. `losses` are the first one's.
    fn shadowed(&self, dead: &[RuleId], winners: &[RuleId], losses: &[Loss]) -> Diagnostic {
        let grammar = self.grammar;
        let place = |rule: RuleId| grammar.rule(rule).pattern.place;
        let with_line = |&rule: &RuleId| place(rule).after(&grammar.rule_name(rule));
        let winner_names = list(
            winners
                .iter()
                .map(|&rule| grammar.rule_name(rule))
                .collect(),
        );
        let takes = if winners.len() == 1 {
            "takes"
        } else {
            "together take"
        };

        let mut error = if let [rule] = *dead {
            let message = format!(
                "{} can never match: {winner_names} {takes} all of its input",
                grammar.rule_name(rule)
            );
            Diagnostic::new(DiagnosticKind::DeadRule, place(rule), message)
        } else {
            // The one rule in the wrong place is the mistake, and not the many that it hides.
            let at = if let [winner] = *winners {
                winner
            } else {
                dead[0]
            };
            let named = if dead.len() > NAMED + 1 {
                &dead[..NAMED]
            } else {
                dead
            };
            let mut names: Vec<_> = named.iter().map(with_line).collect();
            names.extend(
                (named.len() < dead.len()).then(|| format!("{} more", dead.len() - named.len())),
            );
            let message = format!(
                "{} rules can never match: {winner_names} {takes} all of their input",
                dead.len()
            );
            Diagnostic::new(DiagnosticKind::DeadRule, place(at), message)
                .note(format!("they are {}", list(names)))
        };
        let roles = [
            (winners, "this takes the input"),
            (dead, "this can never match"),
        ];
        for (rule, role) in roles
            .iter()
            .flat_map(|&(rules, role)| rules.iter().map(move |&rule| (rule, role)))
        {
            if place(rule) != error.place {
                error = error.label(place(rule), role);
            }
        }
        for loss in losses {
            let example = quote(&self.automata.dfa, &self.examples.input(loss.state));
            let verb = if grammar.rule(loss.winner).variant.is_some() {
                "is lexed as"
            } else {
                "is dropped by"
            };
            let start =
                (self.examples.entry(loss.state)).map(|entry| grammar.starts.all[entry.index()]);
            let mode = (start.filter(|_| grammar.modes.len() > 1)).map(|start| {
                format!(
                    "in the mode `{}`",
                    grammar.modes[usize::from(start.mode.0)].text
                )
            });
            let before = start.and_then(|start| grammar.before(start));
            let mode = String::from_iter(mode.into_iter().chain(before).map(|part| part + ", "));
            error = error.note(format!(
                "{mode}{example} {verb} {}, {}",
                with_line(&loss.winner),
                self.reason(dead[0], loss.winner)
            ));
        }
        error.help(self.fix(dead, winners, &winner_names))
    }

    fn rank(&self, rule: RuleId) -> Rank {
        self.automata.rules[rule.0].rank
    }

    fn priority(&self, rule: RuleId) -> Priority {
        self.rank(rule).priority
    }

    fn is_skip(&self, rule: RuleId) -> bool {
        self.grammar.rule(rule).variant.is_none()
    }

    fn reason(&self, dead: RuleId, winner: RuleId) -> String {
        if self.priority(winner) > self.priority(dead) {
            format!(
                "whose priority is higher: {} against {}",
                self.priority(winner),
                self.priority(dead)
            )
        } else if self.rank(winner) > self.rank(dead) {
            "whose priority is higher in Logos 0.13, which settles a tie".to_owned()
        } else if self.is_skip(winner) && !self.is_skip(dead) {
            "and skips count as declared first".to_owned()
        } else {
            "which is declared first".to_owned()
        }
    }

    fn fix(&self, dead: &[RuleId], winners: &[RuleId], winner_names: &str) -> String {
        let pairs = || {
            dead.iter()
                .flat_map(|&dead| winners.iter().map(move |&winner| (dead, winner)))
        };
        let order_decides = pairs()
            .all(|(d, t)| self.rank(d) == self.rank(t) && self.is_skip(d) == self.is_skip(t));
        let above = winners
            .iter()
            .map(|&rule| self.priority(rule) + 1)
            .max()
            .unwrap_or(1);
        let below = dead
            .iter()
            .map(|&rule| self.priority(rule) - 1)
            .min()
            .unwrap_or(-1);
        let it = if winners.len() == 1 { "it" } else { "each" };
        match (dead, winners) {
            (&[rule], &[winner]) if self.cover(&[rule], winner) => {
                "they match the same input: remove or change one of them".to_owned()
            }
            (_, &[winner]) if dead.iter().all(|&rule| self.cover(&[rule], winner)) => {
                "they all match the same input: keep one, and remove or change the others"
                    .to_owned()
            }
            (&[rule], _) if winners.iter().all(|&winner| self.do_the_same(rule, winner)) => {
                "remove it: the tokens are the same without it".to_owned()
            }
            _ if winners.iter().all(|&winner| self.cover(dead, winner)) => {
                "no order lets all of these rules match: remove or narrow one of them".to_owned()
            }
            // A priority alone would still lose a line break to a skip of all blanks, in `" \n"`.
            _ if pairs().all(|(d, t)| !self.is_skip(d) && self.is_skip(t)) => {
                format!(
                    "take that input out of the skip's pattern, or set `priority = {above}`, which wins only where the skip's match is not longer"
                )
            }
            (&[rule], _) if order_decides => {
                format!(
                    "move {} above {winner_names}, or give it `priority = {above}`",
                    self.grammar.rule_name(rule)
                )
            }
            (&[rule], _) => format!("give {} `priority = {above}`", self.grammar.rule_name(rule)),
            _ if order_decides => {
                format!("move {winner_names} below them, or give {it} `priority = {below}`")
            }
            _ => format!("give {winner_names} `priority = {below}`"),
        }
    }

    /// Whether two rules make the same of a match.
    fn do_the_same(&self, a: RuleId, b: RuleId) -> bool {
        let (a, b) = (self.grammar.rule(a), self.grammar.rule(b));
        a.variant == b.variant
            && a.mode_action == b.mode_action
            && !a.has_parts()
            && !b.has_parts()
            && !a.has_callback
            && !b.has_callback
    }

    /// Whether the sorted `rules` together match all that `other` does, so that swapping them would kill `other`.
    fn cover(&self, rules: &[RuleId], other: RuleId) -> bool {
        let always_holds = |rule: RuleId| !self.grammar.rule(rule).has_context();
        self.sets_with[other.0].iter().all(|set| {
            // Either list may hold most of the grammar, so walk the shorter one.
            if rules.len() < set.len() {
                let is_in_set = |rule: RuleId| set.binary_search(&rule.pattern()).is_ok();
                rules
                    .iter()
                    .any(|&rule| is_in_set(rule) && always_holds(rule))
            } else {
                let mut set = set.iter().map(|pattern| RuleId(pattern.index()));
                set.any(|rule| rules.binary_search(&rule).is_ok() && always_holds(rule))
            }
        })
    }
}
