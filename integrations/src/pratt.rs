//! A hand-written Pratt parser, on `lookahead()` and its `peek`.

use crate::language::{Error, Expr, Token};
use lexgen_runtime::{Lexer, Lookahead, Span};

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let mut parser = Parser {
        tokens: Token::lexer(source).lookahead(),
    };
    let expr = parser.expression(0)?;
    parser.expect(None)?;
    Ok(expr)
}

struct Parser<'s> {
    tokens: Lookahead<'s, Token<'s>>,
}

impl<'s> Parser<'s> {
    /// An expression whose operators all bind tighter than `floor`.
    fn expression(&mut self, floor: u8) -> Result<Expr<'s>, Error> {
        let mut left = self.operand()?;
        while let Some(&(Ok(operator), _)) = self.tokens.peek()
            && binding_power(operator) > floor
        {
            self.tokens.next();
            let right = self.expression(binding_power(operator))?;
            left = Expr::binary(left, operator.kind(), right);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expr<'s>, Error> {
        match self.next()? {
            Some((Token::Number(number), _)) => Ok(Expr::Number(number)),
            Some((Token::Name(name), _)) => Ok(Expr::Name(name)),
            Some((Token::Open, _)) => {
                let inner = self.expression(0)?;
                self.expect(Some(Token::Close))?;
                Ok(inner)
            }
            found => Err(Error::unexpected(found, self.tokens.source())),
        }
    }

    /// Takes this token, or with `None` the end of the input.
    fn expect(&mut self, wanted: Option<Token<'s>>) -> Result<(), Error> {
        let found = self.next()?;
        if found.as_ref().map(|&(token, _)| token) == wanted {
            return Ok(());
        }
        let mut error = Error::unexpected(found, self.tokens.source());
        if let Some(wanted) = wanted {
            error.message += &format!(", expected {}", wanted.describe());
        }
        Err(error)
    }

    fn next(&mut self) -> Result<Option<(Token<'s>, Span)>, Error> {
        self.tokens
            .next()
            .map(|(token, span)| Ok((token?, span)))
            .transpose()
    }
}

fn binding_power(token: Token<'_>) -> u8 {
    match token {
        Token::Plus | Token::Minus => 1,
        Token::Star => 2,
        _ => 0,
    }
}
