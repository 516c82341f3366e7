use lexgen_runtime::Lexer;

#[derive(Lexer, Debug)]
#[lexer(skip r"[ \r\n]+")]
pub enum Token {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+")]
    Int,
    #[regex(r"[0-9]+\.[0-9]+")]
    Real,
}
