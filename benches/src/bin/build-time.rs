//! Measures how long a lexer takes to build, beside Logos.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use lexgen_benches::build_time::{self, Case, Settings};
use lexgen_benches::engines::Tool;
use lexgen_benches::options;
use lexgen_benches::report::Report;
use lexopt::prelude::*;

const HELP: &str = "\
Usage: cargo run -p lexgen-benches --bin build-time -- [OPTIONS] [CASE]...

A CASE is rust, keywords, cold or scaling. The default is all of them.

  --engines LIST  of lexgen, logos [default: both]
  --rounds N      how many builds to take the best of [default: 3]
  --cut-off N     give up on a build after N seconds [default: 120]
  --report DIR    also write DIR/build-time.md
";

const CASES: [(Case, &str); 4] = [
    (Case::Rust, "rust"),
    (Case::Keywords, "keywords"),
    (Case::Cold, "cold"),
    (Case::Scaling, "scaling"),
];

const TOOLS: [(Tool, &str); 2] = [(Tool::Lexgen, "lexgen"), (Tool::Logos, "logos")];

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let mut settings = Settings {
        tools: TOOLS.map(|(tool, _)| tool).to_vec(),
        rounds: 3,
        cut_off: Duration::from_secs(120),
    };
    let (mut cases, mut report_folder) = (Vec::new(), None::<PathBuf>);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("engines") => {
                settings.tools = options::choose(&parser.value()?.string()?, &TOOLS)?
            }
            Long("rounds") => settings.rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Long("cut-off") => settings.cut_off = Duration::from_secs(parser.value()?.parse()?),
            Long("report") => report_folder = Some(parser.value()?.into()),
            Short('h') | Long("help") => options::help(HELP),
            Value(names) => cases.extend(options::choose(&names.string()?, &CASES)?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    if cases.is_empty() {
        cases.extend(CASES.map(|(case, _)| case));
    }
    let mut report = Report::default();
    for case in cases {
        build_time::run(case, &settings, &mut report)?;
    }
    if let Some(folder) = report_folder {
        std::fs::create_dir_all(&folder)?;
        std::fs::write(folder.join("build-time.md"), report.markdown())?;
    }
    Ok(())
}
