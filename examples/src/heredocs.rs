//! A shell's here-documents. The text starts on the line after `<<TAG`, and ends at a line that is
//! the tag alone. After `<<-TAG`, tabs may come before it.
//!
//! A token is one span, so the rest of the opener's line is a field, for the parser to lex in its
//! turn. That allows one here-document to a line.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t]+")]
#[lexer(subpattern head = r#"[ \t]*(?<quote>['"])?(?<tag>\w+)['"]?(?<rest>.*)\n"#)]
pub enum Token<'s> {
    #[regex("<<(?&head)", until = r"(?m)^\k<tag>$")]
    #[regex("<<-(?&head)", until = r"(?m)^\t*\k<tag>$")]
    Heredoc {
        /// With a quoted tag, a shell expands nothing in the text.
        quote: Option<char>,
        rest: &'s str,
        inside: &'s str,
    },
    #[regex(r"[^\s<>|&;]+")]
    Word(&'s str),
    #[regex(r"[<>|&;]|>>|&&|\|\|")]
    Operator(&'s str),
    #[token("\n")]
    Newline,
}
