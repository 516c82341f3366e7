use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern d = "[0-9]*", subpattern blanks = " *", subpattern sign = "[+-]?")]
enum Subpatterns {
    #[regex("(?&d)")]
    Number,
    #[regex("(?&blanks)")]
    Blanks,
    #[regex(";(?&blanks)")]
    End,
    #[regex("(?&sign)x*")]
    Signed,
}

#[derive(Lexer)]
enum Operators {
    #[regex("(?:a*)")]
    Group,
    #[regex(r"[*?]?")]
    Class,
    #[regex("b*|c?")]
    Branches,
    #[regex("(?s).*?", followed_by = "X")]
    Lazy,
}

fn main() {
    Subpatterns::lexer("").count();
    Operators::lexer("").count();
}
