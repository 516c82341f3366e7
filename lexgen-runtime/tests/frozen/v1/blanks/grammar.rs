// Blanks among which there is no space, so that a space is scanned as a token.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(skip r"\n+")]
pub enum Token {
    #[regex(" +")]
    Space,
    #[regex("[a-z]+")]
    Word,
}
