#![deny(deprecated)]
extern crate lexgen_logos as logos;
use logos::Logos;

#[derive(Logos)]
#[logos(skip("z", ignore(case)), subpattern digit = "[0-9]")]
#[logos()]
#[token("?")]
#[extras]
enum Token {
    #[regex("[a-c]+", priority = 4294967296)]
    Word,
    #[token("ab")]
    Dead,
    #[regex("<.*?>")]
    Lazy,
    #[regex("#[(?&digit)]")]
    Loose,
    #[token("-", pop)]
    #[token("+", |_| (1) + 1)]
    Number(u8),
    #[token(";", |lex| lex.bump(0);)]
    #[logos(skip " ")]
    Statement,
    #[end]
    End,
}

fn pop(_: &mut logos::Lexer<Token>) -> u8 {
    0
}

#[derive(Logos)]
enum NoRules {}

#[derive(Logos)]
#[allow(unused, deprecated)]
enum Allowed {}

#[allow(deprecated)]
mod allowed_around {
    #[derive(logos::Logos)]
    enum Allowed {}
}

#[derive(Logos)]
enum Older {
    #[regex("[a-z]*")]
    Empty,
}

#[derive(Logos)]
enum Role {
    #[token("a")]
    #[logos(trivia)]
    Blank,
}

fn main() {
    Token::lexer("").count();
}
