//! The file to lex, decoded as its grammar needs it.

use super::lexer::Lexer;
use crate::decode::{Decoded, Start, unreadable};
use crate::grammar::Options;
use crate::outcome::Outcome;
use automata_core::Universe;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

pub struct Input {
    /// What reports call it.
    pub name: String,
    pub text: Box<dyn Read>,
    pub start: Start,
}

impl Input {
    /// The path `-` is standard input.
    pub fn open(path: &Path, lexer: &Lexer, options: &Options) -> Outcome<Self> {
        let path = Some(path).filter(|&path| path != Path::new("-"));
        let name = path.map_or("<stdin>".to_owned(), |path| path.display().to_string());
        let (text, start) =
            decoded(path, lexer, options).map_err(|error| unreadable(&name, &error))?;
        Ok(Self { name, text, start })
    }
}

fn decoded(
    path: Option<&Path>,
    lexer: &Lexer,
    options: &Options,
) -> io::Result<(Box<dyn Read>, Start)> {
    let raw: Box<dyn BufRead> = match path {
        Some(path) => Box::new(BufReader::new(File::open(path)?)),
        None => Box::new(io::stdin().lock()),
    };
    // To a grammar of bytes, what looks like a byte-order mark is data.
    if lexer.analysis.grammar.universe == Universe::Bytes && options.encoding.is_none() {
        return Ok((raw, Start::Plain));
    }
    let mut decoded = Decoded::new(raw, options.encoding)?;
    let start = decoded.start()?;
    Ok((Box::new(decoded), start))
}
