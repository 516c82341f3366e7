//! Groups, closers, `after` and each role.

#![allow(dead_code, reason = "fields are read by `Debug`")]

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug)]
#[lexer(modes(Quoted), skip "[ \t]+", skip("--", until = "(?m)$"))]
pub enum Token<'s> {
    #[regex(r"(?<whole>[0-9]+)(\.(?<fraction>[0-9]+))?", capture = [whole, fraction])]
    Number(u8, Option<&'s str>),
    #[regex(r"\p{L}+")]
    Name,
    #[regex("/[^/*\n]+/", not_after = [Name, Number, Close])]
    Regex,
    #[regex("[-+/=,.:;<>$#&]")]
    Sign,
    #[regex("(?<quote>['\"])", until = r"\k<quote>", capture = inside)]
    Text(&'s str),
    #[token("/*", until = r"\*/")]
    #[lexer(trivia)]
    Comment,
    #[regex(r"[(\[{]")]
    #[lexer(opens)]
    Open,
    #[regex(r"[)\]}]")]
    #[lexer(closes)]
    Close,
    #[token("`", push = Quoted)]
    #[token("`", mode = Quoted, pop)]
    Backquote,
    #[lexer(unmatched(mode = Quoted))]
    Quoted,
    #[regex("\r\n?|\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(end)]
    End,
}
