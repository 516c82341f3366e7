//! What the example grammars leave out, for `run` and the derive to agree on.

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug)]
#[lexer(skip r"[ \n]+", skip("#", push = Note), modes(Note))]
#[lexer(skip(r"\n", mode = Note, pop), subpattern digit = "[0-9]")]
#[expect(dead_code, reason = "the payloads are only made")]
pub enum Token<'s> {
    #[regex("(?&digit)+")]
    Byte(u8),
    #[regex(r"-(?&digit)+")]
    Negative(core::primitive::i16),
    #[regex(r"(?&digit)+\.[0-9e]+")]
    Real(f64),
    #[token("select", ignore(case))]
    Select,
    #[regex(r"(?m)^\p{L}+")]
    First(String),
    #[regex(r"\p{L}+", followed_by = r" *\(")]
    Call,
    #[regex(r"\p{L}+")]
    Name(&'s str),
    #[regex(r"/\*.*?\*/")]
    Comment,
    #[regex(".+", mode = Note)]
    Note,
}
