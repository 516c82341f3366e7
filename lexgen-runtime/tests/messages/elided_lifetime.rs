// The errors are the compiler's, about the function alone. Its help is the fix.
use lexgen_runtime::{Lexer, Scanner};

#[derive(Lexer)]
enum Token<'s> {
    #[regex("a+", len)]
    Length(usize),
    #[regex("b+")]
    Text(&'s str),
}

fn len(s: &mut Scanner<Token>) -> usize {
    s.slice().len()
}

fn main() {
    Token::lexer("").count();
}
