use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum OneKeyword {
    #[regex("[a-z]+")]
    Name,
    #[token("let")]
    Let,
}

#[derive(Lexer)]
enum ManyKeywords {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("while")]
    While,
    #[token("for")]
    For,
    #[token("return")]
    Return,
    #[token("break")]
    Break,
}

#[derive(Lexer)]
enum SeveralTogether {
    #[regex("[a-m]")]
    Low,
    #[regex("[n-z]")]
    High,
    #[regex("[a-z]")]
    Letter,
}

#[derive(Lexer)]
enum Duplicate {
    #[token("+")]
    Plus,
    #[token("+")]
    Add,
}

#[derive(Lexer)]
enum Triplicate {
    #[token("+")]
    Plus,
    #[token("+")]
    Add,
    #[token("+")]
    Sum,
}

#[derive(Lexer)]
enum SameVariant {
    #[regex("[0-9]+")]
    #[token("0")]
    Number,
}

#[derive(Lexer)]
enum CaseBlind {
    #[token("select", ignore(case))]
    Select,
    #[token("SELECT")]
    Loud,
}

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum UnderSkip {
    #[token("\n")]
    NewLine,
}

#[derive(Lexer)]
#[lexer(skip r"\s+", skip " ")]
enum SkipUnderSkip {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum ByPriority {
    #[token("let")]
    Let,
    #[regex("[a-z]+", priority = 2)]
    Name,
}

#[derive(Lexer)]
enum ManyByPriority {
    #[token("if")]
    If,
    #[token("let")]
    Let,
    #[regex("[a-z]+", priority = 2)]
    Name,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum InEveryMode {
    #[regex("[a-z]")]
    Letter,
    #[regex(".", mode = Text)]
    Any,
    #[token("x", mode(*))]
    X,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Unprintable {
    #[regex("(?s-u).")]
    Any,
    #[token(b"\xFF")]
    Mark,
}

#[derive(Lexer)]
enum Nothing {
    #[regex("[a&&b]")]
    Neither,
    #[regex("a^b")]
    Inside,
    #[token("c", not_followed_by = "x*")]
    Never,
    #[token("d", followed_by = "xy", not_followed_by = "x")]
    Clash,
}

#[derive(Lexer)]
#[lexer(deny_overlap)]
enum Overlap {
    #[regex("[0-9]+")]
    Decimal,
    #[regex("[0-9a-f]+")]
    Hex,
}

#[derive(Lexer)]
#[lexer(deny_overlap)]
enum ManyOverlaps {
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("while")]
    While,
    #[token("for")]
    For,
    #[token("return")]
    Return,
    #[regex("[a-z]+")]
    Name,
}

#[derive(Lexer)]
enum SeveralWider {
    #[regex("[a-m]+")]
    Early,
    #[regex("[n-z]+")]
    Late,
    #[regex("[a-z]")]
    Letter,
}

#[derive(Lexer)]
enum NoOrderWorks {
    #[regex("[a-z]")]
    Letter,
    #[regex("[a-m]")]
    Early,
    #[regex("[n-z]")]
    Late,
}

fn main() {
    SeveralWider::lexer("").count();
    NoOrderWorks::lexer("").count();
    OneKeyword::lexer("").count();
    ManyKeywords::lexer("").count();
    SeveralTogether::lexer("").count();
    Duplicate::lexer("").count();
    Triplicate::lexer("").count();
    SameVariant::lexer("").count();
    CaseBlind::lexer("").count();
    UnderSkip::lexer("").count();
    SkipUnderSkip::lexer("").count();
    ByPriority::lexer("").count();
    ManyByPriority::lexer("").count();
    InEveryMode::lexer("").count();
    Unprintable::lexer(b"").count();
    Nothing::lexer("").count();
    Overlap::lexer("").count();
    ManyOverlaps::lexer("").count();
}
