#[derive(Lexer)]
#[lexer(modes(Text), kind = TokenKind)]
#[lexer(extras = u32, skip("\n", |scanner| scanner.extras += 1))]
enum Token<'s> {
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^']+", mode = Text)]
    Text(&'s str),
    #[regex("[0-9]", digit)]
    Digit(u8),
}
