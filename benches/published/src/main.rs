//! Measures the lexers of published crates under their own Logos, the newest Logos and lexgen.
//!
//! Their code is not ours to keep, so this fetches it, writes a workspace with a package for each
//! crate and engine, and builds and runs that. `benches/README.md` describes the method.

mod catalog;
mod extract;
mod inputs;
mod lexer_package;
mod package;
mod parser_package;
mod workspace;

use std::process::{Command, ExitCode};

use anyhow::{Result, ensure};
use lexgen_bench_runner::{CONSUMERS, Consumer, ENGINES, options};
use lexopt::prelude::*;

use workspace::Workspace;

const HELP: &str = "\
Usage: published [CRATE]... [OPTIONS]

Measures the lexers of published crates, or of those named, with lexgen and with Logos.

  --engines LIST    of lexgen, own and newest: the last two are versions of Logos [default: all]
  --consumers LIST  of parser, adapter, arrays and whole: the last is the crate's own parser
                    [default: parser,adapter]
  --rounds N        each engine keeps its best of N rounds [default: 100]
  --report DIR      also write DIR/published.md

It works in `published-lexers` under LEXGEN_BENCH_DIR, or else under `target`.
";

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let names: Vec<_> = (catalog::ALL.iter())
        .map(|entry| (entry, entry.name))
        .collect();
    let mut chosen = Vec::new();
    let mut engines = ENGINES.map(|(engine, _)| engine).to_vec();
    let mut consumer_names = String::from("parser,adapter");
    let mut runner_arguments = Vec::new();
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Value(name) => chosen.extend(options::choose(&name.string()?, &names)?),
            Long("engines") => engines = options::choose(&arguments.value()?.string()?, &ENGINES)?,
            Long("consumers") => consumer_names = arguments.value()?.string()?,
            Long(option @ ("rounds" | "report")) => {
                runner_arguments.push(format!("--{option}").into());
                runner_arguments.push(arguments.value()?);
            }
            Short('h') | Long("help") => options::help(HELP),
            _ => return Err(argument.unexpected().into()),
        }
    }
    let consumers = options::choose(&consumer_names, &CONSUMERS)?;
    let is_chosen = |name| chosen.is_empty() || chosen.iter().any(|entry| entry.name == name);
    let entries = || catalog::ALL.iter().filter(|entry| is_chosen(entry.name));

    let mut workspace = Workspace::new()?;
    if consumers.iter().any(|&found| found != Consumer::WholeParse) {
        for entry in entries() {
            workspace.add(entry, lexer_package::all(entry, &engines)?)?;
        }
    }
    if consumers.contains(&Consumer::WholeParse) {
        for entry in entries() {
            workspace.add(entry, parser_package::all(entry, &engines)?)?;
        }
    }
    let program = workspace.build()?;

    let mut runner = Command::new(&program);
    runner.args(["--consumers", &consumer_names]);
    let status = runner.args(runner_arguments).status()?;
    ensure!(status.success(), "{} failed", program.display());
    Ok(())
}
