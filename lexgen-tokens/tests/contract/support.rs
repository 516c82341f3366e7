//! A grammar, and ways to lex, for all of the tests.

use lexgen_runtime::Lexer;
use lexgen_tokens::__private::{Method, Tally, Threads, Use, refill_by};
use lexgen_tokens::Tokens;
use std::fmt::Debug;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(kind = Kind, skip " +")]
pub enum Token<'s> {
    #[token("=")]
    Equals,
    #[token("let")]
    Let,
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(u8),
    #[regex("'[a-z]*'")]
    Text(String),
    #[token("@", |_| Token::Let)]
    At,
}

pub const LANES: Method = Method {
    lanes: Use::Always,
    ..Method::SERIAL
};

/// The scanner alone, the lanes, and threads if there is the feature.
pub const METHODS: [Method; 3] = [
    Method {
        lanes: Use::Never,
        ..LANES
    },
    LANES,
    Method {
        threads: Threads::Pieces(1500),
        ..LANES
    },
];

pub fn lex_by<'s, T: Lexer<'s, Extras: Default>>(
    source: &'s T::Source,
    method: Method,
) -> (Tokens<'s, T>, Tally) {
    let mut tokens = Tokens::default();
    let (_, tally) = refill_by(&mut tokens, source, Default::default(), method).unwrap();
    (tokens, tally)
}

#[track_caller]
pub fn assert_holds<'s, T>(tokens: &Tokens<'s, T>, source: &'s T::Source)
where
    T: Lexer<'s, Extras: Default, Error: Clone + PartialEq + Debug> + Clone + PartialEq + Debug,
{
    let mut found = tokens.iter();
    for expected in T::lexer(source).spanned() {
        assert_eq!(found.next(), Some(expected));
    }
    assert_eq!(found.next(), None);
    assert!(std::ptr::eq(tokens.source(), source));
}
