//! Blocks by indentation, as in Python. The roles of the variants say what ends a line and what is
//! a bracket, and the lexer adds `Indent` and `Dedent`.
//!
//! A dedent to a column where no open block starts is an error item.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t]+|#[^\r\n]*")]
pub enum Token<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[regex("[-+*/=<>,.]")]
    Operator(&'s str),
    #[token(":")]
    Colon,
    #[token("(")]
    #[lexer(opens)]
    Open,
    #[token(")")]
    #[lexer(closes)]
    Close,
    /// The end of a statement: not of a blank line, nor of a line inside brackets.
    #[regex(r"\r\n?|\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}
