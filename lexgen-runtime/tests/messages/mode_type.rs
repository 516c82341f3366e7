// After the first error, the compiler takes the user's type for the derive's.
use lexgen_runtime::Lexer;

enum TokenMode {
    Main,
    Strict,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Token {
    #[token("a", mode(*), push = Text)]
    A,
}

fn main() {
    Token::lexer("").count();
}
