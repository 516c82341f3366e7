use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum LeftOut {
    #[regex("(?<amount>[0-9]+)(?<unit>[a-z]+)?")]
    Length { amount: u32, unit: String },
}

#[derive(Lexer)]
enum NoGroup {
    #[regex("(?<amount>[0-9]+)")]
    Near { amonut: u32 },
    #[regex("[a-z]+", capture = name)]
    None(String),
    #[regex("<(?<name>[a-z]+)>", capture = inside)]
    Inside(String),
}

#[derive(Lexer)]
#[lexer(skip("(?<a> )", capture = a))]
enum Misfit {
    #[regex("(?<a>a)", capture = a)]
    Unit,
    #[regex("(?<b>b)", capture = b)]
    Named { b: char },
    #[regex("(?<c>c)(?<d>d)", capture = [c, d])]
    Fewer(char),
    #[regex("(?<e>e)(?<f>f)")]
    Unlisted(char, char),
    #[regex("(?<g>g)", capture = g, |_| 1)]
    Parameters(u8),
    #[regex("(?<h>h)", |_, h| h.len())]
    Uncaptured(usize),
    #[regex("(?<i>i)", capture = "i")]
    Quoted(char),
    #[regex("(?<j>j)", capture = [])]
    Empty(char),
    #[regex("(?<k>k)", capture = k)]
    Static(&'static str),
}

struct Opaque;

#[derive(Lexer)]
enum Unmade {
    #[regex("(?<a>a)")]
    A { a: Opaque },
}

#[derive(Lexer)]
enum Large {
    #[regex("(?<a>[ab]{1,3000})(?<b>c+)(?<c>d+)")]
    A { a: String, b: String, c: String },
}

fn main() {
    let _ = (LeftOut::lexer(""), NoGroup::lexer(""), Misfit::lexer(""), Unmade::lexer(""), Large::lexer(""));
}
