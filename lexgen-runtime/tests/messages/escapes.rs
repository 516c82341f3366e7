use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip "\s+")]
enum NotRaw {
    #[regex("\d+")]
    Number,
}

fn main() {
    NotRaw::lexer("").count();
}
