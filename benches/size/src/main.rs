//! Measures what one lexer adds to a linked program. `benches/README.md` describes the method.

mod c_programs;
mod contents;
mod engines;
mod grammars;
mod rust_programs;
mod targets;

use std::cmp::Reverse;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use lexgen_bench_support::options;
use lexgen_bench_support::report::{Report, cell, row};
use lexopt::prelude::*;

use contents::{Contents, Sizes};
use engines::{ENGINES, Engine};
use grammars::{GRAMMARS, Grammar};
use targets::{TARGETS, Target};

const HELP: &str = "\
Usage: cargo run -p lexgen-bench-size -- [OPTIONS] [GRAMMAR]...

A GRAMMAR is json, c-ascii, rust, c, sql or prose. The default is all of them.

  --engines LIST  of lexgen, table, logos, re2c, flex [default: lexgen,table]
  --targets LIST  of host, wasm32, thumbv6m [default: all]
  --symbols       also list the sections and symbols that each lexer adds
  --report DIR    also write DIR/size.md

The programs are kept as size/TARGET/GRAMMAR-ENGINE under LEXGEN_BENCH_DIR, or else under `target`.
";

#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Totals,
    Symbols,
}

fn main() -> ExitCode {
    options::exit_code(run())
}

fn run() -> Result<()> {
    let mut engines = vec![Engine::Lexgen, Engine::Table];
    let mut targets = TARGETS.map(|(target, _)| target).to_vec();
    let (mut grammars, mut detail, mut report_folder) = (Vec::new(), Detail::Totals, None);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("engines") => engines = options::choose(&parser.value()?.string()?, &ENGINES)?,
            Long("targets") => targets = options::choose(&parser.value()?.string()?, &TARGETS)?,
            Long("symbols") => detail = Detail::Symbols,
            Long("report") => report_folder = Some(PathBuf::from(parser.value()?)),
            Short('h') | Long("help") => options::help(HELP),
            Value(names) => grammars.extend(options::choose(&names.string()?, &GRAMMARS)?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    if grammars.is_empty() {
        grammars.extend(GRAMMARS.map(|(grammar, _)| grammar));
    }
    let mut report = Report::default();
    for target in targets {
        match target.check_tools() {
            Ok(()) => measure(target, &grammars, &engines, detail, &mut report)?,
            Err(error) => report.paragraph(&format!("{} is skipped: {error:#}", target.name())),
        }
    }
    report.paragraph(
        "A KB is 1,000 bytes. All that is loaded from the file counts: code, read-only data, data, \
         relocations and unwind tables.",
    );
    if let Some(folder) = report_folder {
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("size.md"), report.markdown())?;
    }
    Ok(())
}

fn measure(
    target: Target,
    grammars: &[Grammar],
    engines: &[Engine],
    detail: Detail,
    report: &mut Report,
) -> Result<()> {
    let mut rows = vec![vec![String::from("grammar")]];
    rows.extend(grammars.iter().map(|grammar| vec![grammar.name().into()]));
    for engine in engines {
        if let Err(error) = engine.check_tools(target) {
            let (engine, target) = (engine.name(), target.name());
            report.paragraph(&format!("{engine} is skipped for {target}: {error:#}"));
            continue;
        }
        let baseline = Contents::read(&engine.link_baseline(target)?)?;
        rows[0].push(engine.name().into());
        for (grammar, cells) in grammars.iter().zip(&mut rows[1..]) {
            let program = engine.link(*grammar, target)?;
            let added = Contents::read(&program)?.minus(&baseline);
            cells.push(cell(Some(added.bytes() as f64 / 1e3), 1));
            if detail == Detail::Symbols {
                report.heading(&format!("Bytes added in {}", program.display()));
                report_parts(added, report);
            }
        }
    }
    report.heading(&format!(
        "KB that a lexer adds to a program: {}",
        target.name()
    ));
    report.table(&rows);
    Ok(())
}

fn report_parts(mut added: Contents, report: &mut Report) {
    let unnamed = added.bytes() - added.symbols.values().sum::<i64>();
    added.symbols.insert("(with no symbol)".into(), unnamed);
    report.table(&largest_first("section", added.sections));
    report.table(&largest_first("symbol", added.symbols));
}

fn largest_first(title: &str, sizes: Sizes) -> Vec<Vec<String>> {
    let mut sizes = Vec::from_iter(sizes);
    sizes.sort_by_key(|(_, size)| Reverse(*size));
    let rows = (sizes.iter()).map(|(name, size)| row(name, [size.to_string()]));
    [row(title, ["bytes"])].into_iter().chain(rows).collect()
}
