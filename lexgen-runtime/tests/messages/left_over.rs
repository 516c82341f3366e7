use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[logos(skip " +")]
#[logos(skip "#.*")]
enum Settings {
    #[token("a")]
    A,
}

// Without its settings, this grammar has two more mistakes and other types.
#[derive(Lexer)]
#[logos(subpattern letter = "[a-z]", extras = u8)]
enum Needed {
    #[regex("(?&letter)+", |lexer| lexer.extras += 1)]
    Word,
    #[regex("[0-9]+")]
    Number,
    #[token("00")]
    Zeros,
}

#[derive(Lexer)]
#[lexer(compat = logos, skip " +")]
#[logos(skip "#.*")]
enum HalfDone {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum ErrorVariant {
    #[token("a")]
    A,
    #[error]
    Error,
}

#[derive(Lexer)]
#[lexer(compat = logos, source = [u8])]
enum Bytes {
    #[token(b"\xFF")]
    A,
}

#[derive(Lexer)]
#[lexer(source = str)]
enum Text {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(source = Rope)]
enum Other {
    #[token("a")]
    A,
}

fn main() {
    Settings::lexer("").count();
    Needed::lexer("").extras += 1;
    HalfDone::lexer("").count();
    ErrorVariant::lexer("").count();
    Bytes::lexer(b"").count();
    Text::lexer("").count();
    Other::lexer("").count();
}
