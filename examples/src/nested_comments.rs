//! Comments that nest, with no code: a skip can push and pop a mode.
//!
//! A comment that is still open at the end of the input gives one error item.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Comment))]
#[lexer(skip r"\s+")]
#[lexer(skip(r"/\*", mode(Main, Comment), push = Comment))]
#[lexer(skip(r"\*/", mode = Comment, pop))]
#[lexer(skip(r"[^*/]+|[*/]", mode = Comment))]
pub enum Token<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
}
