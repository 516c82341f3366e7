// Before Logos 0.13 an error is a variant, and an item is no `Result`. This wrapper costs nothing.

pub struct Tokens<'s>(logos::SpannedIter<'s, Measured<'s>>);
type Failure = std::convert::Infallible;

impl<'s> Iterator for Tokens<'s> {
    type Item = (Result<Measured<'s>, Failure>, logos::Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|(token, span)| (Ok(token), span))
    }
}

fn tokens(text: &str) -> Tokens<'_> {
    Tokens(logos::Lexer::new(text).spanned())
}
