//! The `lexgen` command: try a grammar without a rebuild, and see what its automaton does.

#![forbid(unsafe_code)]

// One for each command.
mod check;
mod equiv;
mod explain;
mod generate;
mod graph;
mod run;
mod view;

// What they share.
mod decode;
mod grammar;
mod json;
mod lexing;
mod lines;
mod notation;
mod outcome;
mod regex;
mod terminal;
mod worst_case;

use clap::{CommandFactory, Parser};
use outcome::{Outcome, Status};
use std::io::Write;
use std::process::ExitCode;

/// Try, check and draw lexgen grammars, and take regular expressions apart.
#[derive(Parser)]
#[command(name = "lexgen", version, after_help = STATUSES)]
enum Command {
    /// Lex a file with the enum in a Rust file, without compiling it
    Run(run::Args),
    /// Write a page that shows a file with its tokens, and why each of them won
    View(view::Args),
    /// Report a grammar's mistakes, then its overlaps and sizes
    Check(check::Args),
    /// Draw the automaton of a grammar or a regex, as SVG or for Graphviz or Mermaid
    Graph(graph::Args),
    /// Say whether two regexes match the same strings, and if not, which tells them apart
    Equiv(equiv::Args),
    /// Show each construction from a regex to its minimal DFA
    Explain(explain::Args),
    /// Write a grammar's lexer as Rust source that needs no macro
    Generate(generate::Args),
    /// Print a script that completes these commands in a shell
    Completions {
        /// The shell that will read the script
        #[arg(ignore_case = true)]
        shell: clap_complete::Shell,
    },
}

const STATUSES: &str = "Exit status: 0 for success or \"equal\"; 1 for a finding (a conflict, an \
    error item, \"different\"); 2 if the job can't be done.";

fn main() -> ExitCode {
    // Parsing Rust recurses as deep as the file nests. Only what is used of this takes memory.
    const STACK: usize = 256 << 20;
    match std::thread::Builder::new()
        .stack_size(STACK)
        .spawn(run_command)
    {
        Ok(thread) => thread
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run_command(),
    }
}

fn run_command() -> ExitCode {
    outcome::exit_code(match Command::parse() {
        Command::Run(args) => run::run(&args),
        Command::View(args) => view::view(&args),
        Command::Check(args) => check::check(&args),
        Command::Graph(args) => graph::graph(&args),
        Command::Equiv(args) => equiv::equiv(&args),
        Command::Explain(args) => explain::explain(&args),
        Command::Generate(args) => generate::generate(&args),
        Command::Completions { shell } => completions(shell),
    })
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    // Into memory first, since the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "lexgen", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(Status::Success)
}
