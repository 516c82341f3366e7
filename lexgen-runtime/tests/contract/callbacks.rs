//! Every type that a callback may return, and payloads that need none.

use crate::support::items;
use lexgen_runtime::{Filter, FilterResult, LexError, LexErrorKind, Lexer, Scanner, Skip};
use std::borrow::Cow;

#[derive(Debug, PartialEq)]
enum Error {
    Lex(LexErrorKind),
    Own,
}

/// Not the error type, but it converts into it.
struct Cause;

impl From<LexError> for Error {
    fn from(error: LexError) -> Self {
        Self::Lex(error.kind)
    }
}

impl From<Cause> for Error {
    fn from(_: Cause) -> Self {
        Self::Own
    }
}

const REJECTED: Error = Error::Lex(LexErrorKind::Rejected);

// The last character of a match says what its callback does: `+` emits, `-` skips and `!` fails.

fn option<T>(text: &str, value: T) -> Option<T> {
    text.ends_with('+').then_some(value)
}

fn result<T>(text: &str, value: T) -> Result<T, Cause> {
    option(text, value).ok_or(Cause)
}

fn filter<T>(text: &str, value: T) -> Filter<T> {
    option(text, value).map_or(Filter::Skip, Filter::Emit)
}

fn filter_result<T>(text: &str, value: T) -> FilterResult<T, Cause> {
    if text.ends_with('!') {
        return FilterResult::Error(Cause);
    }
    option(text, value).map_or(FilterResult::Skip, FilterResult::Emit)
}

#[test]
fn on_a_variant_with_a_payload() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error)]
    enum Token {
        #[token("a", |_| 1)]
        #[regex("b.", |s| option(s.slice(), 2))]
        #[regex("c.", |s| result(s.slice(), 3))]
        #[regex("d.", |s| filter(s.slice(), 4))]
        #[regex("e.", |s| filter_result(s.slice(), 5))]
        N(u8),
    }
    let lex = |source| Token::lexer(source).collect::<Vec<_>>();
    assert_eq!(lex("ab+c+d+e+"), [1, 2, 3, 4, 5].map(|n| Ok(Token::N(n))));
    assert_eq!(lex("d-e-"), []);
    assert_eq!(lex("b!c!e!"), [REJECTED, Error::Own, Error::Own].map(Err));
}

#[test]
fn on_a_unit_variant() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(error = Error)]
    enum Token {
        #[token("a", |_| ())]
        #[regex("b.", |s| option(s.slice(), ()))]
        #[regex("c.", |s| result(s.slice(), ()))]
        #[regex("d.", |s| filter(s.slice(), ()))]
        #[regex("e.", |s| filter_result(s.slice(), ()))]
        #[regex("f.", |s| s.slice() == "f+")]
        #[token("g", lexgen_runtime::skip)]
        #[regex("h.", |s| result(s.slice(), Skip))]
        #[token("i", |_| Token::Other)]
        #[regex("j.", |s| result(s.slice(), Token::Other))]
        #[regex("k.", |s| filter(s.slice(), Token::Other))]
        #[regex("l.", |s| filter_result(s.slice(), Token::Other))]
        Own,
        Other,
    }
    let lex = |source| Token::lexer(source).collect::<Vec<_>>();
    assert_eq!(lex("ab+c+d+e+f+"), [const { Ok(Token::Own) }; 6]);
    assert_eq!(lex("ij+k+l+"), [const { Ok(Token::Other) }; 4]);
    assert_eq!(lex("d-e-gh+k-l-"), []);
    assert_eq!(lex("b!f!"), [const { Err(REJECTED) }; 2]);
    assert_eq!(lex("c!e!h!j!l!"), [const { Err(Error::Own) }; 5]);
}

#[test]
fn on_a_skip() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Error, extras = u8)]
    #[lexer(skip("a", |s| s.extras += 1), skip("b", lexgen_runtime::skip))]
    #[lexer(skip("c.", |s| result(s.slice(), ())), skip("d.", callback = |s| result(s.slice(), Skip)))]
    enum Token {
        #[token("=", |s| s.extras)]
        Count(u8),
    }
    let lex = |source| Token::lexer(source).collect::<Vec<_>>();
    assert_eq!(lex("aabc+d+="), [Ok(Token::Count(2))]);
    assert_eq!(
        lex("c!d!?"),
        [Error::Own, Error::Own, Error::Lex(LexErrorKind::NoMatch)].map(Err)
    );
}

#[test]
fn a_callback_is_a_path_or_a_closure_of_any_form() {
    fn length(scanner: &mut Scanner<'_, Token>) -> usize {
        scanner.slice().len()
    }
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("a+", length)]
        #[regex("b+", callback = Self::start)]
        #[token("c", |_: &mut Scanner<'_, Token>| -> usize { 7 })]
        #[token("d", move |s| { let (a, b) = (s.span().end, 1); a | b })]
        #[token("e", |_| Ok::<usize, LexError>(9), priority = 1)]
        N(usize),
    }
    impl Token {
        fn start(scanner: &mut Scanner<'_, Self>) -> usize {
            scanner.span().start
        }
    }
    let numbers = Token::lexer("aaabcde").map(|token| token.map(|Token::N(n)| n));
    assert_eq!(
        numbers.collect::<Result<Vec<_>, _>>(),
        Ok(vec![3, 3, 7, 7, 9])
    );
}

#[test]
fn a_rejection_covers_what_the_callback_bumped() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("a", |s| { s.bump(2); false })]
        A,
    }
    assert_eq!(items(Token::lexer("axy?")), "Rejected 0..3, NoMatch 3..4");
}

#[test]
fn a_payload_without_a_callback_is_made_from_the_text() {
    type Alias = i16;
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token<'s> {
        #[regex("a+")]
        Borrowed(&'s str),
        #[regex("b+")]
        Owned(String),
        #[regex("c+")]
        Either(Cow<'s, str>),
        #[regex("[0-9]+")]
        Byte(u8),
        #[regex("-[0-9]+")]
        Negative(Alias),
        #[regex(r"[0-9]+\.[0-9]+")]
        Real(f64),
        #[regex("true|false")]
        Truth(bool),
    }
    assert_eq!(
        items(Token::lexer("aa b c 255 256 -7 0.5 true")),
        "Borrowed(\"aa\") 0..2, Owned(\"b\") 3..4, Either(\"c\") 5..6, Byte(255) 7..10, \
         InvalidPayload 11..14, Negative(-7) 15..17, Real(0.5) 18..21, Truth(true) 22..26"
    );
}

#[test]
fn a_payload_of_bytes_is_made_from_the_text_too() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token<'s> {
        #[regex(b"\xFF+")]
        Borrowed(&'s [u8]),
        #[regex("[0-9]+")]
        Number(u8),
        #[regex(b"'.")]
        Text(String),
        #[regex(b"#.")]
        Lent(&'s str),
    }
    assert_eq!(
        items(Token::lexer(b"#a#\xFE")),
        "Lent(\"#a\") 0..2, InvalidPayload 2..4"
    );
    assert_eq!(
        items(Token::lexer(b"\xFF12'a'\xFE")),
        "Borrowed([255]) 0..1, Number(12) 1..3, Text(\"'a\") 3..5, InvalidPayload 5..7"
    );
}

#[test]
fn an_error_callback_makes_every_kind_of_error_in_a_foreign_type() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Inner), error(String, |scanner| format!("bad {:?}", scanner.slice())))]
    enum Token {
        #[regex("[0-9]+")]
        Byte(u8),
        #[token("no", |_| false)]
        Rejected,
        #[token("own", |_| Err::<(), _>("my own"))]
        Own,
        #[token("one", |_| 1)]
        One(u8),
        #[token("(", mode(*), push = Inner)]
        Open,
        #[token("[", mode(*), |scanner| scanner.push_mode(TokenMode::Inner))]
        Pushed,
        #[token("!", |scanner| FilterResult::<u8, _>::Error(LexError::new(LexErrorKind::Rejected, scanner.span())))]
        Filtered(u8),
    }
    let errors = |text| Vec::from_iter(Token::lexer(text).filter_map(Result::err));
    assert_eq!(
        errors("?256noownone!").join(", "),
        r#"bad "?", bad "256", bad "no", my own, bad "!""#
    );
    let deep = "[".repeat(lexgen_runtime::MAX_MODE_DEPTH) + "([";
    assert_eq!(errors(&deep).join(", "), r#"bad "(", bad "[", bad """#);
}

#[test]
fn a_returned_lex_error_converts_by_itself_where_it_can() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Option<LexError>, callback = |_| None))]
    enum Token {
        #[token("a", |_| Err::<(), _>(LexError::new(LexErrorKind::Rejected, 7..8)))]
        A,
    }
    let own = LexError::new(LexErrorKind::Rejected, 7..8);
    assert_eq!(
        Vec::from_iter(Token::lexer("a?")),
        [Err(Some(own)), Err(None)]
    );
}

#[test]
fn a_callback_may_have_the_name_of_an_option() {
    fn push(scanner: &mut Scanner<'_, Token>) {
        scanner.switch_mode(TokenMode::Inner);
    }
    fn switch<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> usize {
        scanner.span().end
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Inner))]
    enum Token {
        #[token("a", push)]
        #[token("A", push)]
        A,
        #[token("b", mode = Inner, switch)]
        B(usize),
    }
    assert_eq!(
        Vec::from_iter(Token::lexer("ab")),
        [Ok(Token::A), Ok(Token::B(2))]
    );
}
