//! A callback that only gives the slice is left out. Whatever compiled with it has to compile, and to agree.

use crate::support::{METHODS, assert_holds, lex_by};
use lexgen_logos as logos;
use lexgen_runtime::Lexer;
use std::fmt::Debug;

#[track_caller]
fn assert_agrees<'s, T>(source: &'s T::Source)
where
    T: Lexer<'s, Extras: Default, Error: Clone + PartialEq + Debug> + Clone + PartialEq + Debug,
{
    for method in METHODS {
        assert_holds(&lex_by::<T>(source, method).0, source);
    }
}

fn text() -> String {
    "ab 12 CD ; ".repeat(200)
}

#[test]
fn with_aliases_other_lifetimes_and_a_mode_action() {
    type Text = str;
    type Owned = String;

    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(lifetime = 'a, modes(Inner), skip(" ", mode(*)))]
    enum Token<'a, 'b> {
        #[regex("[a-z]+", |s| s.slice())]
        Name(&'a Text),
        #[regex("[0-9]+", push = Inner, |s| s.slice().to_string())]
        Digits(Owned),
        #[regex("[A-Z]+", mode = Inner, pop, |s| s.slice().to_owned())]
        Upper(String),
        #[token(";", |_| "end")]
        End(&'b str),
    }
    assert_agrees::<Token>(&text());
}

#[test]
fn with_bytes() {
    type Bytes = Vec<u8>;

    trait Lossy {
        fn to_string(&self) -> String;
    }

    impl Lossy for [u8] {
        fn to_string(&self) -> String {
            String::from_utf8_lossy(self).into_owned()
        }
    }

    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(utf8 = false, skip " ")]
    enum Token<'s> {
        #[regex("[a-z]+", |s| s.slice())]
        Name(&'s [u8]),
        #[regex("[0-9]+", |s| s.slice().to_owned())]
        Digits(Bytes),
        #[regex(b"[A-Z\xFF]+", |s| s.slice().to_string())]
        Upper(String),
    }
    assert_agrees::<Token>(&b"ab 12 C\xFFD ".repeat(200));
}

#[test]
fn with_logos() {
    #[derive(logos::Logos, Clone, Debug, PartialEq)]
    #[logos(crate = logos, skip " ")]
    enum Token<'s> {
        #[regex("[a-z]+", |lex| lex.slice())]
        Name(&'s str),
        #[regex("[0-9]+", |lex| lex.slice().to_string())]
        #[regex("[A-Z]+", |lex| lex.slice().to_lowercase())]
        Other(String),
    }
    assert_agrees::<Token>(&text());
}
