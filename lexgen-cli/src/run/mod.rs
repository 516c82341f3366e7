//! `lexgen run`: lexes a file with a grammar that has not been compiled.

mod excerpt;
mod jsonl;
mod listing;
mod progress;
mod trace;

use crate::decode::unreadable;
use crate::grammar::{self, GrammarFile};
use crate::lexing::retrace::Tracer;
use crate::lexing::{Input, Item, Kind, Lexer, Meter, Totals};
use crate::outcome::{Failure, Outcome, despite_closed_pipe};
use crate::terminal::{self, Report};
use listing::Listing;
use progress::Progress;
use std::cell::RefCell;
use std::io::{self, BufWriter, Cursor, Read, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A Rust file with the enum
    #[arg(value_name = "GRAMMAR.rs")]
    grammar: PathBuf,
    /// The file to lex, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// How to print the tokens
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
    /// Print the matches of skips too
    #[arg(long)]
    skips: bool,
    /// Show why each token won: the states passed, the rules that matched, the fall-back
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    options: grammar::Options,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For people, with each error item in its line
    Table,
    /// A JSON object on a line for each item
    Jsonl,
}

pub fn run(args: &Args) -> Outcome {
    if args.trace && args.format != Format::Table {
        return Err(Report::error("`--trace` goes with `--format table` only").into());
    }
    let lexer = Lexer::new(
        &GrammarFile::read(&args.grammar, &args.options)?,
        &args.options,
    )?;
    let Input {
        name,
        text,
        start,
        meter,
        is_typed,
    } = Input::open(&args.file, &lexer, &args.options)?;
    let progress = Progress::new(is_typed);
    let out = RefCell::new(match args.format {
        Format::Table => progress.beside(terminal::stdout()),
        Format::Jsonl => progress.beside(BufWriter::new(io::stdout().lock())),
    });
    let mut input = FlushFirst {
        text,
        meter,
        out: &out,
        progress: &progress,
    };

    // A trace reads past each item, as far as the scan did.
    let mut tracer = None;
    if args.trace {
        let mut whole = Vec::new();
        input
            .read_to_end(&mut whole)
            .map_err(|error| unreadable(&name, &error))?;
        tracer = Tracer::new(&lexer.analysis, &whole);
        input.meter = Meter::new(Some(whole.len() as u64));
        input.text = Box::new(input.meter.count(Cursor::new(whole)));
    }
    let grammar = &lexer.analysis.grammar;
    let mut listing = (args.format == Format::Table).then(|| Listing::new(grammar, &name, tracer));
    let mut totals = Totals::default();
    let mut visit = |item: &Item<'_>| {
        totals.add(item);
        let out = &mut **out.borrow_mut();
        let is_shown = args.skips || args.trace || !matches!(item.kind, Kind::Skip(_));
        match &mut listing {
            Some(listing) => listing.item(out, item, is_shown),
            None if is_shown => jsonl::write(out, grammar, item),
            None => Ok(()),
        }
    };
    let lexed = lexer.lex(input, start, &name, &mut visit);
    progress.clear();

    // What came before a failure to read is written out first.
    let mut out = out.into_inner();
    let complete = lexed.is_ok().then_some(&totals);
    let finished = listing.map_or(Ok(()), |listing| listing.finish(&mut out, complete));
    let written = finished.and(out.flush());
    if let Err(Failure::Output(error)) = lexed {
        return despite_closed_pipe(Err(error), totals.status());
    }
    lexed?;
    totals.warn_of_overrun(&name, grammar.universe);
    despite_closed_pipe(written, totals.status())
}

/// Lets out the tokens so far, and the progress, before it waits for input, which may be a long
/// time coming.
struct FlushFirst<'o, 'p> {
    text: Box<dyn Read>,
    meter: Meter,
    out: &'o RefCell<Box<dyn Write + 'p>>,
    progress: &'p Progress,
}

impl Read for FlushFirst<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // What could not be written stays in the buffer, and a later write reports it.
        let _ = self.out.borrow_mut().flush();
        self.progress.show(&self.meter);
        self.text.read(buffer)
    }
}
