//! Measures what a byte of bad input costs, beside one of good input. `benches/README.md`
//! describes the cases.

mod cases;
mod delimiters;
mod lexers;
mod timing;

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use lexgen_bench_support::options;
use lexgen_bench_support::report::{Report, cell, row};
use lexopt::prelude::*;

use cases::Case;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-bench-bad-input -- [OPTIONS] [CASE]...

A CASE is c-unclosed, c-repeated, lazy-60, lazy-200, cycles, strings-60, strings-200 or
python-unclosed. The default is all of them.

  --rounds N    how many rounds to take the best of, time allowing [default: 15]
  --report DIR  also write DIR/bad-input.md

LEXGEN_BENCH_GRAMMARS builds only some of c, lazy_60, lazy_200, cycles, strings_60, strings_200
and python.
";

const COLUMNS: [&str; 7] = [
    "default: ratio",
    "bad ns",
    "good ns",
    "table: ratio",
    "bad ns",
    "good ns",
    "bad KB",
];

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let names = Vec::from_iter(Case::all().into_iter().map(|case| (case, case.name())));
    let choices = Vec::from_iter(names.iter().map(|(case, name)| (*case, name.as_str())));
    let (mut cases, mut rounds, mut report_folder) = (Vec::new(), 15, None);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("rounds") => rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Long("report") => report_folder = Some(PathBuf::from(parser.value()?)),
            Short('h') | Long("help") => options::help(HELP),
            Value(names) => cases.extend(options::choose(&names.string()?, &choices)?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    options::require_release()?;
    if cases.is_empty() {
        cases = Case::all();
    }
    let mut report = Report::default();
    measure(&cases, rounds, &mut report)?;
    if let Some(folder) = report_folder {
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("bad-input.md"), report.markdown())?;
    }
    Ok(())
}

fn measure(cases: &[Case], rounds: usize, report: &mut Report) -> Result<()> {
    let mut rows = vec![row("case", COLUMNS)];
    for case in cases {
        let name = case.name();
        let Some(lexers) = lexers::of_grammar(&case.grammar()) else {
            report.paragraph(&format!("{name} is skipped: its grammar was not built."));
            continue;
        };
        eprintln!("measuring {name}");
        let measured = (case.inputs(lexers[0]))
            .and_then(|inputs| timing::measure(lexers, &inputs, rounds))
            .with_context(|| format!("cannot measure {name}"))?;
        let mut cells = Vec::new();
        for cost in measured.costs {
            let figures = [cost.bad / cost.good, cost.bad, cost.good];
            cells.extend(
                figures.map(|figure| cell(Some(figure), if figure < 100.0 { 2 } else { 0 })),
            );
        }
        cells.push((measured.bad_bytes / 1000).to_string());
        rows.push(row(&name, cells));
    }
    ensure!(rows.len() > 1, "that leaves nothing to measure");
    report.heading("Cost a byte on bad input, over the same lexer's on good input");
    report.table(&rows);
    report.paragraph("Times are for a byte. A bad input is cut short where it is very slow.");
    Ok(())
}
