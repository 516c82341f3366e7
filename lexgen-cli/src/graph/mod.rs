//! `lexgen graph`: an automaton as a picture.

mod dot;
mod mermaid;
mod picture;

use crate::notation::letters;
use crate::outcome::{Outcome, Status};
use crate::regex::{self, Argument, not_an_option};
use automata_core::SubsetOptions;
use picture::{Names, Picture};
use std::io::{self, BufWriter, Write};

#[derive(clap::Args)]
pub struct Args {
    /// A Rust file with the enum, or else a regex
    #[arg(value_name = "GRAMMAR.rs|REGEX", allow_hyphen_values = true, value_parser = not_an_option)]
    subject: String,
    /// Which automaton to draw
    #[arg(long, default_value = "minimal")]
    stage: Stage,
    /// The language of the picture
    #[arg(long, default_value = "dot")]
    format: Format,
    #[command(flatten)]
    regex: regex::Options,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Stage {
    /// Thompson's NFA
    Nfa,
    /// The DFA of the subset construction
    Dfa,
    /// The minimal DFA
    Minimal,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// For Graphviz: pipe it to `dot -Tsvg`
    Dot,
    /// For a Markdown page
    Mermaid,
}

pub fn graph(args: &Args) -> Outcome {
    let picture = of_regex(args)?;
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Dot => dot::write(&picture, &mut out)?,
        Format::Mermaid => mermaid::write(&picture, &mut out)?,
    }
    out.flush()?;
    Ok(Status::Success)
}

/// States have the names that `explain` gives them.
fn of_regex(args: &Args) -> Outcome<Picture> {
    let regex = Argument::parse(&args.subject, &args.regex)?;
    let names = Names {
        entries: vec![String::new()],
        patterns: vec![String::new()],
    };
    if args.stage == Stage::Minimal {
        let (_, subsets) = regex.build(&regex.pattern, &SubsetOptions::default())?;
        return Ok(Picture::of_dfa(&subsets.dfa().minimize(), &names));
    }
    let (nfa, subsets) = regex.textbook(regex.pattern.preference)?;
    if args.stage == Stage::Nfa {
        return Ok(Picture::of_nfa(&nfa, &[nfa.starts()], &names));
    }
    let mut picture = Picture::of_dfa(subsets.dfa(), &names);
    for (node, state) in picture.nodes.iter_mut().zip(subsets.dfa().states()) {
        node.name = letters(state);
    }
    Ok(picture)
}
