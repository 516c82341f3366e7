//! A template language: `Dear {{ user.name | upper }}, {% if late %}please pay{% end %}`.
//!
//! The text has no pattern. It is whatever no rule matches, so a lone `{` needs no thought.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Code))]
#[lexer(skip(r"\{#", until = r"#\}"))]
#[lexer(skip(r"\s+", mode = Code))]
pub enum Token<'s> {
    #[lexer(unmatched)]
    Text(&'s str),
    #[regex(r"\{% *raw *%\}", until = r"\{% *endraw *%\}", capture = inside)]
    Raw(&'s str),
    #[token("{{", push = Code)]
    OpenValue,
    #[token("{%", push = Code)]
    OpenStatement,

    #[token("}}", mode = Code, pop)]
    CloseValue,
    #[token("%}", mode = Code, pop)]
    CloseStatement,
    #[regex(r"\w+", mode = Code)]
    Name(&'s str),
    #[regex(r#""(?<body>[^"]*)""#, mode = Code, capture = body)]
    String(&'s str),
    #[token(".", mode = Code)]
    Dot,
    #[token("|", mode = Code)]
    Pipe,
}
