//! chumsky, over the slice `kinds()`. Its spans count items, so they are indices of the arrays.

use super::{Arrays, error_at, leaf_at};
use crate::language::{Error, Expr, Token, TokenKind};
use chumsky::prelude::*;
use lexgen_tokens::ItemKind;

type Item<'s> = ItemKind<Token<'s>>;
type Extra<'t, 's> = extra::Err<Simple<'t, Item<'s>>>;

/// Parses a whole source.
pub fn parse(source: &str) -> Result<Expr<'_>, Error> {
    let tokens = Arrays::lex(source)?;
    let parsed = sum(&tokens).parse(tokens.kinds()).into_result();
    parsed.map_err(|errors| error_at(&tokens, errors[0].span().start))
}

fn sum<'t, 's>(tokens: &'t Arrays<'s>) -> impl Parser<'t, &'t [Item<'s>], Expr<'s>, Extra<'t, 's>> {
    recursive(|sum| {
        let leaf = any()
            .to_span()
            .filter_map(|span: SimpleSpan| leaf_at(tokens, span.start));
        let group = sum.delimited_by(one_of(&[TokenKind::Open]), one_of(&[TokenKind::Close]));
        let operand = leaf.or(group);
        let join = |left, (operator, right)| Expr::binary(left, operator, right);
        let star = one_of(&[TokenKind::Star]);
        let product = operand.clone().foldl(star.then(operand).repeated(), join);
        let sign = one_of(&[TokenKind::Plus, TokenKind::Minus]);
        product.clone().foldl(sign.then(product).repeated(), join)
    })
}

fn one_of<'t, 's: 't>(
    kinds: &'static [TokenKind],
) -> impl Parser<'t, &'t [Item<'s>], TokenKind, Extra<'t, 's>> + Clone {
    any().filter_map(|item: Item<'s>| item.get().filter(|kind| kinds.contains(kind)))
}
