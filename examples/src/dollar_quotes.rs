//! PostgreSQL's dollar quotes: `$$it's$$`, or `$body$ a $$ b $body$` with a tag. Nothing inside is
//! an escape, and only the same tag closes one.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+|--.*")]
pub enum Token<'s> {
    #[regex(r"\$(?<tag>([\p{L}_]\w*)?)\$", until = r"\$\k<tag>\$")]
    DollarQuoted { tag: &'s str, inside: &'s str },
    /// A tag never starts with a digit, so `$1$` opens nothing.
    #[regex(r"\$(?<number>[0-9]+)", capture = number)]
    Parameter(u16),
    /// It may have a `$` in it, so a dollar quote after a name needs a space.
    #[regex(r"[\p{L}_][\w$]*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(&'s str),
    #[regex("[-+*/=<>(),;.]")]
    Punctuation(char),
}
