use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"\s*")]
enum Empty {
    #[regex("-*")]
    Dashes,
    #[regex("a?")]
    Maybe,
    #[regex("[0-9]{0,3}")]
    Digits,
    #[regex("b*c*")]
    Either,
    #[token("")]
    End,
    #[regex("$")]
    Eof,
}

#[derive(Lexer)]
enum Syntax {
    #[regex("[a-z")]
    Class,
    #[regex("é(a|b")]
    Group,
    #[regex("+")]
    Plus,
    #[regex(r"\p{Leter}+")]
    Word,
    #[regex("a{3,1}")]
    Count,
    #[token("x", followed_by = "(")]
    Context,
}

#[derive(Lexer)]
enum Unsupported {
    #[regex("a(?=b)")]
    Ahead,
    #[regex("a(?!b)")]
    NotAhead,
    #[regex("(?<=a)b")]
    Behind,
    #[regex(r"(a+)b\1")]
    Again,
}

#[derive(Lexer)]
enum NotText {
    #[regex(r"(?-u)\xFE[\x80-\xFF]")]
    Mark,
    #[token(b"\xFF")]
    Byte,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Boundary {
    #[regex(r"a\b")]
    A,
}

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern word = "[a-z]+")]
#[lexer(subpattern broken = "[a-", subpattern high = b"[\x80-\xFF]")]
#[lexer(subpattern a = "x(?&b)", subpattern b = "y(?&a)")]
enum Subpatterns {
    #[regex("(?&digits)+")]
    Misspelt,
    #[regex("[^(?&word)]")]
    NotAClass,
    #[regex("[a(?&high)]")]
    Mixed,
    #[regex("(?&broken)(?&a)")]
    Innocent,
}

#[derive(Lexer)]
enum Undeclared {
    #[regex("(?&digit)+")]
    Number,
    #[regex("x(?&digit)")]
    Register,
}

#[derive(Lexer)]
#[lexer(compat = logos, subpattern digit = "[0-9]")]
#[lexer(skip("rem", ignore(case)))]
enum Ported {
    #[regex("<.*?>")]
    Lazy,
    #[regex("[(?&digit)]")]
    InClass,
    #[token("a", pop)]
    Pop,
    #[token("b", |_| (1) + 1)]
    Bracketed(u8),
}

#[derive(Lexer)]
enum Repeats {
    #[token("a")]
    Innocent,
    #[regex("(a{1000}){1000}")]
    Huge,
}

#[derive(Lexer)]
enum States {
    #[regex("[a-z]+")]
    Before,
    #[regex("[01]*1[01]{24}")]
    Bits,
    #[regex("[0-9]+")]
    After,
}

#[derive(Lexer)]
enum Context {
    #[token("a", followed_by = "[01]*1[01]{24}x")]
    A,
}

#[derive(Lexer)]
enum Deep {
    #[regex("((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((a))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))")]
    Nested,
}

#[derive(Lexer)]
#[lexer(utf8 = false, subpattern letter = r"\p{L}", subpattern high = b"[\x80-\xFF]")]
#[lexer(subpattern upper = "(?-i:[A-Z])")]
enum InClasses {
    #[regex("[(?&letter)-_]+")]
    Range,
    #[regex(r"(?-u:\w)[(?&high)]")]
    AfterTheGroup,
    #[regex("(?-u)[(?&letter)]")]
    NotBytes,
    #[regex("[^(?&upper)]", ignore(case))]
    Folded,
}

#[derive(Lexer)]
#[lexer(compat = logos, error(u8, |_| (1) + 1))]
enum PortedError {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(compat = logos)]
enum PortedAscii {
    #[regex("[^a]", ignore(ascii_case))]
    Negated,
    #[regex("a(?-i:b)", ignore(ascii_case))]
    Cleared,
}

fn main() {
    PortedAscii::lexer("").count();
    PortedError::lexer("").count();
    InClasses::lexer(b"").count();
    Empty::lexer("").count();
    Syntax::lexer("").count();
    Unsupported::lexer("").count();
    NotText::lexer("").count();
    Boundary::lexer(b"").count();
    Subpatterns::lexer("").count();
    Undeclared::lexer("").count();
    Ported::lexer("").count();
    Repeats::lexer("").count();
    States::lexer("").count();
    Context::lexer("").count();
    Deep::lexer("").count();
}
