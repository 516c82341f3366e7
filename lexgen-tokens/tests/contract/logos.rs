//! An enum that derives `Logos`, with lexgen-logos.

use crate::support::METHODS;
use lexgen_logos as logos;
use lexgen_tokens::__private::{Use, refill_by};
use lexgen_tokens::Tokens;
use logos::Logos;

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(crate = logos, extras = usize, skip " +")]
enum Token<'s> {
    #[token("fast")]
    Fast,
    #[regex("[a-zé]+")]
    Word(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u8),
    #[token("\n", |lex| { lex.extras += 1; logos::Skip })]
    Newline,
    #[token("\\", |lex| lex.bump(1))]
    Escape,
}

#[test]
fn its_arrays_hold_the_items_of_its_lexer() {
    let source = "fast faster é 7 300 ?€ \\a\n".repeat(500);
    let expected = Vec::from_iter(Token::lexer(&source).spanned());
    let mut tokens = Tokens::<Token>::lex(&source).unwrap();
    assert_eq!(Vec::from_iter(&tokens), expected);
    for method in METHODS {
        let (lines, tally) = refill_by(&mut tokens, &source, 1, method).unwrap();
        assert_eq!((Vec::from_iter(&tokens), lines), (expected.clone(), 501));
        assert_eq!(tally.followed_items > 1500, method.lanes == Use::Always);
    }
}
