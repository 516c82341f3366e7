//! Why an item won. The runtime has already decided; this retraces its way through the automaton,
//! with the numbers that `graph` gives the states.

use super::lexer::{Item, Kind};
use crate::notation;
use crate::terminal::count;
use automata_core::{DfaStateId, Label, Neighbor, Symbol, Universe};
use lexgen_codegen::tools::{Analysis, Automata, Grammar, Role, RuleId, Start};
use lexgen_runtime::LexErrorKind;
use std::collections::BTreeSet;
use std::ops::Range;

/// How many symbols past an item a trace follows. Without a bound it would take quadratic time.
pub const MOST_OVERSHOOT: usize = 500;

pub struct Tracer<'a> {
    pub grammar: &'a Grammar,
    automata: &'a Automata,
    /// The winners and losers of the ties that a priority settles.
    by_priority: BTreeSet<(RuleId, RuleId)>,
    /// For each start, the rules of its mode that the token before rules out.
    ruled_out: Vec<Vec<RuleId>>,
    input: Vec<Symbol>,
    /// The byte at which each symbol starts.
    offsets: Vec<u64>,
}

pub struct Trace {
    /// There is none for an empty item, or for text that no rule matches under `unmatched`.
    pub attempt: Option<Attempt>,
    /// Why it won, where that is more than being the longest match.
    pub reasons: Vec<String>,
}

/// Its places are indices of symbols.
pub struct Attempt {
    pub item: Range<usize>,
    /// The end of the item, or of its opener.
    pub matched: usize,
    pub steps: Vec<Step>,
    pub stop: Stop,
}

/// Symbols that all lead to one state, where the same rules match.
pub struct Step {
    pub read: Range<usize>,
    pub state: DfaStateId,
    /// Best first.
    pub rules: Vec<RuleId>,
}

/// Why an attempt has ended.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stop {
    /// No rule can go on with the next symbol.
    Dead,
    End,
    NotFollowed,
}

impl Attempt {
    /// Where it has ended.
    pub fn end(&self) -> usize {
        (self.steps.last()).map_or(self.item.start, |step| step.read.end)
    }
}

impl<'a> Tracer<'a> {
    pub fn new(analysis: &'a Analysis, text: &[u8]) -> Option<Self> {
        let (grammar, universe) = (&analysis.grammar, analysis.grammar.universe);
        let is_first_byte = |byte: u8| universe == Universe::Bytes || !(0x80..0xC0).contains(&byte);
        let settled = analysis
            .overlaps()
            .into_iter()
            .filter(|overlap| overlap.by_priority);
        let ruled_out = |start: &Start| {
            Vec::from_iter(grammar.rule_ids().filter(|&id| {
                grammar.rule(id).modes.contains(&start.mode)
                    && !grammar.rule(id).follows(start.last)
            }))
        };
        Some(Self {
            grammar,
            automata: analysis.automata.as_ref()?,
            by_priority: settled
                .map(|overlap| (overlap.winner, overlap.loser))
                .collect(),
            ruled_out: grammar.starts.all.iter().map(ruled_out).collect(),
            input: notation::symbols(text, universe),
            offsets: (0..)
                .zip(text)
                .filter(|&(_, &byte)| is_first_byte(byte))
                .map(|(offset, _)| offset)
                .collect(),
        })
    }

    pub fn retrace(&self, item: &Item<'_>) -> Trace {
        self.retrace_within(item, MOST_OVERSHOOT)
    }

    /// Follows the attempt for at most so many symbols past the item.
    pub fn retrace_within(&self, item: &Item<'_>, most_overshoot: usize) -> Trace {
        let index = |offset| self.offsets.partition_point(|&start| start < offset);
        let (start, end) = (index(item.span.start), index(item.span.end));
        let only = |reasons: &[&str]| Trace {
            attempt: None,
            reasons: reasons.iter().map(|&reason| reason.to_owned()).collect(),
        };
        let rule = match item.kind {
            Kind::Token(rule) | Kind::Skip(rule) => Some(self.grammar.rule(rule)),
            Kind::Added(variant) => {
                let role = self.grammar.variants[variant.0].role.map_or("", Role::word);
                return only(&[&format!("added by the role `{role}`")]);
            }
            Kind::Error(_) => None,
        };
        if start == end {
            return only(&[]);
        }
        const UNMATCHED: &str = "no rule matches, so `unmatched` takes all up to where one does";
        if rule.is_some_and(|rule| rule.unmatched.is_some()) {
            return only(&[UNMATCHED]);
        }
        let steps = self.walk(item, start..end + most_overshoot);
        if let Kind::Error(kind @ LexErrorKind::InvalidPayload) = item.kind
            && steps.iter().all(|step| step.rules.is_empty())
        {
            return only(&[&format!("{UNMATCHED}, but then: {kind}")]);
        }
        // The opener is all that has competed.
        let is_opener = |step: &&Step| {
            step.rules
                .iter()
                .any(|&other| [Kind::Token(other), Kind::Skip(other)].contains(&item.kind))
        };
        let opener = steps
            .iter()
            .filter(|_| rule.is_some_and(|rule| rule.closer.is_some()))
            .rfind(is_opener);
        let matched = opener.map_or(end, |step| step.read.end.min(end));
        let stop = match steps.last().map_or(start, |step| step.read.end) {
            stop if stop == end + most_overshoot => Stop::NotFollowed,
            stop if stop < self.input.len() => Stop::Dead,
            _ => Stop::End,
        };
        let mut reasons = self.reasons(item.kind, &steps, matched, stop);
        reasons.extend(self.remarks(item, self.input[start]));
        let attempt = Attempt {
            item: start..end,
            matched,
            steps,
            stop,
        };
        Trace {
            attempt: Some(attempt),
            reasons,
        }
    }

    /// The symbols with these indices, between quotes.
    pub fn quote(&self, range: Range<usize>) -> String {
        notation::quote_input(&self.input[range], self.grammar.universe)
    }

    /// `1 character`, or `2 bytes`.
    fn symbols(&self, number: usize) -> String {
        match self.grammar.universe {
            Universe::Bytes => count(number, "byte"),
            _ => count(number, "character"),
        }
    }

    /// What else than its pattern has shaped an item.
    fn remarks(&self, item: &Item<'_>, first: Symbol) -> Vec<String> {
        let grammar = self.grammar;
        let inactive = self.ruled_out[usize::from(item.start.0)].iter().copied();
        let mut remarks =
            Vec::from_iter(inactive.filter(|&id| self.can_start(id, first)).map(|id| {
                format!(
                    "{} is not active, by its `after` or `not_after`",
                    grammar.rule_name(id)
                )
            }));
        if let Kind::Token(id) | Kind::Skip(id) = item.kind {
            let rule = grammar.rule(id);
            remarks.extend(
                (rule.closer.as_ref())
                    .map(|closer| format!("goes on to the closer {}", closer.pattern.brief())),
            );
            if item.kind == Kind::Skip(id) && rule.variant.is_some() {
                remarks.push(
                    "a newline is dropped inside brackets, and where its line has had only trivia"
                        .to_owned(),
                );
            }
        }
        remarks
    }

    /// Whether a match of the rule can start with this symbol.
    fn can_start(&self, rule: RuleId, first: Symbol) -> bool {
        let nfa = &self.automata.nfa;
        let (mut seen, mut stack) = (BTreeSet::new(), vec![nfa.start(rule.pattern())]);
        while let Some(state) = stack.pop() {
            for edge in nfa.edges(state) {
                match edge.label {
                    Label::Set(set) if nfa.set(set).contains(first) => return true,
                    Label::Set(_) => {}
                    _ => stack.extend(seen.insert(edge.to).then_some(edge.to)),
                }
            }
        }
        false
    }

    fn walk(&self, item: &Item<'_>, Range { start, end }: Range<usize>) -> Vec<Step> {
        // The minimal DFA has forgotten the rules that lose, so the other runs beside it.
        let Automata { minimal, dfa, .. } = self.automata;
        let kind = |symbol: Option<&Symbol>| Neighbor::of(symbol.copied(), self.grammar.universe);
        let (entry, behind) = (item.start.entry(), kind(self.input[..start].last()));
        let mut states = minimal.start(entry, behind).zip(dfa.start(entry, behind));
        let (mut steps, mut seen) = (Vec::<Step>::new(), None);
        for (index, &symbol) in self.input.iter().enumerate().take(end).skip(start) {
            let from = states.zip(dfa.alphabet().class_of(symbol));
            states = from.and_then(|((small, large), class)| {
                minimal.next(small, class).zip(dfa.next(large, class))
            });
            let Some((state, large)) = states else { break };
            let accepted = dfa.accepts(large, kind(self.input.get(index + 1)));
            if seen.replace((state, accepted)) == Some((state, accepted))
                && let Some(last) = steps.last_mut()
            {
                last.read.end += 1;
                continue;
            }
            let mut rules = self.automata.ranked(accepted);
            rules.retain(|&rule| self.grammar.rule(rule).unmatched.is_none());
            match steps.last_mut() {
                Some(last) if last.state == state && last.rules == rules => last.read.end += 1,
                _ => steps.push(Step {
                    read: index..index + 1,
                    state,
                    rules,
                }),
            }
        }
        steps
    }

    /// `end` is where the item ends.
    fn reasons(&self, kind: Kind, steps: &[Step], end: usize, stop: Stop) -> Vec<String> {
        let (winner, end) = match kind {
            Kind::Token(rule) | Kind::Skip(rule) => (Some(rule), end),
            Kind::Error(LexErrorKind::NoMatch) | Kind::Added(_) => (None, 0),
            Kind::Error(other) => return vec![format!("a rule matches, but then: {other}")],
        };
        let name = |rule| self.grammar.rule_name(rule);
        let at_end = steps
            .iter()
            .find(|step| step.read.end >= end && winner.is_some());
        let mut tied = at_end
            .map_or(&[][..], |step| &step.rules)
            .split(|&rule| Some(rule) == winner);
        let (ahead, behind) = (
            tied.next().unwrap_or_default(),
            tied.next().unwrap_or_default(),
        );

        // Only its trailing context can stop a rule whose match is longer, or ranks higher.
        let longer = steps
            .iter()
            .filter(|step| step.read.end > end)
            .flat_map(|step| &step.rules);
        let stopped = BTreeSet::from_iter(longer.chain(ahead).copied());
        let mut reasons: Vec<_> = stopped
            .into_iter()
            .map(|rule| format!("the trailing context of {} rules a match out", name(rule)))
            .collect();
        let Some(winner) = winner else {
            return [reasons, vec!["no rule matches".to_owned()]].concat();
        };
        let overshoot = steps
            .last()
            .map_or(0, |step| step.read.end.saturating_sub(end));
        if overshoot > 0 {
            let more = if stop == Stop::NotFollowed {
                " or more"
            } else {
                ""
            };
            reasons.push(format!(
                "falls back {}{more} to the longest match",
                self.symbols(overshoot)
            ));
        }
        // The scanner does not ask the context of a rule that would lose anyway, so it may not hold.
        let (unasked, behind): (Vec<RuleId>, Vec<RuleId>) =
            (behind.iter()).partition(|&&rule| self.grammar.rule(rule).has_context());
        for (by_priority, why) in [
            (true, "has the higher priority"),
            (false, "is declared first"),
        ] {
            let losers = behind
                .iter()
                .filter(|&&loser| self.by_priority.contains(&(winner, loser)) == by_priority);
            let losers = Vec::from_iter(losers.map(|&loser| name(loser))).join(", ");
            if !losers.is_empty() {
                reasons.push(format!("{} ties with {losers}, and {why}", name(winner)));
            }
        }
        reasons.extend(unasked.into_iter().map(|loser| {
            let (winner, loser) = (name(winner), name(loser));
            format!(
                "{winner} ranks above {loser}, whether or not that one's trailing context holds"
            )
        }));
        reasons
    }
}
