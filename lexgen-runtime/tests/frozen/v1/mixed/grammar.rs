//! A grammar that needs every part of the generated code. `frozen.rs` was generated from it.

/// A token.
#[derive(lexgen_runtime::Lexer, Debug, PartialEq)]
#[lexer(modes(Text), extras = u32)]
#[lexer(skip " +", skip("\n", |scanner| scanner.extras += 1), skip r"/\*.*?\*/")]
pub enum Token<'s> {
    #[token("if")]
    #[token("else")]
    #[token("while", ignore(case))]
    Keyword,
    #[regex("[a-zA-Zα-ω_][a-zA-Zα-ω0-9_]*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(u16),
    #[regex(r"[0-9]+\.", not_followed_by = r" *\.")]
    Real,
    #[regex("(?m)^#", |scanner| scanner.extras)]
    Line(u32),
    #[regex("[./*]", |scanner| scanner.slice() != "*")]
    Sign,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\"]+", mode = Text)]
    Text,
}
