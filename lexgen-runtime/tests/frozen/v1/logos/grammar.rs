// A port from Logos: its priorities, its default error, and a byte-order mark as an error.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(compat = logos, crate = crate::v1::program::renamed, skip " +")]
pub enum Token {
    #[regex("[a-z]+")]
    Word,
    #[token("fast")]
    Fast,
    #[regex("[0-9]+", |lex| lex.slice().parse::<u8>().ok())]
    Number(u8),
}
