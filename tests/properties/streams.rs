//! What only streams do: wait, and fail.

use lexgen_runtime::{Lexer, ReadError, Reader, Step, Stream, StreamErrorKind};
use std::io::{self, ErrorKind, Read};
use std::ops::Range;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ")]
enum Number {
    #[regex("[0-9]+")]
    Int,
    #[regex(r"[0-9]+\.[0-9]+")]
    Real,
    #[token(";")]
    Semicolon,
}

#[test]
fn a_chunk_that_ends_inside_a_token_needs_more() {
    let mut buffer = [0; 32];
    let mut stream = Stream::<Number>::new(&mut buffer);
    for chunk in [b"7.", b"25"] {
        assert_eq!(stream.push(chunk), 2);
        assert!(matches!(stream.next_token(), Ok(Step::NeedMore)));
    }
    stream.finish();
    assert!(
        matches!(stream.next_token(), Ok(Step::Item(Ok(Number::Real), lexeme)) if lexeme.span() == (0..4))
    );
    assert!(matches!(stream.next_token(), Ok(Step::End)));
}

#[test]
fn a_token_that_nothing_can_change_does_not_wait() {
    let mut buffer = [0; 32];
    let mut stream = Stream::<Number>::new(&mut buffer);
    assert_eq!(stream.push(b"1;"), 2);
    assert!(matches!(
        stream.next_token(),
        Ok(Step::Item(Ok(Number::Int), _))
    ));
    assert!(matches!(
        stream.next_token(),
        Ok(Step::Item(Ok(Number::Semicolon), _))
    ));
    assert!(matches!(stream.next_token(), Ok(Step::NeedMore)));
}

/// Gives each of its answers once.
struct Script(std::vec::IntoIter<Result<&'static str, ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.next().unwrap_or(Ok(""))?.as_bytes().read(buffer)
    }
}

/// The spans of the items up to the end or an error.
fn drain(reader: &mut Reader<Number, impl Read>) -> (Vec<Range<u64>>, Option<ReadError>) {
    let mut spans = Vec::new();
    loop {
        match reader.next_token() {
            Ok(Some((_, lexeme))) => spans.push(lexeme.span()),
            end => return (spans, end.err()),
        }
    }
}

#[test]
fn a_failed_read_comes_after_the_tokens_before_it_and_loses_nothing() {
    let script = vec![
        Ok("1 2"),
        Err(ErrorKind::Interrupted),
        Ok("2 3"),
        Err(ErrorKind::TimedOut),
        Ok(".5;"),
    ];
    let mut reader = Reader::new(Script(script.into_iter()));
    let (spans, error) = drain(&mut reader);
    assert_eq!(spans, [0..1, 2..4]);
    let error = error.unwrap();
    assert_eq!(error.offset(), 6);
    assert!(error.to_string().contains("at byte 6"));
    assert_eq!(io::Error::from(error).kind(), ErrorKind::TimedOut);
    assert!(matches!(drain(&mut reader), (spans, None) if spans == [5..8, 8..9]));
}

#[test]
fn into_inner_gives_back_all_that_no_item_has_taken() {
    let input = [b"1;\xFF", "x".repeat(100_000).as_bytes()].concat();
    let mut reader = Reader::<Number, _>::new(&input[..]);
    reader.next_token().unwrap();
    assert_eq!(
        format!("{reader:?}"),
        "Reader { stream: Stream { offset: 1, modes: [Main], extras: (), .. }, .. }"
    );
    let (unread, buffered) = reader.into_inner();
    assert!(!unread.is_empty() && [&buffered, unread].concat() == input[1..]);

    let mut reader = Reader::new(&b"1;22222222222222222222"[..]).limit(4);
    assert_eq!(drain(&mut reader).1.unwrap().offset(), 2);
    let (unread, buffered) = reader.into_inner();
    assert_eq!([&buffered, unread].concat(), [b'2'; 20]);
}

#[test]
fn an_endless_token_stops_at_the_limit() {
    for limit in [1, 100, 200_000] {
        let mut reader = Reader::new(b"1;2 ".chain(io::repeat(b'3'))).limit(limit);
        let (spans, error) = drain(&mut reader);
        assert_eq!(spans, [0..1, 1..2, 2..3]);
        let Some(ReadError::Stream(error)) = error else {
            panic!("{error:?}")
        };
        assert_eq!((error.kind, error.offset), (StreamErrorKind::TooLong, 4));
        assert!(matches!(drain(&mut reader), (spans, None) if spans.is_empty()));
    }
}

#[test]
fn a_token_as_long_as_the_limit_fits_between_the_widest_characters() {
    let input = format!("😀{}😀", "1".repeat(20)).repeat(5);
    let (spans, error) = drain(&mut Reader::new(input.as_bytes()).limit(20));
    assert!(spans.len() == 15 && error.is_none(), "{spans:?} {error:?}");
}

#[test]
fn memory_follows_the_token_and_not_the_input() {
    struct Watched<'a>(&'a [u8]);
    impl Read for Watched<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            assert!(
                buffer.len() <= 128 << 10,
                "the buffer has grown to {}",
                buffer.len()
            );
            self.0.read(buffer)
        }
    }
    let input = ("1".repeat(999) + " ").repeat(3000);
    assert_eq!(
        drain(&mut Reader::new(Watched(input.as_bytes()))).0.len(),
        3000
    );
}
