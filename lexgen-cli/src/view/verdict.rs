//! All that the page says of an item, but for its place. Most items share theirs with many others.

use super::rows::{RowId, Rows};
use crate::lexing::line_ends::advice;
use crate::lexing::retrace::{Attempt, Stop, Trace};
use crate::lexing::{Item, Kind};
use crate::terminal::visible;
use lexgen_codegen::tools::{Grammar, ModeId};
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Verdict {
    class: Class,
    mode: ModeId,
    /// The other rules that have matched, each with its longest match.
    rivals: Vec<(RowId, Length)>,
    reasons: Vec<String>,
    reach: Option<Reach>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    Token(RowId),
    Skip(RowId),
    Error(String),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Length {
    AsTheWinner,
    Symbols(usize),
}

/// How far a scan has read.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Reach {
    /// How many symbols after the item it has taken, in vain.
    overshoot: usize,
    /// There is none where the item goes on past the attempt, as to a closer.
    stop: Option<Stop>,
    /// Whether a trailing context may have read on.
    has_context: bool,
}

impl Verdict {
    pub fn of(item: &Item<'_>, row: Option<RowId>, trace: Trace, rows: &Rows<'_>) -> Self {
        let Trace {
            attempt,
            mut reasons,
        } = trace;
        let class = match (item.kind, row) {
            (Kind::Skip(_), Some(row)) => Class::Skip(row),
            (Kind::Error(kind), _) => Class::Error(kind.to_string()),
            (_, row) => Class::Token(row.expect("only an error has no row")),
        };
        let rivals = (attempt.as_ref()).map_or(Vec::new(), |attempt| rivals(attempt, row, rows));
        if let Some(attempt) = attempt.as_ref().filter(|_| row.is_some()) {
            let len = attempt.matched - attempt.item.start;
            let is_shorter =
                |&(_, length): &(_, _)| matches!(length, Length::Symbols(other) if other < len);
            if rivals.is_empty() {
                reasons.insert(0, "no other rule matches".to_owned());
            } else if rivals.iter().all(is_shorter) {
                reasons.insert(0, "it is the longest match".to_owned());
            }
        }
        reasons.extend(advice(item).map(str::to_owned));
        reasons.extend(
            (item.opened_at)
                .map(|place| format!("the mode that was pushed at {place} is still open")),
        );
        Self {
            class,
            mode: item.mode,
            rivals,
            reasons,
            reach: attempt.map(|attempt| Reach::of(&attempt, rows.grammar)),
        }
    }

    /// How many symbols past the item its trace has followed.
    pub fn overshoot(&self) -> usize {
        self.reach.as_ref().map_or(0, |reach| reach.overshoot)
    }

    pub fn json(&self, grammar: &Grammar) -> Value {
        let rivals = self.rivals.iter().map(|&(row, length)| match length {
            Length::AsTheWinner => json!({ "row": row.0 }),
            Length::Symbols(symbols) => json!({ "row": row.0, "symbols": symbols }),
        });
        let mut object = match &self.class {
            Class::Token(row) => json!({ "kind": "token", "row": row.0 }),
            Class::Skip(row) => json!({ "kind": "skip", "row": row.0 }),
            Class::Error(message) => json!({ "kind": "error", "message": message }),
        };
        object["mode"] = grammar.modes[usize::from(self.mode.0)].text.as_str().into();
        object["rivals"] = rivals.collect();
        object["reasons"] = self.reasons.iter().map(|reason| visible(reason)).collect();
        if let Some(reach) = &self.reach {
            let stop = match reach.stop {
                Some(Stop::Dead) => "dead",
                Some(Stop::End) => "end",
                Some(Stop::NotFollowed) => "not followed",
                None => "within",
            };
            object["reach"] = json!({
                "overshoot": reach.overshoot,
                "stop": stop,
                "hasContext": reach.has_context,
            });
        }
        object
    }
}

/// The longest first.
fn rivals(attempt: &Attempt, winner: Option<RowId>, rows: &Rows<'_>) -> Vec<(RowId, Length)> {
    let mut ends = BTreeMap::new();
    for step in &attempt.steps {
        let rivals = step.rules.iter().map(|&rule| rows.of_rule(rule));
        ends.extend(
            rivals
                .filter(|&row| Some(row) != winner)
                .map(|row| (row, step.read.end)),
        );
    }
    let mut rivals = Vec::from_iter(ends);
    rivals.sort_by_key(|&(_, end)| std::cmp::Reverse(end));
    let length = |end| match end == attempt.item.end {
        true => Length::AsTheWinner,
        false => Length::Symbols(end - attempt.item.start),
    };
    (rivals.into_iter().map(|(row, end)| (row, length(end)))).collect()
}

impl Reach {
    fn of(attempt: &Attempt, grammar: &Grammar) -> Self {
        let mut rules = attempt.steps.iter().flat_map(|step| &step.rules);
        Self {
            overshoot: attempt.end().saturating_sub(attempt.item.end),
            stop: Some(attempt.stop).filter(|_| attempt.end() >= attempt.item.end),
            has_context: rules.any(|&rule| grammar.rule(rule).has_context()),
        }
    }
}
