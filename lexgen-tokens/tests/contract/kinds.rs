//! `kind`, `kinds` and `ItemKind`.

use crate::support::{Kind, METHODS, Token, lex_by};
use lexgen_runtime::Lexer;
use lexgen_tokens::{ItemKind, Tokens};
use std::hash::{BuildHasher, RandomState};

#[test]
fn a_kind_is_that_of_the_token_and_an_error_has_none() {
    let source = "let a = 1 300 ? 'b' @ ".repeat(200);
    let expected =
        Vec::from_iter(Token::lexer(&source).map(|item| item.ok().map(|token| token.kind())));
    for method in METHODS {
        let (tokens, _) = lex_by::<Token>(&source, method);
        assert_eq!(
            Vec::from_iter((0..tokens.len()).map(|at| tokens.kind(at))),
            expected
        );
        assert_eq!(
            Vec::from_iter(tokens.kinds().iter().map(|kind| kind.get())),
            expected
        );
        assert_eq!(tokens.kind(tokens.len()), None);
    }
}

#[test]
fn item_kinds_are_equal_whether_a_rule_or_a_callback_gave_them() {
    let tokens = Tokens::<Token>::lex("let @ a ? 300").unwrap();
    let [plain, made, name, error, other_error]: [ItemKind<Token>; 5] =
        tokens.kinds().try_into().unwrap();
    assert_eq!((plain, error), (made, other_error));
    assert!(plain != name && plain != error);
    assert!(made.is(Kind::Let) && !made.is(Kind::At) && !error.is(Kind::Number));
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(plain), hasher.hash_one(made));
    assert_eq!(
        format!("{:?}", tokens.kinds()),
        "[Let, Let, Name, <error>, <error>]"
    );
    assert_eq!(size_of::<ItemKind<Token>>(), 2);
}
