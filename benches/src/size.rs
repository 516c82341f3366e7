//! Code size: what one engine with the summing consumer adds to a program. Symbols would miss
//! inlined code and unnamed tables, so a probe is linked with each engine alone.

use anyhow::Result;
use object::{Object, ObjectSection, SectionKind};

use crate::cargo;
use crate::engines::{self, TOOLS, Tool};
use crate::report::{Report, cell, row};

/// Measures these grammars under these tools.
pub fn run(grammars: &[&str], tools: &[Tool], report: &mut Report) -> Result<()> {
    let without_lexer = probe_size(0)?;
    let mut rows = vec![row("grammar", TOOLS.map(|(_, name)| name))];
    for grammar in grammars {
        eprintln!("linking the engines for {grammar}");
        let mut cells = Vec::new();
        for (tool, _) in TOOLS {
            let number =
                engines::all().position(|engine| engine.tool == tool && engine.grammar == *grammar);
            let size = number
                .filter(|_| tools.contains(&tool))
                .map(probe_size)
                .transpose()?;
            cells.push(cell(
                size.map(|size| (size as f64 - without_lexer as f64) / 1e3),
                1,
            ));
        }
        rows.push(row(grammar, cells));
    }
    report.heading("KB of code and tables that a lexer adds to a program");
    report.table(&rows);
    report.paragraph(
        "Except in `prose`, re2c and flex carry no Unicode classes, and lexgen and Logos do.",
    );
    Ok(())
}

fn probe_size(engine_number: usize) -> Result<u64> {
    let mut cargo = cargo::command(cargo::workspace());
    cargo.env("LEXGEN_BENCH_PROBE", engine_number.to_string());
    let probe = cargo::build_program(&mut cargo, &["-p", "lexgen-benches", "--bin", "size-probe"])?;
    let bytes = std::fs::read(probe)?;
    let program = object::File::parse(&*bytes)?;
    let kinds = [
        SectionKind::Text,
        SectionKind::ReadOnlyData,
        SectionKind::ReadOnlyString,
        SectionKind::Data,
    ];
    let loaded = program
        .sections()
        .filter(|section| kinds.contains(&section.kind()));
    // The linker keeps some tables for unwinding even where it drops their code.
    let is_for_unwinding = |name: &str| name.contains("eh_frame") || name.contains("except_tab");
    let counted = loaded.filter(|section| !section.name().is_ok_and(is_for_unwinding));
    Ok(counted.map(|section| section.size()).sum())
}
