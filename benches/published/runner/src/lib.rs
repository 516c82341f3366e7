//! The half of the `published` command that is linked with the lexers: it checks that the engines
//! agree, times them, and prints the tables.

mod agreement;
#[path = "../../../support/src/options.rs"]
pub mod options;
#[path = "../../../support/src/report.rs"]
mod report;
mod speed;
mod subject;
mod tables;

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use lexopt::prelude::*;

use report::Report;
pub use subject::{CONSUMERS, Consumer, ENGINES, Engine, Refill, Side, Subject};

/// The generated program's `main`. It takes `--rounds`, `--consumers` and `--report`.
pub fn main(newest_logos: &str, subjects: &[Subject]) -> ExitCode {
    options::exit_code(run(newest_logos, subjects))
}

fn run(newest_logos: &str, subjects: &[Subject]) -> Result<()> {
    let mut rounds = 100;
    let mut consumers = CONSUMERS.map(|(consumer, _)| consumer).to_vec();
    let mut report_folder: Option<PathBuf> = None;
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("rounds") => rounds = arguments.value()?.parse()?,
            Long("consumers") => {
                consumers = options::choose(&arguments.value()?.string()?, &CONSUMERS)?;
            }
            Long("report") => report_folder = Some(arguments.value()?.into()),
            _ => return Err(argument.unexpected().into()),
        }
    }

    let mut notes = vec![format!("The newest Logos is {newest_logos}.")];
    let mut results = Vec::new();
    for subject in subjects {
        if let Some(reason) = subject.no_arrays
            && consumers.contains(&Consumer::Arrays)
        {
            notes.push(format!("{} fills no arrays: {reason}.", subject.title()));
        }
        let agreed = agreement::check(subject, subject.read_input()?).context(subject.title())?;
        notes.extend(agreed.notes);
        results.push(speed::Measured::new(subject, agreed.texts));
    }
    speed::take_turns(&mut results, &consumers, rounds);

    // Only now, since the lanes are not built until a lexer has been given enough text.
    for subject in subjects {
        let texts = subject.read_input()?;
        for side in subject.sides {
            agreement::check_refill(side, &texts).context(subject.title())?;
        }
    }

    let mut report = Report::default();
    for consumer in consumers {
        tables::add(&results, consumer, &mut report);
    }
    for note in notes {
        report.paragraph(&note);
    }
    if let Some(folder) = report_folder {
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("published.md"), report.markdown())?;
    }
    Ok(())
}
