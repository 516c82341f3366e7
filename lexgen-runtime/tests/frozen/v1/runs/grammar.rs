// Each kind of run, tokens of one byte, the lone space, and steps back.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(skip r"[ \t\n]+")]
pub enum Token {
    #[regex("[0-9]+")]
    Range,
    #[regex("-+")]
    Byte,
    #[regex("w[a-zA-Z0-9_]*")]
    Folded,
    #[regex(r#""[^"\x00-\x1F]*""#)]
    StopsAtByteOrRange,
    #[regex("%[^a-fA-F]*")]
    StopsAtFolded,
    #[regex("s[ACEGIKMOQSUWY135]*")]
    SixteenTests,
    #[regex("t[ACEGIKMOQSUWYbdfhjlnp13579]*")]
    NoTests,
    #[regex("x[acegik]|x[bdfhjl]!")]
    Scattered,
    #[regex(r"\x02+")]
    Control,
    #[token(".")]
    Dot,
    #[token("....")]
    Dots,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}
