// The crate's own wrapper, which records line ends and starts the lexers of comments and documents.

pub struct Tokens<'s>(PartiqlLexer<'s, 'static>);

impl<'s> Iterator for Tokens<'s> {
    type Item = (Result<Token<'s>, LexError<'s>>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (start, item, end) = match self.0.next_internal()? {
            Ok((start, token, end)) => (start, Ok(token), end),
            Err((start, error, end)) => (start, Err(error), end),
        };
        Some((item, start.to_usize()..end.to_usize()))
    }
}

fn tokens(text: &str) -> Tokens<'_> {
    static mut TRACKER: Option<LineOffsetTracker> = None;
    // SAFETY: the runner has one thread, and is done with each `Tokens` before it makes the next.
    let tracker = unsafe { &mut *(&raw mut TRACKER) };
    let tracker = tracker.insert(LineOffsetTracker::default());
    Tokens(PartiqlLexer::new(text, tracker))
}
