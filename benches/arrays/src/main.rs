//! Measures token arrays beside Logos, and lexgen's iterator, filling the same arrays.

mod subject;
mod tables;
mod ways;

#[allow(clippy::all, dead_code, reason = "generated")]
mod twins {
    include!(concat!(env!("OUT_DIR"), "/twins.rs"));
}

use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use lexgen_benches::report::Report;
use lexgen_benches::{options, workloads};
use lexopt::prelude::*;
use ways::WAYS;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-bench-arrays -- [OPTIONS] [WORKLOAD]...

A WORKLOAD is a grammar, or the start of an input's name. The default is all of them.

  --ways LIST  of Logos, iterator, refill, refill_parallel, which keep their arrays;
               Logos-anew, collect, lex, lex_parallel, which make new ones; and
               only-lanes, only-scanner, portable, 128-bit, 256-bit, which force `refill`
               [default: all]
  --rounds N   how many turns each way has, of eight runs [default: 8]
  --tallies    also print how the work was shared between the lanes and the scanner
";

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let (mut names, mut rounds, mut has_tallies) = (Vec::new(), 8, false);
    let mut ways = WAYS.map(|(way, _)| way).to_vec();
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("ways") => ways = options::choose(&parser.value()?.string()?, &WAYS)?,
            Long("rounds") => rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Long("tallies") => has_tallies = true,
            Short('h') | Long("help") => options::help(HELP),
            Value(name) => names.push(name.string()?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    options::require_release()?;

    let (mut report, mut results) = (Report::default(), Vec::new());
    for workload in workloads::select(&names)? {
        match workload.texts() {
            Ok(texts) => results.push(ways::measure(workload, &texts, &ways, rounds)?),
            Err(error) => report.paragraph(&format!("{} is skipped: {error:#}", workload.name)),
        }
    }
    ensure!(!results.is_empty(), "no input could be fetched");
    tables::speeds(&results, &mut report);
    tables::ratios(&results, &mut report);
    if has_tallies {
        tables::tallies(&results, &mut report);
    }
    Ok(())
}
