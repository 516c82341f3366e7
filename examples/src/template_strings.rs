//! Template strings such as `` `a ${b + `c ${d}`} e` ``, nested through the mode stack.
//!
//! Every `{` pushes, so a `}` returns to the template only when it closes the `${`.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Template))]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    #[regex(r"\w+")]
    Name(&'s str),
    #[token("+")]
    Plus,
    #[token("{", push = Main)]
    OpenBrace,
    #[token("}", pop)]
    CloseBrace,

    #[token("`", push = Template)]
    TemplateStart,
    /// A `$` that starts no interpolation is a piece of its own.
    #[regex(r"([^`\\$]|\\(?s:.))+|\$", mode = Template)]
    Text(&'s str),
    #[token("${", mode = Template, push = Main)]
    Interpolation,
    #[token("`", mode = Template, pop)]
    TemplateEnd,
}
