//! A lexer's items as lines of text. The lines are stored, so they rest on no `Debug` of the
//! runtime's structs, which may gain fields.

use crate::inputs::FromBytes;
use lexgen_runtime::{LexError, Lexer, Mode, Modes, Scanner, Step, Stream, Streamable};
use std::fmt::Debug;

/// An error item, as it is stored.
pub trait ShowError {
    fn show(&self) -> String;
}

impl ShowError for LexError {
    fn show(&self) -> String {
        format!("{:?} at {:?}", self.kind, self.span)
    }
}

impl ShowError for () {
    fn show(&self) -> String {
        "()".into()
    }
}

/// A lexer whose items can be listed. Each line has the span, the item, and the modes after it.
pub trait Listed {
    /// The items of a scanner, unless it reads text and `input` is not UTF-8.
    fn scanned(input: &[u8]) -> Option<Vec<String>>;
    /// The items of a stream that gets `chunk_len` bytes at a time.
    fn streamed(input: &[u8], chunk_len: usize) -> Vec<String>;
}

impl<T> Listed for T
where
    T: Streamable<Input: FromBytes, State: Default>,
    for<'b> T::Token<'b>: Debug + Lexer<'b, Error: ShowError>,
{
    fn scanned(input: &[u8]) -> Option<Vec<String>> {
        let mut scanner = Scanner::<T::Token<'_>>::new(T::Input::from_bytes(input)?);
        let mut lines = Vec::new();
        while let Some(item) = scanner.next() {
            lines.push(show_item(scanner.span(), &item) + &show_modes(scanner.modes()));
            assert!(lines.len() <= input.len() + 1, "the scanner is stuck");
        }
        Some(lines)
    }

    fn streamed(input: &[u8], chunk_len: usize) -> Vec<String> {
        let mut buffer = vec![0; input.len() + Stream::<T>::OVERHEAD];
        let (mut stream, mut chunks) = (Stream::<T>::new(&mut buffer), input.chunks(chunk_len));
        let mut lines = Vec::new();
        loop {
            let item = match stream.next_token().unwrap() {
                Step::Item(item, lexeme) => Some(show_item(lexeme.span(), &item)),
                Step::NeedMore => None,
                _ => return lines,
            };
            if let Some(item) = item {
                lines.push(item + &show_modes(stream.modes()));
                assert!(lines.len() <= input.len() + 1, "the stream is stuck");
            } else if let Some(chunk) = chunks.next() {
                assert_eq!(stream.push(chunk), chunk.len());
            } else {
                stream.finish();
            }
        }
    }
}

fn show_item<'s, T>(span: impl Debug, item: &Result<T, T::Error>) -> String
where
    T: Debug + Lexer<'s, Error: ShowError>,
{
    match item {
        Ok(token) => {
            let text = token.fixed_text().map(|text| format!(" = {text:?}"));
            let (name, text) = (token.describe(), text.unwrap_or_default());
            format!("{span:?} {token:?}: {name}{text}")
        }
        Err(error) => format!("{span:?} error: {}", error.show()),
    }
}

fn show_modes<M: Mode>(modes: &Modes<M>) -> String {
    if *modes == Modes::default() {
        return String::new();
    }
    format!(", then {:?} over {}", modes.current(), modes.depth())
}
