use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Several {
    #[token("a")]
    #[lexer(trivia, opens)]
    Two,
    #[token("b")]
    #[lexer(trivai)]
    Misspelt,
    #[token("c")]
    #[lexer(closes = true)]
    Valued,
    #[lexer(end)]
    End,
    #[lexer(end)]
    OtherEnd,
    #[lexer(unmatched)]
    Text,
    #[lexer(unmatched)]
    OtherText,
    #[token("\n")]
    #[lexer(newline)]
    Newline(String),
}

#[derive(Lexer)]
#[lexer(modes(Inner))]
enum Unmatched {
    #[token("a", mode(*))]
    A,
    #[lexer(unmatched(mode = Iner))]
    UnknownMode,
    #[lexer(unmatched(Inner))]
    Malformed,
    #[lexer(unmatched)]
    Fields(u8, u8),
    #[lexer(unmatched(mode = Inner), closes)]
    Closes,
}

#[derive(Lexer)]
enum NoDedent {
    #[token("\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
}

#[derive(Lexer)]
enum NoNewline {
    #[token("a")]
    A,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

#[derive(Lexer)]
enum Patterns {
    #[token("$")]
    #[lexer(end)]
    End,
    #[lexer(newline)]
    Newline,
}

#[derive(Lexer)]
#[lexer(tab = 4)]
enum UnusedTab {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(tab = 0, trivia)]
enum Settings {
    #[token("a")]
    A,
}

fn main() {
    let _ = (Several::lexer(""), Unmatched::lexer(""), NoDedent::lexer(""), NoNewline::lexer(""));
    let _ = (Patterns::lexer(""), UnusedTab::lexer(""), Settings::lexer(""));
}
