//! What a Logos user writes in place of the `Comment` mode and the trailing context of
//! `examples/src/rust.rs`. These rules go before the example's own.

#[lexer(skip(r"/\*", block_comment))]
enum Token {
    #[regex("[0-9][0-9_]*", integer_or_float)]
    Integer,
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
