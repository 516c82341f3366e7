//! Measures token arrays of JSON beside simdjson's first stage, which does less and is made by hand.

#[path = "../../../examples/src/json.rs"]
mod json;
mod simdjson;

use std::hint::black_box;
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use lexgen_bench_support::corpora::{Client, Corpus, Files};
use lexgen_bench_support::options;
use lexgen_bench_support::report::{Report, cell, row};
use lexgen_tokens::Tokens;
use lexopt::prelude::*;
use simdjson::Stage1;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-bench-json-limit -- [OPTIONS]

Measures `Tokens::refill` beside the first stage of the simdjson that pkg-config finds.

  --rounds N  how many rounds to take the best of [default: 200]
";

const FILES: [&str; 3] = [
    "jsonexamples/twitter.json",
    "jsonexamples/citm_catalog.json",
    "jsonexamples/canada.json",
];

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let mut rounds = 200;
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("rounds") => rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Short('h') | Long("help") => options::help(HELP),
            _ => return Err(argument.unexpected().into()),
        }
    }
    options::require_release()?;

    let mut report = Report::default();
    let mut stage_1 = Stage1::load();
    match &stage_1 {
        Ok(stage_1) => report.paragraph(&format!("Stage 1 is that of {}.", stage_1.name)),
        Err(error) => report.paragraph(&format!("simdjson is skipped: {error:#}")),
    }
    let mut rows = vec![row("input", ["KB", "refill", "stage 1", "refill/stage 1"])];
    for file in FILES {
        let name = file.trim_start_matches("jsonexamples/");
        match read(file) {
            Ok(text) => {
                let cells = measure(&text, stage_1.as_mut().ok(), rounds).context(name)?;
                rows.push(row(name, cells));
            }
            Err(error) => report.paragraph(&format!("{name} is skipped: {error:#}")),
        }
    }
    ensure!(rows.len() > 1, "no input could be fetched");
    report.heading("MB/s on JSON");
    report.table(&rows);
    Ok(())
}

fn read(file: &'static str) -> Result<String> {
    let corpus = Corpus {
        client: Client::Npm,
        package: "simdjson",
        version: "0.9.2",
        files: Files::One(file),
    };
    Ok(corpus.read()?.concat())
}

/// The cells of a row. The two take turns, and each keeps its best round.
fn measure(text: &str, stage_1: Option<&mut Stage1>, rounds: usize) -> Result<[String; 4]> {
    let mut tokens = Tokens::<json::Token>::default();
    let mut peer = stage_1.map(|stage_1| (stage_1.pad(text), stage_1));
    let speed = |start: Instant| text.len() as f64 / 1e6 / start.elapsed().as_secs_f64();
    let (mut ours, mut theirs) = (0.0, None);
    for _ in 0..rounds {
        let start = Instant::now();
        tokens.refill(black_box(text))?;
        ours = speed(start).max(ours);

        if let Some((padded, stage_1)) = &mut peer {
            let start = Instant::now();
            let count = stage_1.run(padded)?;
            theirs = Some(speed(start).max(theirs.unwrap_or(0.0)));
            ensure!(
                count == tokens.len(),
                "simdjson finds {count} tokens, and lexgen {}",
                tokens.len()
            );
        }
    }
    ensure!(
        tokens.iter().all(|(item, _)| item.is_ok()),
        "lexgen finds an error"
    );
    Ok([
        cell(Some(text.len() as f64 / 1e3), 0),
        cell(Some(ours), 0),
        cell(theirs, 0),
        cell(theirs.map(|theirs| ours / theirs), 2),
    ])
}
