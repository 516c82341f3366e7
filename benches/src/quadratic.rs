//! `"/* "` repeated: each `/` begins a comment that never ends, and a lexer that tries it again
//! every time takes quadratic time.

use anyhow::{Result, ensure};

use crate::engines::{self, Engine, Text, Tool};
use crate::report::{Report, cell, row};
use crate::speed::seconds;

const KILOBYTES: [usize; 6] = [15, 30, 60, 120, 1_200, 12_000];

/// An engine drops out where its growth so far would take it past this many seconds.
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
    let mut histories = vec![Vec::new(); engines.len()];
    for size in KILOBYTES {
        let mut text = input(size);
        let time = |(engine, history): (&Engine, &mut Vec<(f64, f64)>)| {
            (forecast(history, size as f64) < PATIENCE).then(|| {
                let first = seconds(engine.sum, &mut text);
                let repeats = if first < 0.1 { rounds } else { 1 };
                let best =
                    (1..repeats).fold(first, |best, _| seconds(engine.sum, &mut text).min(best));
                history.push((size as f64, best));
                best * 1e3
            })
        };
        let times = engines.iter().zip(&mut histories).map(time);
        rows.push(row(&size.to_string(), times.map(|time| cell(time, 2))));
    }
    report.heading("Milliseconds to lex `\"/* \"` repeated, as C");
    report.table(&rows);
    report.paragraph(&format!(
        "This input is generated. An empty cell was not run: it was on course to pass {PATIENCE} s."
    ));
    Ok(())
}

/// The seconds that `size` would take, by the power law through the first and last runs so far.
fn forecast(history: &[(f64, f64)], size: f64) -> f64 {
    let [(first_size, first), .., (last_size, last)] = history else {
        return 0.0;
    };
    last * (size / last_size).powf((last / first).log(last_size / first_size))
}
