//! `"/* "` repeated: each `/` begins a comment that never ends, and a lexer that tries it again
//! every time takes quadratic time.

use anyhow::{Result, ensure};

use crate::engines::{self, Text, Tool};
use crate::report::{Report, cell, row};
use crate::speed::seconds;

const KILOBYTES: [usize; 6] = [15, 30, 60, 120, 1_200, 12_000];

/// An engine drops out where quadratic growth would take it past this many seconds.
const PATIENCE: f64 = 8.0;

/// Times the C grammar's engines at growing sizes.
pub fn run(tools: &[Tool], rounds: usize, report: &mut Report) -> Result<()> {
    let mut engines = engines::of_grammar("c", tools);
    engines.retain(|engine| engine.tool != Tool::ByteSum);
    ensure!(!engines.is_empty(), "no engine was built for the C grammar");
    let input = |kilobytes: usize| [Text::new(&"/* ".repeat(kilobytes * 1000 / 3))];
    engines::agreed_tokens(&engines, &mut input(3)[0])?;

    let mut rows = vec![row(
        "KB",
        engines.iter().map(|engine| engines::name(engine.tool)),
    )];
    let mut times = vec![Some(0.0); engines.len()];
    let mut last_size = KILOBYTES[0];
    for size in KILOBYTES {
        let (mut text, growth) = (input(size), (size / last_size).pow(2) as f64);
        for (engine, time) in engines.iter().zip(&mut times) {
            *time = time.filter(|last| last * growth < PATIENCE).map(|_| {
                let first = seconds(engine.sum, &mut text);
                let repeats = if first < 0.1 { rounds } else { 1 };
                (1..repeats).fold(first, |best, _| seconds(engine.sum, &mut text).min(best))
            });
        }
        let cells = times
            .iter()
            .map(|time| cell(time.map(|seconds| seconds * 1e3), 2));
        rows.push(row(&size.to_string(), cells));
        last_size = size;
    }
    report.heading("Milliseconds to lex `\"/* \"` repeated, as C");
    report.table(&rows);
    report.paragraph(&format!(
        "This input is generated. An empty cell was not run: quadratic growth would pass {PATIENCE} s."
    ));
    Ok(())
}
