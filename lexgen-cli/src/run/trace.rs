//! An item's way through the automaton, as a table, and why it won.

use crate::grammar::token_name;
use crate::lexing::Item;
use crate::lexing::retrace::{Attempt, Stop, Tracer};
use crate::terminal::{FAINT, Table, paint, visible};
use std::io::{self, Write};

const INDENT: &str = "           ";
const MOST_ROWS: usize = 16;

pub fn write(out: &mut dyn Write, tracer: &Tracer<'_>, item: &Item<'_>) -> io::Result<()> {
    let trace = tracer.retrace(item);
    match &trace.attempt {
        Some(attempt) => table(tracer, attempt).write(out)?,
        None if trace.reasons.is_empty() => return Ok(()),
        None => {}
    }
    for reason in &trace.reasons {
        writeln!(out, "{INDENT}{}", visible(reason))?;
    }
    writeln!(out)
}

fn table(tracer: &Tracer<'_>, attempt: &Attempt) -> Table {
    let (steps, end) = (&attempt.steps, attempt.end());
    let mut table = Table::new(["read", "state", "matches"]).indented(INDENT);
    for (index, step) in steps.iter().enumerate() {
        if index.min(steps.len() - 1 - index) < MOST_ROWS / 2 {
            let rules = step
                .rules
                .iter()
                .map(|&rule| token_name(tracer.grammar, rule));
            table.row([
                tracer.quote(step.read.clone()),
                step.state.index().to_string(),
                Vec::from_iter(rules).join(", "),
            ]);
        } else if index == MOST_ROWS / 2 {
            table.row([paint(FAINT, format!("… {} more", steps.len() - MOST_ROWS))]);
        }
    }
    table.row(match attempt.stop {
        Stop::NotFollowed => vec![paint(FAINT, "… not followed further")],
        Stop::Dead => vec![tracer.quote(end..end + 1), paint(FAINT, "dead")],
        Stop::End => vec![paint(FAINT, "the end")],
    });
    table
}
