//! Callbacks in a stream see what they would in memory, if they ask for more when they run out.

use crate::support::pipe::Pipe;
use fastrand::Rng;
use lexgen_runtime::{Lexer, ReadError, Reader, Scanner};
use lexgen_test_grammars::seeds;
use std::io::{self, Read};
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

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
    #[token("[", list, mode(*))]
    List(Vec<Range<usize>>),
    #[token("?", |scanner| scanner.clone().next() == Some(Ok(Token::Noted)), mode(*))]
    BeforeNoted,
    #[regex(r"![!\r\n]+", shorten, mode(*))]
    Shortened(&'s str),
}

#[derive(Lexer, PartialEq)]
#[lexer(skip " +")]
enum Element {
    #[regex(r"[0-9]+(\.[0-9]+)?|[a-zé]+")]
    Value,
}

/// Lexes ahead with another enum, which has no callback of its own to ask for more.
fn list<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Vec<Range<usize>> {
    let elements = scanner
        .clone()
        .morph_map_extras::<Element>(|_| ())
        .spanned();
    let spans = Vec::from_iter(elements.map_while(|(element, span)| element.ok().map(|_| span)));
    scanner.bump(spans.last().map_or(0, |last| last.end - scanner.span().end));
    spans
}

fn note<'s>(scanner: &mut Scanner<'s, Token<'s>>) {
    let seen = (
        scanner.span(),
        scanner.slice().to_owned(),
        scanner.location().to_string(),
    );
    scanner.extras.matches.push(seen);
}

/// Gives a byte back before it knows that it has all that it wants to see.
fn shorten<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> &'s str {
    scanner.give_back(1);
    if scanner.remainder().len() >= 3 || !scanner.need_more(1) {
        note(scanner);
    }
    scanner.slice()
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
        "1", "25", ".", "..", "f", "é", " ", " ", "\n", "(", ")", "#", "##", "<", "?", "[", "%",
        "!", "!\r",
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
fn a_demand_past_the_limit_is_met_as_far_as_the_buffer_goes() {
    for len in 1..100 {
        let text = format!("#{}#{}", "a".repeat(len), " 1".repeat(100));
        let chunks = Vec::from_iter(text.as_bytes().chunks(1));
        let mut reader = Reader::<Token, _>::new(Pipe::new(&chunks)).limit(len + 2);
        assert_eq!(
            reader.next_token().unwrap().unwrap().0,
            Ok(Token::Raw(&text[..len + 2]))
        );
    }
}

#[test]
fn a_callback_that_never_has_enough_stops_at_the_limit() {
    let mut reader = Reader::<Token, _>::new(b"ab#".chain(io::repeat(b'a'))).limit(50);
    assert_eq!(
        reader.next_token().unwrap().unwrap().0,
        Ok(Token::Name("ab"))
    );
    assert_eq!(reader.next_token().unwrap_err().offset(), 2);
    assert!(reader.into_inner().1.starts_with(b"#aa"));
}

#[test]
fn an_offset_that_is_not_buffered_panics_with_the_cause_and_true_offsets() {
    type Move = for<'s> fn(&mut Scanner<'s, Far>);
    #[derive(Lexer)]
    #[lexer(skip " ", extras = Move)]
    enum Far {
        #[token("é", |scanner| (scanner.extras)(scanner))]
        Last,
    }
    let text = " ".repeat(66_005) + "é";
    let message = |callback: Move| {
        let mut reader = Reader::<Far, _>::with_extras(text.as_bytes(), callback);
        let panic = catch_unwind(AssertUnwindSafe(|| reader.next_token().is_ok())).unwrap_err();
        *panic.downcast::<String>().unwrap()
    };
    let held = "the bytes 65535..66007 that the stream holds";
    let dropped = format!(
        "to offset 5 is before {held}: \
         it drops what precedes the match, so keep what you need of that in the extras"
    );
    assert_eq!(message(|s| s.seek(5)), format!("`seek` {dropped}"));
    assert_eq!(
        message(|s| _ = s.location_at(5)),
        format!("`location_at` {dropped}")
    );
    assert_eq!(
        message(|s| s.bump(1)),
        format!("`bump` to offset 66008 is past {held}: ask `need_more` first")
    );
    let most = usize::MAX;
    for far in [
        message(|s| s.seek(usize::MAX)),
        message(|s| s.bump(usize::MAX)),
    ] {
        assert!(far.contains(&format!("offset {most} is past")), "{far}");
    }
    assert_eq!(
        message(|s| s.give_back(1)),
        "`give_back` to offset 66006 is inside a character"
    );
}
