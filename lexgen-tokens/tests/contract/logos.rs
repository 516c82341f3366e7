//! An enum that derives `Logos`, with lexgen-logos.

use crate::support::METHODS;
use lexgen_logos as logos;
use lexgen_tokens::__private::{Use, refill_by};
use lexgen_tokens::{Document, Tokens};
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

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(crate = logos, extras = usize, skip " +")]
enum Numbered {
    #[regex("[a-z]+", |lex| lex.extras)]
    Word(usize),
    #[token("\n", |lex| { lex.extras += 1; logos::Skip })]
    Newline,
    #[token("<", |lex| lex.remainder().find('>').map(|end| lex.bump(end + 1)).is_some())]
    Tag,
}

#[test]
fn so_does_its_document() {
    let mut text = "one two ?\n".repeat(500);
    let mut document = Document::<Numbered>::new(&text).unwrap();
    for (at, typed) in [(20, "\n"), (1000, "<"), (4000, ">"), (2000, "a")] {
        text.insert_str(at, typed);
        document.edit(&text, at..at, 1).unwrap();
        assert!(document.iter().eq(Numbered::lexer(&text).spanned()));
    }
}
