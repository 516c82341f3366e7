// The table of commands is empty. The lexer only asks it whether a `*` belongs to a command's name.

pub type Tokens<'s> = logos::SpannedIter<'s, Token>;
type Failure = ();

fn extras() -> (CommandSpec, logos::Span) {
    (CommandSpec::new(Default::default()), 0..0)
}

fn tokens(text: &str) -> Tokens<'_> {
    logos::Lexer::with_extras(text, extras()).spanned()
}
