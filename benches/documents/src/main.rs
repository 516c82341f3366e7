//! Measures documents on real C. `benches/README.md` describes the method.

#[path = "../../../examples/src/c.rs"]
mod c;
mod comments;
mod editor;
mod heap;
mod keystrokes;
mod making;
#[cfg(feature = "tree-sitter")]
mod reparsing;
mod script;
mod texts;
mod times;
mod typing;

use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use lexgen_bench_support::options;
use lexgen_bench_support::report::Report;
use lexopt::prelude::*;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-bench-documents --features tree-sitter -- [OPTIONS]

  --parts LIST  of keystrokes, typing, comments, making [default: all]
  --seed N      decides the places and what is typed [default: 1]
  --seconds N   how long tree-sitter may take for the typing runs [default: 16]
";

#[derive(Clone, Copy)]
enum Part {
    Keystrokes,
    Typing,
    Comments,
    Making,
}

const PARTS: [(Part, &str); 4] = [
    (Part::Keystrokes, "keystrokes"),
    (Part::Typing, "typing"),
    (Part::Comments, "comments"),
    (Part::Making, "making"),
];

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let mut parts = PARTS.map(|(part, _)| part).to_vec();
    let (mut seed, mut allowance) = (1, Duration::from_secs(16));
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("parts") => parts = options::choose(&parser.value()?.string()?, &PARTS)?,
            Long("seed") => seed = parser.value()?.parse()?,
            Long("seconds") => allowance = Duration::from_secs(parser.value()?.parse()?),
            Short('h') | Long("help") => options::help(HELP),
            _ => return Err(argument.unexpected().into()),
        }
    }
    options::require_release()?;

    let (texts, mut report) = (texts::small_and_large()?, Report::default());
    for part in parts {
        match part {
            Part::Keystrokes => keystrokes::measure(&texts, seed, &mut report)?,
            Part::Typing => typing::measure(&texts[0], seed, allowance, &mut report)?,
            Part::Comments => comments::measure(&texts, seed, &mut report)?,
            Part::Making => making::measure(&texts, seed, &mut report)?,
        }
    }
    Ok(())
}
