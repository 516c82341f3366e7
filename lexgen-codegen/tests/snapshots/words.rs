#[derive(Lexer)]
#[lexer(skip " +")]
enum Token {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name,
    #[token(".")]
    Dot,
    #[token("...")]
    Dots,
    #[token(";")]
    Semicolon,
}
