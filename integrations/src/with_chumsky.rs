//! chumsky, over a slice of tokens paired with their spans.

use crate::language::{Error, Expr, Token};
use chumsky::input::ValueInput;
use chumsky::prelude::*;
use lexgen_runtime::{Lexer, Span};

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let pairs = Token::lexer(source)
        .spanned()
        .map(|(token, span)| Ok((token?, span)));
    let pairs: Vec<_> = pairs.collect::<Result<_, Error>>()?;
    let input = pairs[..].split_token_span(source.len()..source.len());
    sum().parse(input).into_result().map_err(|errors| {
        let found = errors[0]
            .found()
            .map(|&token| (token, errors[0].span().clone()));
        Error::unexpected(found, source)
    })
}

fn sum<'t, 's: 't, I>() -> impl Parser<'t, I, Expr<'s>, extra::Err<Simple<'t, Token<'s>, Span>>>
where
    I: ValueInput<'t, Token = Token<'s>, Span = Span>,
{
    recursive(|sum| {
        let leaf = select! {
            Token::Number(number) => Expr::Number(number),
            Token::Name(name) => Expr::Name(name),
        };
        let operand = leaf.or(sum.delimited_by(just(Token::Open), just(Token::Close)));
        let join = |left, (operator, right)| Expr::binary(left, Token::kind(&operator), right);
        let product = operand
            .clone()
            .foldl(just(Token::Star).then(operand).repeated(), join);
        let sign = one_of([Token::Plus, Token::Minus]);
        product.clone().foldl(sign.then(product).repeated(), join)
    })
}
