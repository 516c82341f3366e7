use lexgen_runtime::Lexer;
use std::convert::Infallible;

#[derive(Lexer)]
#[lexer(error = Infallible)]
enum NeverFails {
    #[regex("[0-9]+")]
    Number(u8),
    #[token("a", |_| true)]
    A,
}

#[derive(Lexer)]
#[lexer(compat = logos, error = Infallible)]
enum Ported {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(error = String)]
enum Foreign {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(error(String, |_| "no token"))]
enum OtherError {
    #[regex("[0-9]+", |scanner| scanner.slice().parse::<u8>())]
    Number(u8),
}

fn main() {
    NeverFails::lexer("").count();
    Ported::lexer("").count();
    Foreign::lexer("").count();
    OtherError::lexer("").count();
}
