//! Reading what another program's tokenizer makes of some files.
//!
//! The program prints two lines for a file. The first is a JSON object with its `name`, and its
//! `source` or else why it was `refused`. The second has a kind, a start and an end for each token,
//! in bytes of the source, with spaces between.

use std::io::{BufRead, BufReader};
use std::ops::Range;
use std::process::{Command, Stdio};

use serde_json::Value;

/// A token's kind, in the other tokenizer's words, and its span.
pub type Classified<'k> = (&'k str, Range<usize>);

pub struct File<'f> {
    pub name: &'f str,
    pub source: &'f str,
    pub tokens: Vec<Classified<'f>>,
}

impl File<'_> {
    /// Describes the first place where these tokens are not the file's.
    pub fn difference(&self, found: &[Classified]) -> Option<String> {
        let count = found.len().max(self.tokens.len());
        let index = (0..count).find(|&index| found.get(index) != self.tokens.get(index))?;
        let show = |tokens: &[Classified]| match tokens.get(index) {
            Some((kind, span)) => format!("{kind} {:?} at {span:?}", &self.source[span.clone()]),
            None => "no more tokens".to_owned(),
        };
        Some(format!("{}, for {}", show(found), show(&self.tokens)))
    }
}

/// Runs the program, and visits each file as it comes. Returns the name of each refused one, and why.
pub fn for_each_file(program: &mut Command, mut visit: impl FnMut(File)) -> Vec<(String, String)> {
    let name = program.get_program().to_owned();
    let child = program.stdout(Stdio::piped()).spawn();
    let mut child = child.unwrap_or_else(|error| panic!("cannot run {name:?}: {error}"));
    let output = BufReader::new(child.stdout.take().unwrap());
    let (mut lines, mut refused) = (output.lines().map(Result::unwrap), Vec::new());
    while let (Some(header), Some(tokens)) = (lines.next(), lines.next()) {
        let header: Value = serde_json::from_str(&header).unwrap();
        let name = header["name"].as_str().unwrap();
        match header["refused"].as_str() {
            Some(reason) => refused.push((name.to_owned(), reason.to_owned())),
            None => visit(File {
                name,
                source: header["source"].as_str().unwrap(),
                tokens: parse_tokens(&tokens),
            }),
        }
    }
    assert!(child.wait().unwrap().success(), "{name:?} failed");
    refused
}

fn parse_tokens(line: &str) -> Vec<Classified<'_>> {
    let (mut words, mut tokens) = (line.split_ascii_whitespace(), Vec::new());
    while let Some(kind) = words.next() {
        let mut offset = || words.next().unwrap().parse().unwrap();
        tokens.push((kind, offset()..offset()));
    }
    tokens
}
