// A source of bytes: keywords, runs and contexts beyond ASCII, and each way to a payload.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(utf8 = false)]
#[lexer(skip " +")]
pub enum Token<'s> {
    #[token("get", ignore(case))]
    Get,
    #[token(b"put")]
    Put,
    #[regex("[a-zA-Z]+")]
    Slice(&'s [u8]),
    #[regex(b"'[^']*'")]
    Decoded(&'s str),
    #[regex(b"[0-9][0-9\xB2]*")]
    Parsed(u8),
    #[regex(b"\xFF[\x80-\xFE]*")]
    High(Vec<u8>),
    #[regex(b"\x00", followed_by = b"\xC3+\x01")]
    Before,
    #[regex(b"(?m)^\x00")]
    AtLineStart,
    #[token(b"\x00")]
    Zero,
    #[regex("[α-ω]+")]
    Greek,
}
