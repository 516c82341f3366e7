//! Measures what is declared beside the code by hand that it replaces. `benches/README.md` describes the cases.

mod layout;
mod parts;

use std::hint::black_box;
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::{Result, ensure};
use lexgen_bench_peers::harness::List;
use lexgen_benches::report::{Report, cell, row};
use lexgen_benches::{options, workloads};
use lexopt::prelude::*;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-bench-declared -- [OPTIONS] [CASE]...

A CASE is the start of a row's name. The default is all of them.

  --rounds N  how many rounds to take the best of [default: 30]
";

/// A lexer, under the parser consumer.
pub struct Side {
    parse: fn(&str) -> u64,
    list: fn(&str) -> List,
}

/// Defines the `SIDE` of the module's `Tokens<'s>` and `tokens(text)`.
macro_rules! side {
    () => {
        lexgen_bench_peers::parser_consumer!(parse, Tokens, tokens);

        pub const SIDE: $crate::Side = $crate::Side {
            parse,
            list: |text| {
                use lexgen_bench_peers::harness::{Item, List};
                List(tokens(text).map(Item::parts).collect())
            },
        };
    };
}
pub(crate) use side;

pub struct Case {
    name: &'static str,
    input: &'static str,
    declared: Side,
    by_hand: Side,
}

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let (mut names, mut rounds) = (Vec::new(), 30);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("rounds") => rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Short('h') | Long("help") => options::help(HELP),
            Value(name) => names.push(name.string()?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    options::require_release()?;

    let mut rows = vec![row("case", ["input", "declared", "by hand", "ratio"])];
    let is_chosen =
        |case: &Case| names.is_empty() || names.iter().any(|name| case.name.starts_with(name));
    for case in [layout::CASE]
        .into_iter()
        .chain(parts::CASES)
        .filter(is_chosen)
    {
        let [declared, by_hand] = measure(&case, rounds)?;
        let figures = [
            cell(Some(declared), 0),
            cell(Some(by_hand), 0),
            cell(Some(declared / by_hand), 2),
        ];
        rows.push(row(
            case.name,
            [case.input.to_owned()].into_iter().chain(figures),
        ));
    }
    ensure!(rows.len() > 1, "no case has such a name");
    let mut report = Report::default();
    report.heading("MB/s, declared and by hand");
    report.table(&rows);
    Ok(())
}

fn measure(case: &Case, rounds: usize) -> Result<[f64; 2]> {
    let texts = workloads::select(&[case.input.to_owned()])?[0].texts()?;
    let (text, sides) = (texts[0].as_str(), [&case.declared, &case.by_hand]);
    let [declared, by_hand] = sides.map(|side| (side.list)(text).0);
    let differing = declared.iter().zip(&by_hand).find(|(a, b)| a != b);
    ensure!(
        declared == by_hand,
        "{}: the items differ, as in {differing:?}",
        case.name
    );
    let mut best = [f64::INFINITY; 2];
    for _ in 0..rounds {
        for (side, best) in sides.iter().zip(&mut best) {
            let start = Instant::now();
            black_box((side.parse)(black_box(text)));
            *best = start.elapsed().as_secs_f64().min(*best);
        }
    }
    Ok(best.map(|seconds| text.len() as f64 / 1e6 / seconds))
}
