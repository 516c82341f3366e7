//! JSON, as RFC 8259 defines it.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t\r\n]+")]
pub enum Token {
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,

    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,

    #[token("true")]  True,
    #[token("false")] False,
    #[token("null")]  Null,
}
