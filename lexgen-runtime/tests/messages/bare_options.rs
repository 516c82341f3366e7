// A word alone is a callback's name, so the error is the compiler's. Its note says what to write.
use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Token {
    #[token("a", push)]
    Push,
    #[token("b", mode = Text, switch)]
    Switch,
    #[token("c", priority)]
    Priority,
}

fn main() {
    Token::lexer("").count();
}
