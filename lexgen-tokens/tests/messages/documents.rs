use lexgen_runtime::Lexer;
use lexgen_tokens::Document;

#[derive(Lexer, Clone)]
enum Borrowing<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
}

struct Editor {
    tokens: Document<Borrowing<'static>>,
}

#[derive(Clone, Default)]
struct Depth(u32);

#[derive(Lexer, Clone)]
#[lexer(extras = Depth)]
enum Uncomparable {
    #[token("(")]
    Open,
}

struct Other {
    tokens: Document<Uncomparable>,
}

fn main() {
    let _ = Document::<Borrowing>::new("text");
}
