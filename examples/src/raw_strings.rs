//! Raw strings such as `r##"a "# b"##`. No regular expression can count the `#`, so the pattern
//! matches the opener, and the closer repeats its group.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    /// The text between the quotes.
    #[regex(r##"r(?<fence>#*)""##, until = r#""\k<fence>"#, capture = inside)]
    RawString(&'s str),
    #[regex("[a-z]+")]
    Name(&'s str),
}
