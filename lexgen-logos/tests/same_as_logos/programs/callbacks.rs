use logos::{Filter, FilterResult, Lexer, Logos, Skip, skip};

#[derive(Clone, Debug, Default, PartialEq)]
enum Error {
    #[default]
    Unknown,
    At(usize),
    Said(String),
}

impl From<&str> for Error {
    fn from(said: &str) -> Self {
        Self::Said(said.to_owned())
    }
}

#[derive(Debug, Default)]
struct Extras {
    spans: Vec<logos::Span>,
    complaint: String,
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos, extras = Extras)]
#[logos(error(Error, |lex| Error::At(lex.span().end)))]
#[logos(skip(" ", |lex| lex.extras.spans.push(lex.span())))]
#[logos(skip("_+", callback = |lex| if odd(lex) { Ok(Skip) } else { Err("even") }))]
enum Token<'s> {
    #[regex("a+", odd)]
    #[regex("b+", |lex| odd(lex).then_some(()))]
    #[regex("c+", |lex| if odd(lex) { Filter::Emit(()) } else { Filter::Skip })]
    #[regex("d+", |lex| if odd(lex) { Ok(Token::Other) } else { Err(Error::Unknown) })]
    #[regex("e+", logos::skip)]
    #[regex("m+", |_| logos::Skip)]
    #[regex("n+", skip)]
    #[regex("f+", |_| Token::Other)]
    #[regex("g+", |lex| three_ways(lex, Token::Other))]
    Unit,
    #[regex("h+", |lex| three_ways(lex, 7))]
    #[regex("i+", borrows_its_error)]
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[token("<", |lex| Digit::lexer(lex.remainder()).take_while(Result::is_ok).count() as u8)]
    Number(u8),
    #[regex("j+", odd)]
    Empty(()),
    #[token("k", |lex| { lex.bump(lex.remainder().len().min(1)); lex.slice() })]
    #[regex("l+")]
    Text(&'s str),
    Other,
}

#[derive(Logos)]
#[logos(crate = logos)]
enum Digit {
    #[regex("[0-9]")]
    Digit,
}

fn odd<'s>(lex: &Lexer<'s, Token<'s>>) -> bool {
    lex.slice().len() % 2 == 1
}

fn three_ways<'s, T>(lex: &mut Lexer<'s, Token<'s>>, value: T) -> FilterResult<T, &'static str> {
    match lex.slice().len() {
        1 => FilterResult::Emit(value),
        2 => FilterResult::Skip,
        _ => FilterResult::Error("long"),
    }
}

fn borrows_its_error<'l, 's>(lex: &'l mut Lexer<'s, Token<'s>>) -> Result<u8, &'l str> {
    lex.extras.complaint.push_str(lex.slice());
    Err(&lex.extras.complaint)
}

/// These matches have no `_` arm.
fn is_emitted(filter: Filter<()>, result: FilterResult<(), ()>) -> bool {
    match (filter, result) {
        (Filter::Emit(()), FilterResult::Emit(())) => true,
        (Filter::Skip, _) | (_, FilterResult::Skip | FilterResult::Error(())) => false,
    }
}

pub fn observe() -> Vec<String> {
    assert!(is_emitted(Filter::Emit(()), FilterResult::Emit(())));
    let pieces = Vec::from_iter("a b c d e f g h i j k l m n _ < 9 ?".split(' ').chain([" "]));
    items!(Token::lexer, crate::texts(&pieces, 3))
}
