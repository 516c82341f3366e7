#[derive(Lexer)]
#[lexer(backend = table, utf8 = false)]
enum Token {
    #[regex(b"\xFF+")]
    Padding,
    #[token("a")]
    A,
}
