//! `lexgen view`: a file with its tokens, as one page for a browser.
//!
//! All is decided here, and stored in the page as data. The scripts in `assets/` only show it.

mod page;
mod record;
mod rows;
mod verdict;

use crate::decode::unreadable;
use crate::grammar::{self, GrammarFile};
use crate::lexing::{Input, Lexer};
use crate::outcome::{Outcome, despite_closed_pipe};
use crate::terminal::{Report, count, visible};
use lexgen_codegen::tools::write_output;
use record::Record;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// A Rust file with the enum
    #[arg(value_name = "GRAMMAR.rs")]
    grammar: PathBuf,
    /// The file to lex, or - for standard input
    file: PathBuf,
    /// The page to write, or - for standard output
    #[arg(short, long, value_name = "PAGE.html")]
    output: PathBuf,
    #[command(flatten)]
    options: grammar::Options,
}

pub fn view(args: &Args) -> Outcome {
    let output = Some(&*args.output).filter(|&path| path != Path::new("-"));
    output.map_or(Ok(()), refuse_to_lose)?;
    let file = GrammarFile::read(&args.grammar, &args.options)?;
    let lexer = Lexer::new(&file, &args.options)?;
    let input = Input::open(&args.file, &lexer, &args.options)?;
    let name = input.name.clone();
    let record = Record::of(&lexer, input)?;
    let html = page::html(&record, &lexer, &file.path, &name);

    if let Some(left_out) = record.left_out() {
        Report::warning(left_out).emit();
    }
    let (totals, status) = (&record.totals, record.totals.status());
    totals.warn_of_overrun(&name, lexer.analysis.grammar.universe);
    let Some(path) = output else {
        return despite_closed_pipe(io::stdout().write_all(html.as_bytes()), status);
    };
    let shown = visible(&path.display().to_string());
    write_output(path, &html)
        .map_err(|error| Report::error(format!("cannot write {shown}: {error}")))?;
    let (tokens, errors) = (
        count(totals.tokens, "token"),
        count(totals.errors, "error item"),
    );
    despite_closed_pipe(
        writeln!(io::stdout(), "{shown}: {tokens}, {errors}"),
        status,
    )
}

/// Only an earlier page may be replaced, or an empty file.
fn refuse_to_lose(path: &Path) -> Outcome<()> {
    // To read a device or a pipe might never end.
    if !path.is_file() {
        return Ok(());
    }
    let (name, mut start) = (path.display().to_string(), Vec::new());
    File::open(path)
        .and_then(|file| {
            file.take(page::SIGNATURE.len() as u64)
                .read_to_end(&mut start)
        })
        .map_err(|error| unreadable(&name, &error))?;
    if start.is_empty() || start == page::SIGNATURE.as_bytes() {
        return Ok(());
    }
    Err(Report::error(format!(
        "{name} is no page of `lexgen view`, and would be lost"
    ))
    .help("name another file, or remove that one first")
    .into())
}
