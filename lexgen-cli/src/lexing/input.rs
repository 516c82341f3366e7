//! The file to lex, decoded as its grammar needs it.

use super::lexer::Lexer;
use crate::decode::{Decoded, Start, unreadable};
use crate::grammar::Options;
use crate::outcome::Outcome;
use automata_core::Universe;
use std::cell::Cell;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read, Seek};
use std::path::Path;
use std::rc::Rc;

pub struct Input {
    /// What reports call it.
    pub name: String,
    pub text: Box<dyn Read>,
    pub start: Start,
    /// In bytes of the file, before they are decoded.
    pub meter: Meter,
    /// Whether it comes from a terminal.
    pub is_typed: bool,
}

impl Input {
    /// The path `-` is standard input.
    pub fn open(path: &Path, lexer: &Lexer, options: &Options) -> Outcome<Self> {
        let path = Some(path).filter(|&path| path != Path::new("-"));
        let name = path.map_or("<stdin>".to_owned(), |path| path.display().to_string());
        let refuse = |error| unreadable(&name, &error);
        let (is_typed, length, raw): (_, _, Box<dyn Read>) = match path {
            Some(path) => {
                let file = File::open(path).map_err(refuse)?;
                (file.is_terminal(), length(&file), Box::new(file))
            }
            None => {
                let stdin = io::stdin().lock();
                (stdin.is_terminal(), stdin_length(), Box::new(stdin))
            }
        };
        let meter = Meter::new(length);
        let raw = BufReader::new(meter.count(raw));
        let (text, start) = decoded(raw, lexer, options).map_err(refuse)?;
        Ok(Self {
            name,
            text,
            start,
            meter,
            is_typed,
        })
    }
}

fn decoded(
    raw: impl BufRead + 'static,
    lexer: &Lexer,
    options: &Options,
) -> io::Result<(Box<dyn Read>, Start)> {
    // To a grammar of bytes, what looks like a byte-order mark is data.
    if lexer.analysis.grammar.universe == Universe::Bytes && options.encoding.is_none() {
        return Ok((Box::new(raw), Start::Plain));
    }
    let mut decoded = Decoded::new(raw, options.encoding)?;
    let start = decoded.start()?;
    Ok((Box::new(decoded), start))
}

/// What is left to read, if it is an ordinary file.
fn length(mut file: &File) -> Option<u64> {
    let metadata = file.metadata().ok().filter(|it| it.is_file())?;
    metadata.len().checked_sub(file.stream_position().ok()?)
}

#[cfg(unix)]
fn stdin_length() -> Option<u64> {
    use std::os::fd::AsFd;
    length(&io::stdin().as_fd().try_clone_to_owned().ok()?.into())
}

#[cfg(not(unix))]
fn stdin_length() -> Option<u64> {
    None
}

/// How far a reader has come, for somebody who does not hold the reader.
pub struct Meter {
    read: Rc<Cell<u64>>,
    /// None for a pipe.
    pub length: Option<u64>,
}

impl Meter {
    pub fn new(length: Option<u64>) -> Self {
        let read = Rc::default();
        Self { read, length }
    }

    pub fn count<R: Read>(&self, reader: R) -> impl Read + use<R> {
        Counted(reader, Rc::clone(&self.read))
    }

    pub fn read(&self) -> u64 {
        self.read.get()
    }
}

struct Counted<R>(R, Rc<Cell<u64>>);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.set(self.1.get() + count as u64);
        Ok(count)
    }
}
