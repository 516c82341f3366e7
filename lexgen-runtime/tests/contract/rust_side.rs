//! The shapes that a token enum may have.

use crate::support::items;
use lexgen_runtime::{Lexer, Scanner};
use std::rc::Rc;
use std::str::FromStr;

#[test]
fn a_lifetime_may_be_nested_in_a_payload() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'t> {
        #[regex("[a-z=]+", |scanner| scanner.slice().split_once('='))]
        Pair(Option<(&'t str, &'t str)>),
    }
    assert_eq!(
        Token::lexer("a=b").next(),
        Some(Ok(Token::Pair(Some(("a", "b")))))
    );
    assert_eq!(Token::lexer("a").next(), Some(Ok(Token::Pair(None))));
}

#[test]
fn type_and_const_parameters_keep_their_bounds_and_defaults() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s, N = u8, const MOST: usize = 2>
    where
        N: FromStr,
    {
        #[regex("[0-9]+")]
        Number(N),
        #[regex("[a-z]+", |scanner| scanner.slice().get(..MOST))]
        Word(&'s str),
    }
    assert_eq!(
        items(Token::<u16, 1>::lexer("300ab")),
        "Number(300) 0..3, Word(\"a\") 3..5"
    );
    assert_eq!(
        items(<Token>::lexer("300ab")),
        "InvalidPayload 0..3, Word(\"ab\") 3..5"
    );
}

#[test]
fn a_type_parameter_needs_no_bound_to_be_parsed() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<N> {
        #[regex("[0-9]+")]
        Number(N),
    }
    assert_eq!(Token::lexer("7").next(), Some(Ok(Token::Number(7u8))));
}

#[test]
fn a_bound_has_one_type_parameter_converted_and_leaves_the_others_parsed() {
    trait Text<'s>: From<&'s str> {}
    impl<'s> Text<'s> for &'s str {}

    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s, A: From<&'s str>, B, N: From<bool>>
    where
        B: Text<'s>,
    {
        #[token("a")]
        Bounded(A),
        #[token("b")]
        Clause(B),
        #[token("7")]
        Number(N),
        #[token("?")]
        Text(&'s str),
    }
    let tokens: Vec<_> = Token::lexer("ab7?").flatten().collect();
    assert_eq!(
        tokens,
        [
            Token::Bounded("a"),
            Token::Clause("b"),
            Token::Number(7u8),
            Token::Text("?")
        ]
    );
}

#[test]
fn the_extras_may_hold_a_token_that_borrows() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Option<Box<Self>>)]
    enum Token<'s> {
        #[regex("[a-z]")]
        Letter(&'s str),
    }
    let mut scanner = Token::lexer("a");
    scanner.extras = scanner.next().and_then(Result::ok).map(Box::new);
    assert_eq!(scanner.extras.as_deref(), Some(&Token::Letter("a")));
}

#[test]
fn a_second_lifetime_may_belong_to_the_extras() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'src, extras = &'pool [String])]
    enum Token<'pool, 'src> {
        #[regex("[0-9]", |s| s.extras.get(usize::from(s.slice().as_bytes()[0] - b'0')))]
        Pooled(&'pool String),
        #[regex("[a-z]+")]
        Word(&'src str),
    }
    let pool = ["zero".to_owned()];
    let tokens: Vec<_> = Token::lexer_with_extras("0a", &pool).flatten().collect();
    assert_eq!(tokens, [Token::Pooled(&pool[0]), Token::Word("a")]);
}

#[test]
fn the_extras_and_the_error_may_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Vec<&'s str>, skip("#[a-z]*", |s| s.extras.push(s.slice())))]
    enum Token {
        #[token(";")]
        End,
    }
    let mut scanner = Token::lexer("#a;#b");
    assert_eq!(scanner.by_ref().count(), 1);
    assert_eq!(scanner.extras, ["#a", "#b"]);
}

#[test]
fn our_own_lifetime_does_not_clash() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none)]
    enum Token<'s> {
        #[token("a", |_| "static")]
        A(&'s str),
    }
    let token: Token<'static> = Token::lexer(&String::from("a")).next().unwrap().unwrap();
    assert_eq!(token, Token::A("static"));
}

#[test]
fn a_peeked_payload_is_cloned_and_dropped_once() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    enum Token {
        #[regex("[a-z]")]
        Name(Rc<str>),
    }
    let mut first = Token::lexer("ab").lookahead();
    let Some((Ok(Token::Name(name)), _)) = first.peek().cloned() else {
        panic!("no name");
    };
    let second = first.clone();
    assert_eq!(Rc::strong_count(&name), 3);
    assert_eq!(first.collect::<Vec<_>>(), second.collect::<Vec<_>>());
    assert_eq!(Rc::strong_count(&name), 1);
}

#[test]
fn discriminants_are_not_rule_indices() {
    #[derive(Lexer, Clone, Copy)]
    #[repr(i16)]
    enum Token {
        #[token("a")]
        A = 300,
        #[token("b")]
        B = -1,
        #[token("c")]
        C,
    }
    let values = Token::lexer("abc").map(|token| token.unwrap() as i16);
    assert_eq!(values.collect::<Vec<_>>(), [300, -1, 0]);
}

#[test]
fn cfg_is_resolved_before_the_derive_runs() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[cfg(not(test))]
        #[token("a")]
        Absent,
        #[cfg_attr(test, token("a"))]
        #[cfg_attr(not(test), token("b"))]
        Present,
    }
    assert_eq!(items(Token::lexer("ab")), "Present 0..1, NoMatch 1..2");
}

#[test]
fn a_macro_may_write_the_enum() {
    macro_rules! tokens {
        ($name:ident, $skip:literal, $text:expr, $priority:literal, $payload:ty, $closure:expr, $path:path, $option:meta) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip $skip, extras = $payload)]
            enum $name {
                #[token($text, $closure, priority = $priority, $option)]
                #[token("b", $path)]
                #[regex("[0-9]", |scanner| scanner.extras)]
                Given($payload),
                #[regex("!")]
                Parsed($payload),
            }
        };
    }
    fn two(_: &mut Scanner<'_, Token>) -> u8 {
        2
    }
    tokens!(Token, " ", "a", -1, u8, |_| 1, two, ignore(case));
    assert_eq!(
        items(Token::lexer("A b5!")),
        "Given(1) 0..1, Given(2) 2..3, Given(0) 3..4, InvalidPayload 4..5"
    );
}

#[test]
fn an_enum_may_be_all_skips_or_have_raw_names() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "a")]
    enum Nothing {}
    assert_eq!(items(Nothing::lexer("aa?")), "NoMatch 2..3");

    #[derive(Lexer, Debug)]
    #[lexer(modes(r#Loop))]
    #[allow(non_camel_case_types)]
    enum r#type {
        #[token("a", mode(*), switch = Loop)]
        r#fn,
    }
    assert_eq!(items(r#type::lexer("a")), "fn 0..1");
}

#[test]
fn an_error_type_of_the_users_may_be_called_infallible() {
    #[derive(Debug, PartialEq)]
    struct Infallible;
    impl From<lexgen_runtime::LexError> for Infallible {
        fn from(_: lexgen_runtime::LexError) -> Self {
            Self
        }
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Infallible))]
    enum Token {
        #[token("a")]
        A,
    }
    assert_eq!(Token::lexer("?").next(), Some(Err(Infallible)));
}
