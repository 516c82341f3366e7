//! The examples' tests, in one binary. `.ci/languages` runs the ignored ones.

mod acorn;
mod command;
mod cpython;
mod languages;
mod reference;
mod rustc;
mod small;

use std::fmt::Debug;

use lexgen_runtime::{LexError, Lexer, Reader, Streamable};

/// The tokens of a source that has no error in it.
fn tokens<'s, T>(source: &'s str) -> Vec<T>
where
    T: Lexer<'s, Source = str, Extras = (), Error = LexError>,
{
    T::lexer(source).collect::<Result<_, _>>().unwrap()
}

/// The items as `Kind:text`, and `!:text` for an error, with a space between them.
fn shown<'s, T>(source: &'s str) -> String
where
    T: Lexer<'s, Source = str, Extras = ()> + Debug,
{
    let items = T::lexer(source).spanned();
    let items: Vec<_> = items
        .map(|(item, span)| show(item, &source[span]))
        .collect();
    items.join(" ")
}

/// [`shown`], from a stream that gives one byte at a time.
fn shown_streamed<T>(source: &str) -> String
where
    T: Streamable<Input = str, State = ()>,
    for<'b> T::Token<'b>: Debug,
{
    let mut reader = Reader::<T, _>::new(Trickle(source.as_bytes()));
    let mut items = Vec::new();
    while let Some((item, lexeme)) = reader.next_token().unwrap() {
        items.push(show(item, lexeme.slice()));
    }
    items.join(" ")
}

fn show<E>(item: Result<impl Debug, E>, text: &str) -> String {
    match item {
        Ok(token) => format!("{token:?}:{text}"),
        Err(_) => format!("!:{text}"),
    }
}

struct Trickle<'a>(&'a [u8]);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = buffer.len().min(1);
        self.0.read(&mut buffer[..length])
    }
}

/// Runs the cargo that runs the tests, and returns the JSON values that it prints.
fn cargo(arguments: &[&str]) -> Vec<serde_json::Value> {
    let mut cargo = std::process::Command::new(env!("CARGO"));
    let output = cargo.args(arguments).output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let values = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    values.map(Result::unwrap).collect()
}
