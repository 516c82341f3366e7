//! JSON again, with callbacks that turn each token into its value.

use std::borrow::Cow;
use std::str::Chars;

use lexgen_runtime::{Lexer, Scanner};

#[rustfmt::skip]
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
pub enum Token<'s> {
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,

    /// Borrowed from the source unless it has an escape.
    #[regex(r#""[^"\\\x00-\x1F]*""#, |scanner| Cow::Borrowed(unquote(scanner.slice())))]
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#, unescape)]
    String(Cow<'s, str>),
    /// An integer that doesn't fit is an error.
    #[regex("-?(0|[1-9][0-9]*)", |scanner| scanner.slice().parse::<i64>().ok())]
    Integer(i64),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |scanner| scanner.slice().parse::<f64>().ok())]
    Float(f64),
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[token("null")]
    Null,
}

fn unquote(literal: &str) -> &str {
    &literal[1..literal.len() - 1]
}

/// The pattern has checked the form of each escape, so only half a surrogate pair can fail.
fn unescape<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Option<Cow<'s, str>> {
    let mut rest = unquote(scanner.slice());
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let mut chars = escaped.chars();
        text.push_str(plain);
        text.push(match chars.next()? {
            'b' => '\u{8}',
            'f' => '\u{c}',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'u' => unicode_escape(&mut chars)?,
            itself => itself,
        });
        rest = chars.as_str();
    }
    text.push_str(rest);
    Some(Cow::Owned(text))
}

/// Reads what follows `\u`, and a second escape if the first is a surrogate.
fn unicode_escape(chars: &mut Chars) -> Option<char> {
    let first = code_unit(chars)?;
    char::from_u32(first.into()).or_else(|| {
        *chars = chars.as_str().strip_prefix("\\u")?.chars();
        char::decode_utf16([first, code_unit(chars)?]).next()?.ok()
    })
}

fn code_unit(chars: &mut Chars) -> Option<u16> {
    let (digits, rest) = chars.as_str().split_at_checked(4)?;
    *chars = rest.chars();
    u16::from_str_radix(digits, 16).ok()
}
