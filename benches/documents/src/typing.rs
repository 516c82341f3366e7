//! A long run of typing, beside tree-sitter.

use std::time::Duration;

use anyhow::Result;
use lexgen_bench_support::report::{Report, row};
use ropey::Rope;

use crate::editor::{Buffer, Editor};
use crate::script::{self, Key};
use crate::texts::size;
use crate::times::{Times, figure};

pub fn measure(text: &str, seed: u64, allowance: Duration, report: &mut Report) -> Result<()> {
    let texts = [
        ("the start of sqlite3.c", text),
        #[cfg(feature = "tree-sitter")]
        (
            "what tree-sitter parses without error",
            &crate::reparsing::without_errors(text)?,
        ),
    ];
    for (name, text) in texts {
        report.heading(&format!("A typing run in {name}, {}, in µs", size(text)));
        table(text, seed, allowance / texts.len() as u32, report)?;
    }
    Ok(())
}

fn table(text: &str, seed: u64, allowance: Duration, report: &mut Report) -> Result<()> {
    let keys = script::typing_run(text, seed);
    let (in_string, in_rope) = (run::<String>(text, &keys)?, run::<Rope>(text, &keys)?);
    let mut rows = vec![
        row("engine", ["keys", "median", "mean", "99%", "worst"]),
        times_row("lexgen, &str", &in_string),
        times_row("lexgen, Rope", &in_rope),
    ];
    if let Some(peer) = peer(text, &keys, allowance, report)? {
        let same = Times(in_rope.0[..peer.0.len()].to_vec());
        rows.push(times_row("lexgen, Rope, on tree-sitter's keys", &same));
        rows.push(times_row("tree-sitter, Rope, which also parses", &peer));
    }
    report.paragraph("Each key has the better time of two runs.");
    report.table(&rows);
    Ok(())
}

/// Each key's better time of two runs, so that the worst is a key's cost and not an interruption.
fn run<B: Buffer>(text: &str, keys: &[Key]) -> Result<Times> {
    let once = || -> Result<Times> {
        let mut editor = Editor::<B>::open(text)?;
        let times = editor.press_all(keys)?;
        editor.check()?;
        Ok(times)
    };
    let pairs = once()?.0.into_iter().zip(once()?.0);
    Ok(pairs.map(|(first, second)| first.min(second)).collect())
}

#[cfg(feature = "tree-sitter")]
use crate::reparsing::measure as peer;

#[cfg(not(feature = "tree-sitter"))]
fn peer(_: &str, _: &[Key], _: Duration, report: &mut Report) -> Result<Option<Times>> {
    report.paragraph("tree-sitter is skipped: add `--features tree-sitter`.");
    Ok(None)
}

fn times_row(label: &str, times: &Times) -> Vec<String> {
    let figures = [
        times.median(),
        times.mean(),
        times.percentile(99),
        times.worst(),
    ];
    let count = times.0.len().to_string();
    row(label, [count].into_iter().chain(figures.map(figure)))
}
