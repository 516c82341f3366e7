// For a crate that calls one lexer.

pub type Tokens<'s> = logos::SpannedIter<'s, Measured<'s>>;

fn tokens(text: &str) -> Tokens<'_> {
    logos::Lexer::new(text).spanned()
}
