//! `1..2` against `1.`: trailing context keeps a float from taking the first dot of a range, or
//! the dot of a method call.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    #[regex("[0-9]+")]
    Integer(u64),
    #[regex(r"[0-9]+\.[0-9]+")]
    #[regex(r"[0-9]+\.", not_followed_by = "[.a-z]")]
    Float(f64),
    #[regex("[a-z]+")]
    Name(&'s str),
    #[token(".")]
    Dot,
    #[token("..")]
    Range,
}
