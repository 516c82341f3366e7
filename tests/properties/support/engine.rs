//! Any lexer behind one interface, so that a property is written and compiled once for them all.

use super::filling::fill;
use lexgen_runtime::{
    LexError, LexErrorKind, Lexeme, Lexer, Location, Mode, Modes, ReadError, Reader, Scanner,
    Source, Step, Stream, StreamError, Streamable,
};
use lexgen_tokens::__private::{Method, Tally};
use std::io::Read;
use std::ops::Range;

/// A variant's index or an error, and the modes after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub kind: Result<usize, LexErrorKind>,
    pub span: Range<usize>,
    pub mode: u8,
    pub depth: usize,
}

/// What token arrays keep of an item.
pub type Entry = (Result<usize, LexErrorKind>, Range<usize>);

/// Where and in which mode to begin.
#[derive(Clone, Copy, Debug, Default)]
pub struct Start {
    pub offset: usize,
    pub mode: u8,
}

/// A line, a column, and the column in UTF-16 units.
pub type Place = [u64; 3];

/// All that a stream gave.
#[derive(Debug, Default, PartialEq)]
pub struct Streamed {
    pub items: Vec<(Item, Place)>,
    pub error: Option<StreamError>,
}

/// A `Scanner`.
pub trait Cursor<'s>: Iterator<Item = Item> {
    fn bump(&mut self, len: usize);
    fn give_back(&mut self, len: usize);
    fn seek(&mut self, offset: usize);
    fn switch_mode(&mut self, mode: u8);
    fn place(&self) -> Place;
    fn fork(&self) -> Box<dyn Cursor<'s> + 's>;
    /// `morph`, to the same enum.
    fn morph(&mut self);
}

pub trait Engine {
    fn scanner<'s>(&'s self, input: &'s [u8]) -> Box<dyn Cursor<'s> + 's>;

    /// Pushes the chunks to a `Stream` with a buffer of this size.
    fn stream(&self, chunks: &[&[u8]], capacity: usize) -> Streamed;

    /// Reads with a `Reader` that has this limit.
    fn read(&self, input: &mut dyn Read, limit: usize) -> Streamed;

    /// Fills token arrays, and reads them.
    fn arrays(&self, input: &[u8], method: Method) -> (Vec<Entry>, Tally);

    fn lex<'s>(&'s self, input: &'s [u8], start: Start) -> Box<dyn Cursor<'s> + 's> {
        let mut scanner = self.scanner(input);
        scanner.seek(start.offset);
        scanner.switch_mode(start.mode);
        scanner
    }
}

pub trait FromBytes: Source {
    fn from_bytes(bytes: &[u8]) -> &Self;
}

impl FromBytes for str {
    fn from_bytes(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes).unwrap()
    }
}

impl FromBytes for [u8] {
    fn from_bytes(bytes: &[u8]) -> &Self {
        bytes
    }
}

/// The engine of a token type that does not borrow.
pub struct Typed<'v, T: Streamable> {
    pub extras: T::State,
    pub variant: Box<dyn Fn(T) -> usize + 'v>,
}

impl<T: Streamable> Typed<'_, T> {
    fn entry(&self, (token, span): (Result<T, LexError>, Range<usize>)) -> Entry {
        let kind = token.map(&self.variant).map_err(|error| {
            assert_eq!(error.span, span);
            error.kind
        });
        (kind, span)
    }

    fn item(
        &self,
        token: Result<T, LexError>,
        span: Range<usize>,
        modes: &Modes<impl Mode>,
    ) -> Item {
        let (kind, span) = self.entry((token, span));
        Item {
            kind,
            span,
            mode: modes.current().__index(),
            depth: modes.depth(),
        }
    }
}

fn locate<S: Source + ?Sized>(lexeme: &Lexeme<'_, S>) -> (Range<usize>, Place) {
    let (span, location) = (lexeme.span(), lexeme.location());
    assert_eq!(lexeme.slice().as_ref().len() as u64, span.end - span.start);
    (
        span.start as usize..span.end as usize,
        [location.line, location.column, location.column_utf16],
    )
}

pub fn place(location: Location) -> Place {
    [location.line, location.column, location.column_utf16].map(|count| count as u64)
}

impl<T, S, X> Engine for Typed<'_, T>
where
    T: for<'s> Lexer<'s, Source = S, Extras = X, Error = LexError> + Clone,
    T: for<'b> Streamable<Token<'b> = T, Input = S, State = X>,
    S: FromBytes + ?Sized,
    X: Clone,
{
    fn scanner<'s>(&'s self, input: &'s [u8]) -> Box<dyn Cursor<'s> + 's> {
        Box::new(TypedCursor {
            engine: self,
            scanner: T::lexer_with_extras(S::from_bytes(input), self.extras.clone()),
        })
    }

    fn arrays(&self, input: &[u8], method: Method) -> (Vec<Entry>, Tally) {
        let (tokens, _, tally) = fill::<T>(S::from_bytes(input), self.extras.clone(), method);
        let mut entries = Vec::new();
        for item in &tokens {
            entries.push(self.entry(item));
        }
        (entries, tally)
    }

    fn stream(&self, chunks: &[&[u8]], capacity: usize) -> Streamed {
        let mut buffer = vec![0; capacity];
        let mut stream = Stream::<T>::with_extras(&mut buffer, self.extras.clone());
        let (mut streamed, mut chunks, mut rest) = (Streamed::default(), chunks.iter(), &[][..]);
        loop {
            match stream.next_token() {
                Ok(Step::Item(token, lexeme)) => {
                    let (span, place) = locate(&lexeme);
                    streamed
                        .items
                        .push((self.item(token, span, stream.modes()), place));
                }
                Ok(Step::NeedMore) if rest.is_empty() => match chunks.next() {
                    Some(chunk) => rest = &chunk[stream.push(chunk)..],
                    None => stream.finish(),
                },
                Ok(Step::NeedMore) => {
                    let taken = stream.push(rest);
                    assert!(taken > 0, "the stream needs more, and takes nothing");
                    rest = &rest[taken..];
                }
                Ok(_) => return streamed,
                Err(error) => assert_eq!(streamed.error.replace(error), None),
            }
        }
    }

    fn read(&self, input: &mut dyn Read, limit: usize) -> Streamed {
        let mut reader = Reader::<T, _>::with_extras(input, self.extras.clone()).limit(limit);
        let mut streamed = Streamed::default();
        loop {
            match reader.next_token() {
                Ok(Some((token, lexeme))) => {
                    let (span, place) = locate(&lexeme);
                    streamed
                        .items
                        .push((self.item(token, span, reader.modes()), place));
                }
                Ok(None) => return streamed,
                Err(ReadError::Stream(error)) => assert_eq!(streamed.error.replace(error), None),
                Err(error) => panic!("{error}"),
            }
        }
    }
}

struct TypedCursor<'s, T: Lexer<'s> + Streamable> {
    engine: &'s Typed<'s, T>,
    scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s, Error = LexError> + Streamable> Iterator for TypedCursor<'s, T> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        let token = self.scanner.next()?;
        Some(
            self.engine
                .item(token, self.scanner.span(), self.scanner.modes()),
        )
    }
}

impl<'s, T: Lexer<'s, Error = LexError, Extras: Clone> + Streamable> Cursor<'s>
    for TypedCursor<'s, T>
{
    fn bump(&mut self, len: usize) {
        self.scanner.bump(len);
    }

    fn give_back(&mut self, len: usize) {
        self.scanner.give_back(len);
    }

    fn seek(&mut self, offset: usize) {
        self.scanner.seek(offset);
    }

    fn switch_mode(&mut self, mode: u8) {
        self.scanner.switch_mode(Mode::__from_index(mode));
    }

    fn place(&self) -> Place {
        place(self.scanner.location())
    }

    fn fork(&self) -> Box<dyn Cursor<'s> + 's> {
        Box::new(Self {
            engine: self.engine,
            scanner: self.scanner.clone(),
        })
    }

    fn morph(&mut self) {
        self.scanner = self.scanner.clone().morph();
    }
}
