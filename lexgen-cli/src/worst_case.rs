//! Showing a grammar's worst case, and what to do about a large one.

use crate::grammar::token_name;
use crate::terminal::{NAME, STRONG, Table, count, paint, visible};
use lexgen_codegen::tools::{Cause, Grammar, RuleId, WorstCase};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::io::{self, Write};

const MOST_RULES: usize = 5;

pub fn write(out: &mut impl Write, grammar: &Grammar, worst: &WorstCase) -> io::Result<()> {
    writeln!(out, "{}\n", paint(STRONG, "Worst case"))?;
    let (figure, bound) = (worst.steps_a_byte, worst.at_most());
    writeln!(out, "  {figure} steps a byte, at most {bound}\n")?;
    if worst.rules.is_empty() {
        return Ok(());
    }
    let (shown, rest) = worst.rules.split_at(worst.rules.len().min(MOST_RULES));
    let mut table = Table::new(["steps", "rule", "cause"]);
    for costly in shown {
        let name = paint(NAME, token_name(grammar, costly.rule));
        let pattern = visible(&grammar.rule(costly.rule).pattern.brief());
        table.row([
            costly.steps_a_byte.to_string(),
            format!("{name} {pattern}"),
            cause_name(costly.cause).replace('_', " "),
        ]);
    }
    table.write(out)?;
    if !rest.is_empty() {
        writeln!(out, "  and {}", count(rest.len(), "more rule"))?;
    }
    writeln!(out)?;
    for cause in BTreeSet::from_iter(shown.iter().map(|costly| costly.cause)) {
        writeln!(out, "  help: {}", help(cause))?;
    }
    writeln!(out)
}

pub fn as_json(worst: &WorstCase, rule_as_json: impl Fn(RuleId) -> Value) -> Value {
    let rules = worst.rules.iter().map(|costly| {
        let mut rule = rule_as_json(costly.rule);
        rule["steps_a_byte"] = costly.steps_a_byte.into();
        rule["cause"] = cause_name(costly.cause).into();
        rule["help"] = help(costly.cause).into();
        rule
    });
    json!({
        "steps_a_byte": worst.steps_a_byte,
        "at_most": worst.at_most(),
        "rules": Vec::from_iter(rules),
    })
}

fn cause_name(cause: Cause) -> &'static str {
    match cause {
        Cause::BoundedOvershoot => "bounded_overshoot",
        Cause::UnboundedOvershoot => "unbounded_overshoot",
        Cause::TrailingContext => "trailing_context",
    }
}

fn help(cause: Cause) -> &'static str {
    match cause {
        Cause::BoundedOvershoot => {
            "let the opener be no token by itself, or repeat without a limit and check the length in a callback"
        }
        Cause::UnboundedOvershoot => {
            "let the opener be no token by itself, or add a rule for the unclosed form"
        }
        Cause::TrailingContext => "shorten the context, or leave what follows to the parser",
    }
}
