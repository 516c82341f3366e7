//! Measures the speed of the example lexers beside their peers.

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use lexgen_benches::engines::{self, TOOLS, Tool};
use lexgen_benches::report::Report;
use lexgen_benches::speed::{self, CONSUMERS, Consumer, Measured};
use lexgen_benches::workloads::{self, Workload};
use lexgen_benches::{chart, options, pipe, quadratic};
use lexopt::prelude::*;

const HELP: &str = "\
Usage: cargo run --release -p lexgen-benches -- [OPTIONS] [WORKLOAD]...

A WORKLOAD is a grammar (c, rust, javascript, python, sql, json, json_values, prose, markup),
or the start of an input's name. The default is all of them.

  --engines LIST    of lexgen, logos, re2c, flex, table, stream, byte-sum [default: all]
  --consumers LIST  of parser, adapter, summing, branching [default: all]
  --parts LIST      of speed, quadratic, pipe [default: all, or speed with a WORKLOAD]
  --rounds N        how many rounds to take the best of [default: 15]
  --report DIR      also write DIR/throughput.md and DIR/throughput.svg
";

#[derive(Clone, Copy)]
enum Part {
    Speed,
    Quadratic,
    Pipe,
}

const PARTS: [(Part, &str); 3] = [
    (Part::Speed, "speed"),
    (Part::Quadratic, "quadratic"),
    (Part::Pipe, "pipe"),
];

struct Options {
    workloads: Vec<&'static Workload>,
    tools: Vec<Tool>,
    consumers: Vec<Consumer>,
    parts: Vec<Part>,
    rounds: usize,
    report_folder: Option<PathBuf>,
}

fn main() -> ExitCode {
    options::exit_code(parse_options().and_then(|options| run(&options)))
}

fn parse_options() -> Result<Options> {
    let mut tools = TOOLS.map(|(tool, _)| tool).to_vec();
    let mut consumers = CONSUMERS.map(|(consumer, _)| consumer).to_vec();
    let (mut names, mut parts, mut rounds, mut report_folder) = (Vec::new(), None, 15, None);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("engines") => tools = options::choose(&parser.value()?.string()?, &TOOLS)?,
            Long("consumers") => {
                consumers = options::choose(&parser.value()?.string()?, &CONSUMERS)?
            }
            Long("parts") => parts = Some(options::choose(&parser.value()?.string()?, &PARTS)?),
            Long("rounds") => rounds = parser.value()?.parse::<NonZeroUsize>()?.get(),
            Long("report") => report_folder = Some(parser.value()?.into()),
            Short('h') | Long("help") => options::help(HELP),
            Value(name) => names.push(name.string()?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    let parts = parts.unwrap_or_else(|| match names[..] {
        [] => PARTS.map(|(part, _)| part).to_vec(),
        _ => vec![Part::Speed],
    });
    Ok(Options {
        workloads: workloads::select(&names)?,
        tools,
        consumers,
        parts,
        rounds,
        report_folder,
    })
}

fn run(options: &Options) -> Result<()> {
    options::require_release()?;
    if let Some(folder) = &options.report_folder {
        fs::create_dir_all(folder)
            .with_context(|| format!("cannot create {}", folder.display()))?;
    }
    let mut report = Report::default();
    for tool in [Tool::Re2c, Tool::Flex] {
        if options.tools.contains(&tool) && !engines::all().any(|engine| engine.tool == tool) {
            report.paragraph(&format!(
                "{} is skipped: it, or a C compiler, was missing when this was built. Install it, \
                 then run `cargo clean --release -p lexgen-bench-peers`.",
                engines::name(tool)
            ));
        }
    }
    let mut speeds = Vec::new();
    for part in &options.parts {
        match part {
            Part::Speed => speeds = measure_speeds(options, &mut report)?,
            Part::Quadratic => quadratic::run(&options.tools, options.rounds, &mut report)?,
            Part::Pipe => pipe::run(&mut report)?,
        }
    }
    if let Some(folder) = &options.report_folder {
        fs::write(folder.join("throughput.md"), report.markdown())?;
        if !speeds.is_empty() {
            fs::write(folder.join("throughput.svg"), chart::svg(&speeds))?;
        }
    }
    Ok(())
}

fn measure_speeds(options: &Options, report: &mut Report) -> Result<Vec<Measured>> {
    let mut results = Vec::new();
    for workload in &options.workloads {
        let engines = engines::of_grammar(workload.grammar, &options.tools);
        match workload.texts() {
            Ok(mut texts) => {
                eprintln!("measuring {}", workload.name);
                results.push(speed::measure(
                    workload,
                    &mut texts,
                    &engines,
                    &options.consumers,
                    options.rounds,
                )?);
            }
            Err(error) => report.paragraph(&format!("{} is skipped: {error:#}", workload.name)),
        }
    }
    ensure!(!results.is_empty(), "no input could be fetched");
    speed::report(&results, &options.consumers, report);
    Ok(results)
}
