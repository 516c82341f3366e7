use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Lists {
    #[token("a", after = [Nmae])]
    Name,
    #[token("b", after = [Name], not_after = [Both])]
    Both,
    #[token("c", not_after = [])]
    Empty,
    #[token("d", after(Name))]
    Parentheses,
    #[token("e", after = [Comment])]
    AfterTrivia,
    #[token("f", after = [End])]
    AfterEnd,
    #[token("#")]
    #[lexer(trivia)]
    Comment,
    #[lexer(end)]
    End,
}

#[derive(Lexer)]
enum Hidden {
    #[token("a")]
    Name,
    #[token("1")]
    Number,
    #[token("-", after = [Name, Number])]
    Minus,
    #[token("-", after = [Number])]
    Range,
    #[token("-")]
    Sign,
}

#[derive(Lexer)]
#[lexer(deny_overlap)]
enum Tied {
    #[token("a")]
    Name,
    #[token("-", after = [Name])]
    Minus,
    #[token("-")]
    Sign,
}

fn main() {
    let _ = (Lists::lexer(""), Hidden::lexer(""), Tied::lexer(""));
}
