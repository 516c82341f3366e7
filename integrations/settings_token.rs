// The grammar that build.rs reads. The compiler never sees this file.

/// A token of a file of `key = value` lines.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Value), skip r"\s+", skip "#.*")]
pub enum Setting<'s> {
    /// What is set.
    #[regex("[a-z_]+")]
    Key(&'s str),
    /// `=`, with the spaces after it.
    #[regex("= *", switch = Value)]
    Equals,
    /// The rest of the line.
    #[regex(r".+\n?|\n", mode = Value, switch = Main, trimmed)]
    Value(&'s str),
}
