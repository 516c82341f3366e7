// Trailing contexts near and far, assertions, a lazy rule, and the byte-order mark.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(modes(Line))]
#[lexer(skip r"[ \r\n]+")]
pub enum Token {
    #[regex("[a-z]+", followed_by = r" *\(")]
    Call,
    #[regex("[a-z]+", followed_by = " *:", not_followed_by = " *::")]
    Label,
    #[regex("[a-z]+", followed_by = r"\z")]
    Last,
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
    Real,
    #[regex("[0-9]+", followed_by = "é€")]
    Price,
    #[regex(r"[0-9]+(?-u:\b)")]
    Int,
    #[regex("(?m)^#", push = Line)]
    Directive,
    #[regex(r"\A@")]
    First,
    #[regex("(?mR);$")]
    Ending,
    #[regex(r"(?-u:\B)_")]
    Joined,
    #[regex("[#@;_.:(]")]
    Sign,
    #[regex(r"/\*(?s:.)*?\*/")]
    Comment,
    #[regex("[a-z]+", mode = Line, followed_by = "[^\n]*!")]
    Loud,
    #[regex("[^\n]", mode = Line)]
    Quiet,
    #[token("\n", mode = Line, pop)]
    LineEnd,
}
