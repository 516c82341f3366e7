//! Parsers that read token arrays. They look at kinds, and ask for a token only to have its payload.

pub mod by_hand;
pub mod with_chumsky;
pub mod with_winnow;

use crate::language::{Error, Expr, Token};
use lexgen_tokens::Tokens;

/// The items of an expression.
type Arrays<'s> = Tokens<'s, Token<'s>>;

/// The number or the name at `index`, if it is one.
fn leaf_at<'s>(tokens: &Arrays<'s>, index: usize) -> Option<Expr<'s>> {
    match tokens.get(index)? {
        Ok(Token::Number(number)) => Some(Expr::Number(number)),
        Ok(Token::Name(name)) => Some(Expr::Name(name)),
        _ => None,
    }
}

/// What to report when a parser cannot take the item at `index`. An error item has no kind, so no
/// parser takes it, and it comes out here.
fn error_at(tokens: &Arrays<'_>, index: usize) -> Error {
    match tokens.get(index).transpose() {
        Ok(token) => Error::unexpected(token.zip(tokens.span(index)), tokens.source()),
        Err(error) => error.into(),
    }
}
