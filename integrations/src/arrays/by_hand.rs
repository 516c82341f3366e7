//! A hand-written Pratt parser, whose only state is an index.

use super::{Arrays, error_at, leaf_at};
use crate::language::{Error, Expr, TokenKind};

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let mut parser = Parser {
        tokens: Arrays::lex(source)?,
        index: 0,
    };
    let expr = parser.expression(0)?;
    if parser.index < parser.tokens.len() {
        return Err(parser.error());
    }
    Ok(expr)
}

struct Parser<'s> {
    tokens: Arrays<'s>,
    index: usize,
}

impl<'s> Parser<'s> {
    /// An expression whose operators all bind tighter than `floor`.
    fn expression(&mut self, floor: u8) -> Result<Expr<'s>, Error> {
        let mut left = self.operand()?;
        while let Some(operator) = self.tokens.kind(self.index)
            && binding_power(operator) > floor
        {
            self.index += 1;
            left = Expr::binary(left, operator, self.expression(binding_power(operator))?);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expr<'s>, Error> {
        if self.eat(TokenKind::Open) {
            let inner = self.expression(0)?;
            if !self.eat(TokenKind::Close) {
                return Err(self.error());
            }
            return Ok(inner);
        }
        let leaf = leaf_at(&self.tokens, self.index).ok_or_else(|| self.error())?;
        self.index += 1;
        Ok(leaf)
    }

    /// Takes the next token, if it is of this kind.
    fn eat(&mut self, kind: TokenKind) -> bool {
        let is_next = self.tokens.kind(self.index) == Some(kind);
        self.index += usize::from(is_next);
        is_next
    }

    fn error(&self) -> Error {
        error_at(&self.tokens, self.index)
    }
}

fn binding_power(kind: TokenKind) -> u8 {
    match kind {
        TokenKind::Plus | TokenKind::Minus => 1,
        TokenKind::Star => 2,
        _ => 0,
    }
}
