//! Lines and columns are those of a plain count, in whatever order they are asked for.

use crate::support::engine::place;
use crate::support::pipe::Pipe;
use crate::support::{places, sample};
use fastrand::Rng;
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_runtime::{Lexer, Reader};
use lexgen_test_grammars::{Source, seeds};

#[derive(Lexer)]
enum Character {
    #[regex("(?s).")]
    Any,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Byte {
    #[regex("(?s-u).")]
    Any,
}

/// Some texts are long, for the count that takes a block at a time.
fn text(rng: &mut Rng) -> String {
    const PIECES: &[&str] = &[
        "a", "a", "é", "€", "😀", "\u{FEFF}", "\u{2028}", "\n", "\r", "\r\n",
    ];
    let (len, kinds) = ([6, 40, 400][rng.usize(..3)], rng.usize(7..=PIECES.len()));
    let mark = if rng.u8(..4) == 0 { "\u{FEFF}" } else { "" };
    mark.to_owned() + &String::from_iter((0..rng.usize(..len)).map(|_| PIECES[rng.usize(..kinds)]))
}

#[test]
fn any_order_of_queries_gives_the_plain_count() {
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let text = text(rng);
        let input = text.as_bytes();
        let (mut characters, bytes) = (Character::lexer(&text), Byte::lexer(input));
        for _ in 0..20 {
            let offset = sample::boundary(Source::Text, input, 0, rng);
            let expected = places::count(Source::Text, input, offset);
            assert_eq!(
                place(characters.location_at(offset)),
                expected,
                "{offset} in {text:?}"
            );
            if characters.nth(rng.usize(..3)).is_some() {
                let expected = places::count(Source::Text, input, characters.span().start);
                assert_eq!(place(characters.location()), expected, "{text:?}");
            }
            let offset = rng.usize(..=input.len());
            let expected = places::count(Source::Bytes, input, offset);
            assert_eq!(
                place(bytes.location_at(offset)),
                expected,
                "byte {offset} in {text:?}"
            );
        }
    }
}

#[test]
fn a_clone_counts_nothing_unasked_and_goes_on_from_its_originals_count() {
    let text = "ab\n".repeat(1000);
    for is_asked in [false, true] {
        let mut scanner = Character::lexer(&text);
        take_counts();
        while scanner.next().is_some() {
            let original = is_asked.then(|| scanner.location());
            let clone = scanner.clone();
            assert_eq!(is_asked.then(|| clone.location()), original);
        }
        let counted = take_counts().of(Event::LocationByte) as usize;
        assert!(
            counted <= 2 * text.len() * usize::from(is_asked),
            "{counted}"
        );
    }
}

#[test]
fn a_stream_counts_what_it_drops_unasked() {
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let text = text(rng);
        let chunks = Vec::from_iter(text.as_bytes().chunks(rng.usize(1..300)));
        let mut reader =
            Reader::<Character, _>::new(Pipe::new(&chunks)).limit([4, 9, 250][rng.usize(..3)]);
        while let Some((_, lexeme)) = reader.next_token().unwrap() {
            if rng.u8(..10) == 0 {
                let (found, offset) = (lexeme.location(), lexeme.span().start as usize);
                let expected = places::count(Source::Text, text.as_bytes(), offset);
                assert_eq!(
                    [found.line, found.column, found.column_utf16],
                    expected,
                    "{offset} in {text:?}"
                );
            }
        }
    }
}
