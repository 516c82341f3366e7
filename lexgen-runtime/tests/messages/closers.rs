use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum References {
    #[regex("a(?<tag>x+)", until = r"\k<tga>")]
    Unknown,
    #[regex("b(?<tag>x+)", until = r"\k<tag>-\k<tag>")]
    Twice,
    #[regex("c(?<tag>x+)", until = r"(?:\k<tag>;)+")]
    InRepeat,
    #[regex("d(?<tag>x+)", nested_until = r"\k<tag>")]
    Nested,
    #[regex(r"e(?<tag>x+).*\k<tag>")]
    InPattern,
    #[regex("f(?<tag>x+)", until = r".*\k<tag>")]
    Quadratic,
    #[regex("g(?<tag>x+)", until = r"\k<tag>(")]
    Invalid,
}

#[derive(Lexer)]
enum Pairs {
    #[token("a", until = "x", nested_until = "y")]
    Both,
    #[token("b", until = ".*?x")]
    LazyCloser,
    #[regex("c.*?c", nested_until = "x")]
    LazyOpener,
    #[token("d", nested_until = "x*")]
    Empty,
    #[token("e", nested_until = "x", followed_by = " ")]
    Context,
    #[regex("f(?<inside>x)", until = "x")]
    Inside,
    #[token("g", until = x)]
    Unquoted,
    #[token("h", until = "x{9000}")]
    Large,
}

fn main() {
    let _ = (References::lexer(""), Pairs::lexer(""));
}
