//! Raw strings such as `r##"a "# b"##`. No regular expression can count the `#`, so the pattern
//! matches the opening, and a callback finds the end.

use lexgen_runtime::{Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    /// The text between the quotes.
    #[regex(r#"r#*""#, contents)]
    RawString(&'s str),
    #[regex("[a-z]+")]
    Name(&'s str),
}

fn contents<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
    let hashes = scanner.slice().trim_matches(['r', '"']);
    let closer = format!("\"{hashes}");
    let rest = scanner.remainder();
    if let Some((contents, _)) = rest.split_once(&closer) {
        scanner.bump(contents.len() + closer.len());
        return Some(contents);
    }
    // A stream reads on and calls back again. At the true end, one error takes all the rest.
    if !scanner.need_more(rest.len()) {
        scanner.bump(rest.len());
    }
    None
}
