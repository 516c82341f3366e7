extern crate lexgen_logos as logos;
use logos::{Lexer, Logos};

struct Token;

impl<'s> Logos<'s> for Token {
    type Extras = ();
    type Source = str;
    type Error = ();

    fn lex(_: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
        None
    }
}

fn main() {}
