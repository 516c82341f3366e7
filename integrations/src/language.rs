//! The tokens, the tree and the error that the parsers share.

use lexgen_runtime::{LexError, Lexer, Span};
use lexgen_tokens::TooLong;
use std::fmt;

/// A token of an expression.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = TokenKind, skip r"\s+")]
#[expect(missing_docs, reason = "the patterns say it all")]
pub enum Token<'s> {
    #[regex("[0-9]+")]
    Number(u64),
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

/// An expression. It displays with all its parentheses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expr<'s> {
    /// A literal.
    Number(u64),
    /// A variable.
    Name(&'s str),
    /// An operator between two operands.
    Binary(Box<Self>, TokenKind, Box<Self>),
}

impl<'s> Expr<'s> {
    /// `left operator right`.
    pub fn binary(left: Self, operator: TokenKind, right: Self) -> Self {
        Self::Binary(left.into(), operator, right.into())
    }
}

impl fmt::Display for Expr<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Name(name) => f.write_str(name),
            Self::Binary(left, operator, right) => {
                write!(
                    f,
                    "({left} {} {right})",
                    operator.fixed_text().unwrap_or("?")
                )
            }
        }
    }
}

/// A mistake that the lexer or a parser found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// What is wrong.
    pub message: String,
    /// Where, in bytes.
    pub span: Span,
}

impl Error {
    /// A token that the parser has no use for, or else the end of `source`.
    pub fn unexpected(found: Option<(Token<'_>, Span)>, source: &str) -> Self {
        let (name, span) = match found {
            Some((token, span)) => (token.describe(), span),
            None => ("end of input", source.len()..source.len()),
        };
        Self {
            message: format!("unexpected {name}"),
            span,
        }
    }
}

impl From<LexError> for Error {
    fn from(error: LexError) -> Self {
        Self {
            message: error.kind.to_string(),
            span: error.span,
        }
    }
}

impl From<TooLong> for Error {
    fn from(error: TooLong) -> Self {
        Self {
            message: error.to_string(),
            span: 0..0,
        }
    }
}
