// Classes of many ranges, which the table keeps in blocks, and past the basic plane in ranges.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(skip "[ \u{3000}]+")]
pub enum Token {
    #[regex(r"\p{Greek}+")]
    Greek,
    #[regex(r"[a-z\p{Han}][a-z\p{Han}\p{Hiragana}]*")]
    Han,
    #[regex("[😀-😏]+")]
    Faces,
    #[token("→")]
    Arrow,
    #[token("→é")]
    Accent,
    #[regex("[\u{80}\u{7FF}\u{800}\u{FFFF}\u{10000}\u{10FFFF}]")]
    Edge,
    #[regex("[0-9]", followed_by = " *é→")]
    Before,
    #[regex("[0-9]")]
    Digit,
}
