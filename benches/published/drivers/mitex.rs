// The table of commands is empty. The lexer only asks it whether a `*` belongs to a command's name.

pub type Tokens<'s> = logos::SpannedIter<'s, Token>;

fn tokens(text: &str) -> Tokens<'_> {
    let commands = CommandSpec::new(Default::default());
    logos::Lexer::with_extras(text, (commands, 0..0)).spanned()
}
