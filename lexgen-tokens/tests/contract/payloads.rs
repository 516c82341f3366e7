//! When payloads are made, and when they are cloned.

use crate::allocator::measure;
use crate::support::{METHODS, Token, lex_by};
use lexgen_runtime::Lexer;
use lexgen_tokens::Tokens;
use std::cell::Cell;
use std::str::FromStr;

thread_local! {
    static CONVERTED: Cell<usize> = const { Cell::new(0) };
    static PARSED: Cell<usize> = const { Cell::new(0) };
    static CLONED: Cell<usize> = const { Cell::new(0) };
}

/// How many payloads were converted, parsed and cloned since the last call.
fn take_counts() -> [usize; 3] {
    [CONVERTED.take(), PARSED.take(), CLONED.take()]
}

#[derive(Clone)]
struct Converted;

impl From<&str> for Converted {
    fn from(_: &str) -> Self {
        CONVERTED.set(CONVERTED.get() + 1);
        Self
    }
}

struct Parsed;

impl FromStr for Parsed {
    type Err = ();

    fn from_str(_: &str) -> Result<Self, ()> {
        PARSED.set(PARSED.get() + 1);
        Ok(Self)
    }
}

impl Clone for Parsed {
    fn clone(&self) -> Self {
        CLONED.set(CLONED.get() + 1);
        Self
    }
}

#[derive(Lexer, Clone)]
#[lexer(kind = Kind, skip " ")]
enum Counted {
    #[regex("[a-z]+")]
    Name(Converted),
    #[regex("[0-9]+")]
    Number(Parsed),
}

#[test]
fn only_the_items_that_are_asked_for_are_converted_or_cloned() {
    let source = "ab 12 ".repeat(1000);
    for method in METHODS {
        let (tokens, _) = lex_by::<Counted>(&source, method);
        assert_eq!(take_counts(), [0, 1000, 0]);
        for index in 0..2000 {
            let kind = [Kind::Name, Kind::Number][index % 2];
            assert!(tokens.kind(index) == Some(kind) && tokens.kinds()[index].is(kind));
            assert_eq!(
                tokens.index_at(tokens.span(index).unwrap().start),
                Some(index)
            );
        }
        assert_eq!(take_counts(), [0, 0, 0]);
        assert!(matches!(tokens.get(1000), Some(Ok(Counted::Name(_)))));
        assert_eq!(take_counts(), [1, 0, 0]);
        assert!(matches!(tokens.get(1001), Some(Ok(Counted::Number(_)))));
        assert_eq!(take_counts(), [0, 0, 1]);
    }
}

#[test]
fn a_string_is_allocated_when_it_is_asked_for() {
    // Too short for the lanes, whose building would be counted.
    let source = "'ab' ".repeat(100);
    let (tokens, usage) = measure(|| Tokens::<Token>::lex(&source).unwrap());
    assert!(usage.requests < 10, "{usage:?}");
    let (item, usage) = measure(|| tokens.get(99));
    assert_eq!(
        (item, usage.requests),
        (Some(Ok(Token::Text("'ab'".into()))), 1)
    );
}

#[test]
fn a_payload_that_does_not_parse_is_an_error_item() {
    let source = "255 256 ".repeat(300);
    for method in METHODS {
        let (tokens, _) = lex_by::<Token>(&source, method);
        assert_eq!(tokens.get(400), Some(Ok(Token::Number(255))));
        assert!(tokens.get(401).unwrap().is_err());
        assert_eq!(tokens.get(401), Token::lexer(&source).nth(401));
        assert_eq!((tokens.kind(401), tokens.slice(401)), (None, Some("256")));
    }
}
