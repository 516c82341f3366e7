// Classes of few ranges, for which the table has no blocks, and a rule that takes the byte-order
// mark.

#[derive(lexgen_runtime::Lexer, Debug)]
pub enum Token {
    #[regex("[α-ω]+")]
    Greek,
    #[regex("[😀-😏]")]
    Face,
    #[regex("\u{FEFF}")]
    Mark,
    #[regex("(?m)^-")]
    Item,
}
