//! Comments that nest: each `/*` needs a `*/` of its own.
//!
//! A comment that is still open at the end of the input is one error item.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+")]
#[lexer(skip(r"/\*", nested_until = r"\*/"))]
pub enum Token<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
}
