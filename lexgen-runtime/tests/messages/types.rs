use lexgen_runtime::Lexer;

struct Point;

fn length(scanner: &mut lexgen_runtime::Scanner<'_, OnUnit>) -> usize {
    scanner.slice().len()
}

fn of_text(text: &str) -> bool {
    text.is_empty()
}

#[derive(Lexer)]
enum OnPayload {
    #[regex("[0-9]+", |scanner| scanner.slice())]
    Number(u64),
}

#[derive(Lexer)]
enum OnUnit {
    #[token("a", length)]
    A,
}

#[derive(Lexer)]
#[lexer(skip(" ", |_| true))]
enum OnSkip {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum OtherError {
    #[regex("[0-9]+", |scanner| scanner.slice().parse::<u64>())]
    Number(u64),
}

#[derive(Lexer)]
enum OtherErrorOnUnit {
    #[token("a", |_| Err::<(), _>("no"))]
    A,
}

#[derive(Lexer)]
enum Parameter {
    #[token("a", of_text)]
    A,
}

#[derive(Lexer)]
enum Missing {
    #[token("a", nowhere)]
    A,
}

#[derive(Lexer)]
enum NotFromText {
    #[regex("a")]
    #[regex("b")]
    Point(Point),
}

#[derive(Lexer)]
#[lexer(error = Point)]
enum NotFromLexError {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(extras = Point)]
enum NoDefault {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(extras = Vec<&'s str>)]
enum NotAStream {
    #[token("a")]
    A,
}

fn stream<T: lexgen_runtime::Streamable>() {}

#[derive(Lexer)]
enum WithLayout {
    #[token("a", |_| 1_u8)]
    Word,
    #[token("\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

fn main() {
    OnPayload::lexer("").count();
    OnUnit::lexer("").count();
    OnSkip::lexer("").count();
    OtherError::lexer("").count();
    OtherErrorOnUnit::lexer("").count();
    Parameter::lexer("").count();
    Missing::lexer("").count();
    NotFromText::lexer("").count();
    NotFromLexError::lexer("").count();
    NoDefault::lexer("").count();
    stream::<NotAStream>();
}
