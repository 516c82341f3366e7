//! What a Logos user writes in place of the `Comment` mode and the trailing context of
//! `benches/grammars/rust.rs`. A variant's rules here replace the example's own.

#[lexer(skip(r"/\*", block_comment))]
enum Token {
    #[regex("[0-9][0-9_]*", integer_or_float)]
    #[regex("([0-9][0-9_]*|0b[01_]+|0o[0-7_]+|0x[0-9a-fA-F_]+)([a-zA-Z_][a-zA-Z0-9_]*)?")]
    Integer,
    /// ASCII only. With Unicode here too, Logos's release build takes minutes instead of seconds.
    #[regex("'(r#)?[a-zA-Z_][a-zA-Z0-9_]*")]
    Lifetime,
}

fn block_comment(lexer: &mut Scanner<Token>) -> Result<(), ()> {
    rest_of_block_comment(lexer).then_some(()).ok_or(())
}

fn integer_or_float(lexer: &mut Scanner<Token>) -> Token {
    let continues = |c: char| c == '.' || c == '_' || c.is_alphabetic();
    match lexer.remainder().strip_prefix('.') {
        Some(rest) if !rest.starts_with(continues) => {
            lexer.bump(1);
            Token::Float
        }
        _ => Token::Integer,
    }
}
