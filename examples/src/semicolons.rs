//! Go's semicolons: a line break is one, if the token before it can end a statement.
//!
//! No match is empty, so a last line with no line break gets none. A parser takes `End` for it.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
// A line feed is skipped alone: among blanks, it would be in a longer match than `Semicolon`'s.
#[lexer(skip r"[ \t\r]+|\n|//.*")]
#[lexer(skip(r"/\*", until = r"\*/"))]
#[lexer(subpattern comment_of_lines = r"/\*([^*\n]|\*+[^*/\n])*\**\n([^*]|\*+[^*/])*\*+/")]
pub enum Token {
    #[token(";")]
    // To Go, a comment with a line break in it is a line break.
    #[regex(r"\n|(?&comment_of_lines)", priority = 1, after = [Jump, Name, Literal, Step, Close])]
    Semicolon,

    #[regex("break|continue|fallthrough|return")]
    Jump,
    #[regex("case|chan|const|default|defer|else|for|func|go|goto|if|import")]
    #[regex("interface|map|package|range|select|struct|switch|type|var")]
    Keyword,
    #[regex(r"[\p{L}_]\w*")]
    Name,
    #[regex(r#"[0-9]+|"([^"\\\n]|\\.)*"|`[^`]*`"#)]
    Literal,
    #[regex(r"\+\+|--")]
    Step,
    #[regex(r"[-+*/%&|^<>=!:]=?|&&|\|\||[,.]")]
    Operator,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[lexer(end)]
    End,
}
