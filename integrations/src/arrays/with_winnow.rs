//! winnow, over the slice `kinds()`. The arrays go along as its state, for the payloads.

use super::{Arrays, error_at, leaf_at};
use crate::language::{Error, Expr, Token, TokenKind};
use lexgen_tokens::ItemKind;
use winnow::combinator::{alt, cut_err, opt, preceded, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::stream::{Stateful, TokenSlice};
use winnow::token::any;
use winnow::{ModalResult, Parser};

type Input<'t, 's> = Stateful<TokenSlice<'t, ItemKind<Token<'s>>>, &'t Arrays<'s>>;

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let tokens = Arrays::lex(source)?;
    let input = Input {
        input: TokenSlice::new(tokens.kinds()),
        state: &tokens,
    };
    // winnow's offsets count items, so they are indices of the arrays.
    sum.parse(input)
        .map_err(|error| error_at(&tokens, error.offset()))
}

fn sum<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expr<'s>> {
    chain(input, product, &[TokenKind::Plus, TokenKind::Minus])
}

fn product<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expr<'s>> {
    chain(input, operand, &[TokenKind::Star])
}

/// Parts between operators, grouped from the left.
fn chain<'t, 's>(
    input: &mut Input<'t, 's>,
    part: fn(&mut Input<'t, 's>) -> ModalResult<Expr<'s>>,
    operators: &'static [TokenKind],
) -> ModalResult<Expr<'s>> {
    let mut left = part(input)?;
    let mut step = opt((one_of(operators), cut_err(part)));
    while let Some((operator, right)) = step.parse_next(input)? {
        left = Expr::binary(left, operator, right);
    }
    Ok(left)
}

fn operand<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expr<'s>> {
    let (tokens, index) = (input.state, input.state.len() - input.input.len());
    let leaf = any.verify_map(|_| leaf_at(tokens, index));
    let group = preceded(
        one_of(&[TokenKind::Open]),
        cut_err(terminated(sum, one_of(&[TokenKind::Close]))),
    );
    alt((leaf, group)).parse_next(input)
}

fn one_of<'t, 's: 't>(
    kinds: &'static [TokenKind],
) -> impl Parser<Input<'t, 's>, TokenKind, ErrMode<ContextError>> {
    any.verify_map(|item: &ItemKind<Token<'s>>| item.get().filter(|kind| kinds.contains(kind)))
}
