extern crate lexgen_logos as logos;
use logos::Logos;

#[derive(Logos)]
#[logos(source = Rope)]
enum OwnSource {
    #[token("a")]
    A,
}

#[derive(Logos)]
enum OlderPatterns {
    #[regex("[a-z]*$")]
    Empty,
    #[regex("-[^a]", ignore(ascii_case))]
    Folded,
}

#[derive(Logos)]
#[logos(skip(" ", |_| 1))]
enum Returns {
    #[token("a", |_| "text")]
    Payload(u8),
    #[token("b", |_| 1)]
    Unit,
    #[token("c", |lex| lex.slice().parse::<u8>())]
    Cause(u8),
}

#[derive(Clone, Debug, PartialEq)]
struct Error;

#[derive(Logos)]
#[logos(error = Error)]
enum NoDefault {
    #[token("a")]
    A,
}

fn main() {
    OwnSource::lexer("").count();
    OlderPatterns::lexer("").count();
    Returns::lexer("").count();
    NoDefault::lexer("").count();
}
