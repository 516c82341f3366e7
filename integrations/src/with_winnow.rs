//! winnow, over a slice of tokens. The spans are kept beside them, to place an error.

use crate::language::{Error, Expr, Token};
use lexgen_runtime::Lexer;
use winnow::combinator::{alt, cut_err, opt, preceded, terminated};
use winnow::stream::TokenSlice;
use winnow::token::{any, one_of};
use winnow::{ModalResult, Parser};

type Tokens<'t, 's> = TokenSlice<'t, Token<'s>>;

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let pairs = Token::lexer(source)
        .spanned()
        .map(|(token, span)| Ok((token?, span)));
    let (tokens, spans): (Vec<_>, Vec<_>) = pairs.collect::<Result<_, Error>>()?;
    sum.parse(Tokens::new(&tokens)).map_err(|error| {
        let found = tokens.iter().copied().zip(spans).nth(error.offset());
        Error::unexpected(found, source)
    })
}

fn sum<'s>(input: &mut Tokens<'_, 's>) -> ModalResult<Expr<'s>> {
    chain(input, product, &[Token::Plus, Token::Minus])
}

fn product<'s>(input: &mut Tokens<'_, 's>) -> ModalResult<Expr<'s>> {
    chain(input, operand, &[Token::Star])
}

/// Parts between operators, grouped from the left.
fn chain<'t, 's>(
    input: &mut Tokens<'t, 's>,
    part: fn(&mut Tokens<'t, 's>) -> ModalResult<Expr<'s>>,
    operators: &[Token<'s>],
) -> ModalResult<Expr<'s>> {
    let mut left = part(input)?;
    let mut step = opt((one_of(|token| operators.contains(token)), cut_err(part)));
    while let Some((&operator, right)) = step.parse_next(input)? {
        left = Expr::binary(left, operator.kind(), right);
    }
    Ok(left)
}

fn operand<'s>(input: &mut Tokens<'_, 's>) -> ModalResult<Expr<'s>> {
    let leaf = any.verify_map(|token: &Token<'s>| match *token {
        Token::Number(number) => Some(Expr::Number(number)),
        Token::Name(name) => Some(Expr::Name(name)),
        _ => None,
    });
    let just = |wanted| one_of(move |token: &Token<'s>| *token == wanted);
    let group = preceded(
        just(Token::Open),
        cut_err(terminated(sum, just(Token::Close))),
    );
    alt((leaf, group)).parse_next(input)
}
