//! `lexgen graph`: an automaton as a picture.

mod dot;
mod grammar;
mod mermaid;
mod picture;
mod svg;

use crate::notation::letters;
use crate::outcome::{Outcome, Status};
use crate::regex::{self, Argument, not_an_option};
use crate::terminal::Report;
use automata_core::SubsetOptions;
use picture::{Names, Picture};
use std::io::{self, BufWriter, Write};
use std::path::Path;

#[derive(clap::Args)]
pub struct Args {
    /// A Rust file with the enum, or else a regex
    #[arg(value_name = "GRAMMAR.rs|REGEX", allow_hyphen_values = true, value_parser = not_an_option)]
    subject: String,
    /// Take the argument for a regex, even if it looks like a file
    #[arg(long = "regex", conflicts_with = "grammar-options")]
    is_regex: bool,
    /// Which automaton to draw
    #[arg(long, default_value = "minimal", ignore_case = true)]
    stage: Stage,
    /// The language of the picture
    #[arg(long, default_value = "dot", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    regex: regex::Options,
    #[command(flatten)]
    grammar: crate::grammar::Options,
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
    /// A finished picture, for a browser
    Svg,
}

pub fn graph(args: &Args) -> Outcome {
    let path = Path::new(&args.subject);
    let is_grammar = args.subject.ends_with(".rs")
        || (path.exists() && !path.is_dir())
        || args.grammar.enum_name.is_some()
        || args.grammar.encoding.is_some();
    let picture = if is_grammar && !args.is_regex {
        if args.regex.bytes {
            return Err(
                Report::error("`--bytes` is for a regex: a grammar says `utf8 = false`").into(),
            );
        }
        grammar::picture(path, &args.grammar, args.stage)?
    } else {
        of_regex(args)?
    };
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Dot => dot::write(&picture, &mut out)?,
        Format::Mermaid => mermaid::write(&picture, &mut out)?,
        Format::Svg => svg::write(&picture, &mut out)?,
    }
    out.flush()?;
    Ok(Status::Success)
}

/// The automata of a token's pattern. Without assertions or lazy repeats they are those of `explain`.
fn of_regex(args: &Args) -> Outcome<Picture> {
    let regex = Argument::parse(&args.subject, &args.regex)?;
    let names = Names {
        entries: vec![String::new()],
        pattern: &|_| String::new(),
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
