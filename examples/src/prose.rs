//! Words, numbers and punctuation in any script, as a search index would split them.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[\s\p{Cf}]+")]
#[lexer(subpattern letter = r"[[\p{L}\p{M}]--\p{Han}]")]
pub enum Token {
    /// An apostrophe or a joiner between letters belongs to the word.
    #[regex(r"(?&letter)+(['’\u{200C}\u{200D}](?&letter)+)*")]
    Word,
    #[regex(r"\p{N}+([.,]\p{N}+)*")]
    Number,
    /// Chinese has no spaces between words, so each character stands alone.
    #[regex(r"\p{Han}")]
    Ideograph,
    #[regex(r"\p{Sentence_Terminal}+")]
    Stop,
    #[regex(r"\p{P}")]
    Punctuation,
    #[regex(r"\p{S}")]
    Symbol,
}
