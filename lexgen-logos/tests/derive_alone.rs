//! A crate that names `logos-derive` takes the derive from lexgen-macro, as the manual says.

extern crate lexgen_logos as logos;
extern crate lexgen_macro as logos_derive;

#[derive(logos_derive::Logos, Debug, PartialEq)]
enum Token {
    #[regex("a+", |lex| lex.slice().len())]
    Run(usize),
}

#[test]
fn the_derive_can_come_from_its_own_crate() {
    assert!(logos::Lexer::<Token>::new("aa?").eq([Ok(Token::Run(2)), Err(())]));
}
