//! A stream's modes change as a scanner's do, even while it waits.

use crate::support::engine::place;
use crate::support::pipe::Pipe;
use fastrand::Rng;
use lexgen_runtime::__private::take_counts;
use lexgen_runtime::{Lexer, Location, Reader, Scanner, Step, Stream};
use lexgen_test_grammars::seeds;

/// It has no skip, since one that a waiting stream has passed stays passed. The extras count the
/// bytes that callbacks look at.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Inner, Other), extras = usize)]
enum Token {
    #[regex(r"[aé\r\n]+")]
    Run,
    #[regex("a+b", mode = Inner)]
    #[regex("(aé?)+", mode = Other, followed_by = "b*;")]
    Long,
    #[regex(r"[abé;\r\n]", mode(*))]
    One,
    #[token("(", mode(*), push = Inner)]
    #[token("[", mode(*), push = Other, wait)]
    Open,
    #[token(")", mode(*), pop)]
    #[token("]", mode(Main, Inner), pop, wait)]
    Close,
    #[token("~", mode(Main, Inner), switch = Other, wait)]
    Switch,
}

/// Waits until it sees a semicolon, or the end.
fn wait(scanner: &mut Scanner<'_, Token>) {
    let rest = scanner.remainder();
    scanner.extras += rest.len();
    if !rest.contains(';') {
        scanner.need_more(rest.len());
    }
}

fn text(rng: &mut Rng) -> String {
    const PIECES: &[&str] = &[
        "a", "aa", "b", "é", "\r", "\n", "(", "(", "[;", "[", ")", "]", "~", ";", ";",
    ];
    String::from_iter((0..rng.usize(..120)).map(|_| PIECES[rng.usize(..PIECES.len())]))
}

/// Makes one random change to the modes of both.
macro_rules! change {
    ($rng:expr, $stream:expr, $scanner:expr) => {{
        let mode = [TokenMode::Main, TokenMode::Inner, TokenMode::Other][$rng.usize(..3)];
        match $rng.u8(..10) {
            0..3 => assert_eq!($stream.push_mode(mode), $scanner.push_mode(mode)),
            3..6 => _ = ($stream.pop_mode(), $scanner.pop_mode()),
            6..9 => _ = ($stream.switch_mode(mode), $scanner.switch_mode(mode)),
            _ => {
                $scanner.set_modes($scanner.modes().clone());
                $stream.set_modes($scanner.modes().clone());
            }
        }
    }};
}

#[track_caller]
fn assert_same_opening(found: Option<(u64, Location<u64>)>, scanner: &Scanner<'_, Token>) {
    // At such a depth, a push that was undone has taken the one slot.
    if found.is_none() && scanner.modes().depth() > 16 {
        return;
    }
    assert_eq!(
        found.map(|(offset, at)| (offset as usize, [at.line, at.column, at.column_utf16])),
        (scanner.mode_opened_at()).map(|offset| (offset, place(scanner.location_at(offset)))),
        "{:?}",
        scanner.source()
    );
}

#[test]
fn a_change_after_an_item_or_during_a_wait_agrees_with_a_scanner() {
    let mut ended = 0;
    for seed in seeds(600) {
        let rng = &mut Rng::with_seed(seed);
        let (text, mut buffer) = (text(rng), [0; 48]);
        let (mut scanner, mut stream) = (Token::lexer(&text), Stream::<Token>::new(&mut buffer));
        let mut rest = text.as_bytes();
        // A long wait can outgrow the buffer, which is small so that text is dropped.
        while let Ok(step) = stream.next_token() {
            match step {
                Step::Item(token, lexeme) => {
                    let expected = scanner.next().map(|token| (token, scanner.slice()));
                    assert_eq!(Some((token, lexeme.slice())), expected, "{text:?}");
                }
                Step::NeedMore => {
                    match rest.len().min(rng.usize(1..4)) {
                        0 => stream.finish(),
                        len => rest = &rest[stream.push(&rest[..len])..],
                    }
                    if rng.u8(..4) > 0 {
                        continue;
                    }
                    scanner.seek(scanner.span().end);
                    change!(rng, stream, scanner);
                }
                _ => {
                    assert_eq!(scanner.next(), None);
                    ended += 1;
                    break;
                }
            }
            if rng.u8(..6) == 0 {
                change!(rng, stream, scanner);
            }
            assert_eq!(stream.modes(), scanner.modes(), "{text:?}");
            assert_same_opening(stream.mode_opened_at(), &scanner);
        }
    }
    assert!(ended > 300, "{ended}");
}

#[test]
fn a_change_on_a_reader_agrees_with_a_scanner() {
    for seed in seeds(100) {
        let rng = &mut Rng::with_seed(seed);
        let text = text(rng);
        let chunks = Vec::from_iter(text.as_bytes().chunks(rng.usize(1..9)));
        let mut reader = Reader::<Token, _>::new(Pipe::new(&chunks));
        let mut scanner = Token::lexer(&text);
        while let Some((token, lexeme)) = reader.next_token().unwrap() {
            let expected = scanner.next().map(|token| (token, scanner.slice()));
            assert_eq!(Some((token, lexeme.slice())), expected, "{text:?}");
            change!(rng, reader, scanner);
            assert_same_opening(reader.mode_opened_at(), &scanner);
        }
        assert_eq!(scanner.next(), None);
    }
}

#[test]
fn setting_the_same_mode_before_every_call_stays_linear() {
    const LEN: usize = 3000;
    for first in [b"a", b"~"] {
        let mut buffer = [0; 2 * LEN];
        let mut stream = Stream::<Token>::new(&mut buffer);
        assert_eq!(stream.push(first), 1);
        take_counts();
        for _ in 0..LEN {
            stream.switch_mode(TokenMode::Main);
            assert!(matches!(stream.next_token(), Ok(Step::NeedMore)));
            assert_eq!(stream.push(b"a"), 1);
        }
        let work = take_counts().steps() as usize + *stream.extras();
        assert!(work < 3 * LEN, "{work}");
    }
}
