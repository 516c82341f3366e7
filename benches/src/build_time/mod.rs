//! Build time as a user feels it: cargo, in a package of its own with no profile settings.

mod grammars;
mod package;

use std::time::Duration;

use anyhow::Result;

use crate::engines::{self, Tool};
use crate::report::{Report, cell, row};
use grammars::Subject;
use package::{Build, Package, Timing};

/// One table of the report.
#[derive(Clone, Copy)]
pub enum Case {
    /// Rebuilding the Rust grammar, which has Unicode identifiers.
    Rust,
    /// Rebuilding 600 case-blind keywords.
    Keywords,
    /// Building the Rust grammar and every dependency from nothing.
    Cold,
    /// Rebuilding 2,000 keywords against 500, under lexgen.
    Scaling,
}

/// What to measure each case with.
pub struct Settings {
    /// lexgen, Logos or both.
    pub tools: Vec<Tool>,
    /// How many builds to take the best of.
    pub rounds: usize,
    /// When to give up on a build.
    pub cut_off: Duration,
}

/// Measures a case, and adds its table.
pub fn run(case: Case, settings: &Settings, report: &mut Report) -> Result<()> {
    let by_tool = |subject| -> Vec<_> {
        let column = |&tool| (engines::name(tool).to_owned(), tool, subject);
        settings.tools.iter().map(column).collect()
    };
    let by_count = |count| {
        (
            format!("{count} keywords"),
            Tool::Lexgen,
            Subject::Keywords(count),
        )
    };
    let (title, columns) = match case {
        Case::Rust => (
            "rebuild a Rust grammar with Unicode identifiers",
            by_tool(Subject::Rust),
        ),
        Case::Keywords => (
            "rebuild 600 case-blind keywords",
            by_tool(Subject::Keywords(600)),
        ),
        Case::Cold => (
            "build the Rust grammar and its dependencies from cold",
            by_tool(Subject::Rust),
        ),
        Case::Scaling => (
            "rebuild more keywords with lexgen",
            [2000, 500].map(by_count).into(),
        ),
    };
    let builds = match case {
        Case::Cold => [Build::Debug, Build::Release],
        _ => [Build::Check, Build::Release],
    };
    let labels = columns.iter().map(|(label, ..)| label.as_str());
    let mut rows = vec![row("command", labels.chain(["ratio"]))];
    for build in builds {
        let command = format!("`cargo {}`", build.arguments().join(" "));
        let mut timings = Vec::new();
        for (label, tool, subject) in &columns {
            eprintln!("timing {command} for {label}");
            let package = Package::new(*tool, settings.cut_off)?;
            let source = subject.source(*tool)?;
            timings.push(match case {
                Case::Cold => package.build_from_cold(&source, build, settings.rounds)?,
                _ => package.rebuild(&source, build, settings.rounds)?,
            });
        }
        let cells = timings.iter().map(Timing::to_string);
        rows.push(row(&command, cells.chain([ratio(&timings)])));
    }
    report.heading(&format!("Seconds to {title}"));
    report.table(&rows);
    Ok(())
}

fn ratio(timings: &[Timing]) -> String {
    match timings {
        [Timing::Took(first), Timing::Took(second)] => {
            cell(Some(first.div_duration_f64(*second)), 2)
        }
        [Timing::Took(first), Timing::CutOff(limit)] => {
            let hundredths = (100.0 * first.div_duration_f64(*limit)).ceil();
            format!("< {:.2}", hundredths / 100.0)
        }
        _ => String::new(),
    }
}
