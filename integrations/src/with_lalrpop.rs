//! LALRPOP, whose external lexer is `triples()`. The grammar is `expression.lalrpop`.

use crate::language::{Error, Expr, Token};
use lalrpop_util::{ParseError, lalrpop_mod};
use lexgen_runtime::Lexer;

lalrpop_mod!(expression);

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let parsed = expression::SumParser::new().parse(Token::lexer(source).triples());
    parsed.map_err(|error| match error {
        ParseError::User { error } => error.into(),
        ParseError::UnrecognizedToken {
            token: (start, token, end),
            ..
        }
        | ParseError::ExtraToken {
            token: (start, token, end),
        } => Error::unexpected(Some((token, start..end)), source),
        // Only LALRPOP's own lexer makes an `InvalidToken`.
        ParseError::UnrecognizedEof { .. } | ParseError::InvalidToken { .. } => {
            Error::unexpected(None, source)
        }
    })
}
