//! What only streams do: wait, fail, and call a callback again.

use crate::support::pipe::Pipe;
use fastrand::Rng;
use lexgen_runtime::{Lexer, ReadError, Reader, Scanner, Step, Stream, StreamErrorKind};
use lexgen_test_grammars::seeds;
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

/// What the callbacks saw.
#[derive(Clone, Debug, Default, PartialEq)]
struct Log {
    matches: Vec<(Range<usize>, String, String)>,
    searched: usize,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = Log, modes(Inner), skip(r"[ \n]+", note, mode(*)))]
enum Token<'s> {
    #[regex("[0-9]+", note, mode(*))]
    #[regex(r"[0-9]+\.[0-9]+", note, mode(*))]
    #[regex(r"\.|\.\.\.", note)]
    Noted,
    #[regex("[a-zé]+", note, followed_by = r" *\(")]
    Call,
    #[regex("[a-zé]+", mode(*))]
    Name(&'s str),
    #[token("(", note, push = Inner, mode(*))]
    Open,
    #[token(")", note, pop, mode(*))]
    Close,
    #[regex("#+", raw, mode(*))]
    #[token("<", raw, push = Inner)]
    Raw(&'s str),
}

fn note<'s>(scanner: &mut Scanner<'s, Token<'s>>) {
    let seen = (
        scanner.span(),
        scanner.slice().to_owned(),
        scanner.location().to_string(),
    );
    scanner.extras.matches.push(seen);
}

/// Takes all up to the next copy of the match. It bumps before it knows that there is one.
fn raw<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
    let (fence, rest) = (scanner.slice(), scanner.remainder());
    let end = rest.find(fence).map(|offset| offset + fence.len());
    scanner.extras.searched += end.unwrap_or(rest.len());
    scanner.bump(end.unwrap_or(rest.len()));
    if end.is_none() && scanner.need_more(rest.len()) {
        return None;
    }
    note(scanner);
    end.map(|_| scanner.slice())
}

#[test]
fn callbacks_run_as_they_do_in_memory_and_never_for_a_token_that_is_taken_back() {
    const PIECES: &[&str] = &[
        "1", "25", ".", "..", "f", "é", " ", " ", "\n", "(", ")", "#", "##", "<", "?",
    ];
    for seed in seeds(2000) {
        let rng = &mut Rng::with_seed(seed);
        let text =
            String::from_iter((0..rng.usize(..40)).map(|_| PIECES[rng.usize(..PIECES.len())]));
        let chunks = Vec::from_iter(text.as_bytes().chunks(rng.usize(1..6)));
        let limit = [text.len(), text.len() / 2][rng.usize(..2)];
        let (mut scanner, mut reader) = (
            Token::lexer(&text),
            Reader::<Token, _>::new(Pipe::new(&chunks)).limit(limit),
        );
        loop {
            let found = match reader.next_token() {
                Err(ReadError::Stream(error)) if text.len() - error.offset as usize > limit => {
                    break;
                }
                found => found.unwrap(),
            };
            let expected = scanner.next().map(|token| (token, scanner.slice()));
            assert_eq!(
                found.map(|(token, lexeme)| (token, lexeme.slice())),
                expected,
                "{chunks:?}"
            );
            assert_eq!(
                reader.extras().matches,
                scanner.extras.matches,
                "{chunks:?}"
            );
            assert_eq!(reader.modes(), scanner.modes(), "{chunks:?}");
            if expected.is_none() {
                break;
            }
        }
    }
}

#[test]
fn a_callback_that_doubles_its_demand_searches_each_byte_a_few_times() {
    let text = format!("#{}#", "a".repeat(20_000));
    let mut reader = Reader::<Token, _>::new(Pipe::new(&Vec::from_iter(text.as_bytes().chunks(1))));
    assert_eq!(
        reader.next_token().unwrap().unwrap().0,
        Ok(Token::Raw(&text))
    );
    assert!(reader.extras().searched <= 3 * text.len());
}

#[test]
fn a_callback_that_never_has_enough_stops_at_the_limit() {
    let mut reader = Reader::<Token, _>::new(b"ab#".chain(io::repeat(b'a'))).limit(50);
    assert_eq!(
        reader.next_token().unwrap().unwrap().0,
        Ok(Token::Name("ab"))
    );
    assert_eq!(reader.next_token().unwrap_err().offset(), 2);
}
