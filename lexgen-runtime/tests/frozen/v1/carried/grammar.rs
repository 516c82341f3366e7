// Attempts and contexts that read far and fail, with more tracked states than one word holds.

#[derive(lexgen_runtime::Lexer, Debug)]
pub enum Token {
    #[token("a")]
    A,
    #[regex("a+!")]
    Shout,
    #[token("b")]
    B,
    #[regex("(b{40})+!")]
    Forties,
    #[regex("c", followed_by = "c*!")]
    Before,
    #[token("c")]
    C,
    #[token("!")]
    Bang,
}
