//! `lexgen explain`: each construction from a regex to its minimal DFA, as a course would show it.

mod constructions;
mod minimization;
mod page;
mod simulation;

use crate::outcome::{Outcome, Status};
use crate::regex::{self, Argument, not_an_option, warn_of_file_name};
use crate::terminal::{self, STRONG, count, paint};
use automata_core::Preference;
use page::Page;
use std::io::Write;

#[derive(clap::Args)]
pub struct Args {
    /// The regex
    #[arg(value_name = "REGEX", allow_hyphen_values = true, value_parser = not_an_option)]
    text: String,
    /// A string to run the automata on
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    sample: Option<String>,
    /// How to minimize
    #[arg(
        long,
        value_name = "METHOD",
        default_value = "rounds",
        ignore_case = true
    )]
    minimize: Method,
    /// Cut tables and sets after this many entries
    #[arg(long, value_name = "N", default_value_t = 32, value_parser = clap::value_parser!(u16).range(1..))]
    rows: u16,
    #[command(flatten)]
    regex: regex::Options,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// Rounds of partition refinement
    Rounds,
    /// Table filling
    Table,
}

pub fn explain(args: &Args) -> Outcome {
    warn_of_file_name(&args.text);
    let regex = Argument::parse(&args.text, &args.regex)?;
    let (nfa, subsets) = regex.textbook(Preference::Longest)?;
    let has_assertions = subsets.dfa().neighbors().len() > 1;
    let subsets = subsets.for_whole_strings();
    let (dfa, minimal) = (subsets.dfa(), subsets.dfa().minimize());

    let mut out = terminal::stdout();
    let page = &mut Page::new(&mut out, args.rows.into(), regex.universe);
    constructions::thompson(page, &nfa)?;
    if regex.is_lazy() {
        page.note("These automata match whole strings, so a lazy repeat counts as a greedy one.")?;
    }
    constructions::subsets(page, &nfa, &subsets)?;
    if has_assertions {
        page.note(
            "An assertion looks at the symbols on both sides. These automata match whole strings, so\n  \
             nothing is behind the start, and each set is shown as at the end of the text.",
        )?;
    }
    constructions::direct(page, &regex.written)?;
    match args.minimize {
        Method::Rounds => minimization::rounds(page, dfa)?,
        Method::Table => minimization::table(page, dfa)?,
    }
    minimization::result(page, dfa, &minimal)?;
    if let Some(sample) = &args.sample {
        simulation::simulation(page, &nfa, dfa, sample)?;
    }
    writeln!(
        out,
        "\n{}",
        paint(
            STRONG,
            format!("minimal DFA: {}", count(minimal.state_count(), "state"))
        )
    )?;
    out.flush()?;
    Ok(Status::Success)
}
