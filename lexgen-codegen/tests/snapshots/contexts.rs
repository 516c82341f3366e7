#[derive(Lexer)]
enum Token {
    #[regex("[α-ω]+")]
    Greek,
    #[regex("1", followed_by = r"\.\.")]
    RangeStart,
    #[regex("(?m)^#")]
    Directive,
}
