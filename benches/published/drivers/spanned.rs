// For a crate that calls one lexer.

pub type Tokens<'s> = logos::SpannedIter<'s, Measured<'s>>;
type Failure = <Measured<'static> as logos::Logos<'static>>::Error;

fn extras<Extras: Default>() -> Extras {
    Extras::default()
}

fn tokens(text: &str) -> Tokens<'_> {
    logos::Lexer::new(text).spanned()
}
