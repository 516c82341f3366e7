//! `lexgen equiv`: whether two regexes match the same strings.

use crate::outcome::{Outcome, Status, despite_closed_pipe};
use crate::regex::{self, Argument, not_an_option, warn_of_file_name};
use crate::terminal::{self, BAD, GOOD, Report, paint};
use automata_core::SubsetOptions;
use automata_core::toolbox::{Difference, Language};
use std::io::Write;

#[derive(clap::Args)]
pub struct Args {
    /// The first regex
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    a: String,
    /// The second regex
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    b: String,
    #[command(flatten)]
    regex: regex::Options,
}

pub fn equiv(args: &Args) -> Outcome {
    warn_of_file_name(&args.a);
    warn_of_file_name(&args.b);
    let (a, b) = (
        Argument::parse(&args.a, &args.regex)?,
        Argument::parse(&args.b, &args.regex)?,
    );
    let difference = language(&a)?.compare(&language(&b)?).map_err(|_| {
        Report::error("the regexes are too large to compare").note("their DFAs multiply each other")
    })?;
    if a.is_lazy() || b.is_lazy() {
        Report::warning("whole strings are compared, so a lazy repeat counts as a greedy one")
            .emit();
    }
    let different = |witness: &[u32], side: &str| {
        let (verdict, witness) = (paint(BAD, "different"), a.universe.quote(witness));
        (
            format!("{verdict}: only the {side} matches {witness}"),
            Status::Finding,
        )
    };
    let (verdict, status) = match difference {
        None => (paint(GOOD, "equal"), Status::Success),
        Some(Difference::OnlyLeft(witness)) => different(&witness, "first"),
        Some(Difference::OnlyRight(witness)) => different(&witness, "second"),
    };
    let mut out = terminal::stdout();
    despite_closed_pipe(
        writeln!(out, "{verdict}").and_then(|()| out.flush()),
        status,
    )
}

fn language(regex: &Argument<'_>) -> Outcome<Language> {
    let every_match = regex.pattern.regex.clone().into();
    let (_, subsets) = regex.build(&every_match, &SubsetOptions::default())?;
    Ok(Language::of_dfa(subsets.dfa()))
}
