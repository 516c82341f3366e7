//! Rules that tie on some input, and the errors of `deny_overlap`.

use super::automata::Automata;
use super::contexts::ContextId;
use super::examples::{Examples, quote};
use crate::diagnostic::list;
use crate::grammar::{Grammar, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Neighbor, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// Two rules that match the same input, which the first of them wins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlap {
    /// The rule that wins.
    pub winner: RuleId,
    /// The rule that loses.
    pub loser: RuleId,
    /// The shortest such input.
    pub example: Vec<Symbol>,
    /// What has to come before it, in words, if one of them asks.
    pub before: Option<String>,
    /// Whether a priority settles it, and not the order of declaration.
    pub by_priority: bool,
}

/// Every overlap, in the order of the losers and then of the winners.
pub fn overlaps(grammar: &Grammar, automata: &Automata) -> Vec<Overlap> {
    let examples = Examples::new(&automata.dfa);
    let facts = |rule: RuleId| automata.rules[rule.0];
    let mut found = BTreeMap::new();
    for &(patterns, state) in &examples.sets {
        let ranked = automata.ranked(patterns);
        for (index, winner) in automata.candidate_rules(patterns).into_iter().enumerate() {
            for &loser in &ranked[index + 1..] {
                let contexts = facts(winner).context.zip(facts(loser).context);
                if grammar.rule(loser).unmatched.is_none()
                    && !found.contains_key(&(loser, winner))
                    && contexts.is_none_or(|(a, b)| can_both_hold(automata, a, b))
                {
                    let asks = [winner, loser]
                        .iter()
                        .any(|&rule| grammar.rule(rule).after.is_some());
                    let before = (examples.entry(state).filter(|_| asks))
                        .and_then(|entry| grammar.before(grammar.starts.all[entry.index()]));
                    let by_priority = facts(winner).rank != facts(loser).rank;
                    found.insert(
                        (loser, winner),
                        Overlap {
                            winner,
                            loser,
                            example: examples.input(state),
                            before,
                            by_priority,
                        },
                    );
                }
            }
        }
    }
    found.into_values().collect()
}

/// Whether some remainder satisfies both contexts.
fn can_both_hold(automata: &Automata, a: ContextId, b: ContextId) -> bool {
    let dfa = &automata.contexts;
    let starts = dfa.neighbors().iter().map(|&behind| {
        dfa.start(a.entry(), behind)
            .zip(dfa.start(b.entry(), behind))
    });
    let mut stack: Vec<_> = starts.flatten().collect();
    let mut seen = BTreeSet::new();
    while let Some((a, b)) = stack.pop() {
        if [a, b]
            .iter()
            .all(|&state| !dfa.accepts(state, Neighbor::Edge).is_empty())
        {
            return true;
        }
        if seen.insert((a, b)) {
            stack.extend(
                dfa.alphabet()
                    .classes()
                    .filter_map(|class| dfa.next(a, class).zip(dfa.next(b, class))),
            );
        }
    }
    false
}

/// One error for each rule that loses a tie by order alone. A dead rule has had its error.
pub fn report(
    grammar: &Grammar,
    automata: &Automata,
    dead: &BTreeSet<RuleId>,
    errors: &mut Vec<Diagnostic>,
) {
    const SHOWN: usize = 3;
    let mut ties = overlaps(grammar, automata);
    ties.retain(|tie| {
        !tie.by_priority && !dead.contains(&tie.loser) && !dead.contains(&tie.winner)
    });
    let place = |rule: RuleId| grammar.rule(rule).pattern.place;
    for ties in ties.chunk_by(|a, b| a.loser == b.loser) {
        let (loser, name) = (ties[0].loser, grammar.rule_name(ties[0].loser));
        let mut shown: Vec<_> = ties.iter().collect();
        shown.sort_by_key(|tie| tie.example.len());
        shown.truncate(if ties.len() > SHOWN + 1 {
            SHOWN
        } else {
            ties.len()
        });
        let mut winners: Vec<_> = shown
            .iter()
            .map(|tie| grammar.rule_name(tie.winner))
            .collect();
        winners.extend(
            (shown.len() < ties.len()).then(|| format!("{} more", ties.len() - shown.len())),
        );

        let message = format!(
            "{name} overlaps {}, which `deny_overlap` forbids",
            list(winners)
        );
        let mut error = Diagnostic::new(DiagnosticKind::Overlap, place(loser), message);
        for tie in shown {
            let (example, winner) = (
                quote(&automata.dfa, &tie.example),
                grammar.rule_name(tie.winner),
            );
            let winner = place(tie.winner).after(&winner);
            let before = String::from_iter(tie.before.iter().map(|before| format!("{before}, ")));
            error = error.note(format!(
                "{before}{example} matches {winner} too, which wins only by being declared first"
            ));
        }
        for tie in ties {
            error = error.label(
                place(tie.winner),
                format!("this also matches {}", quote(&automata.dfa, &tie.example)),
            );
        }
        let below = automata.rules[loser.0].rank.priority - 1;
        errors.push(error.help(format!(
            "say that this is meant: give {name} `priority = {below}`"
        )));
    }
}
