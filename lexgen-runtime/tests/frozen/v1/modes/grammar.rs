// Each mode action, on tokens and on skips, and a stack that overflows.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(modes(Text, Code, Raw))]
#[lexer(skip(" +", mode(Main, Code)))]
#[lexer(skip(r"\[", mode(Main, Code), push = Code))]
#[lexer(skip(r"\]", mode(Main, Code), pop))]
pub enum Token<'s> {
    #[token("\"", mode(Main, Code), push = Text)]
    #[token("\"", mode(Text, Raw), pop)]
    Quote,
    #[token("{", mode = Text, push = Code)]
    Open,
    #[token("}", mode(Main, Code), pop)]
    Close,
    #[token("~", mode = Text, switch = Raw)]
    #[token("~", mode = Raw, switch = Text)]
    #[token("~", switch = Code)]
    #[token("~", mode = Code, switch = Main)]
    Tilde,
    #[regex("[^\"{~]+", mode = Text)]
    #[regex("[^\"~]+", mode = Raw)]
    Text(&'s str),
    #[regex("[a-z]+", mode(Main, Code))]
    #[lexer(name = "a name")]
    Name(&'s str),
    #[token("<", |scanner| scanner.push_mode(TokenMode::Raw))]
    PushedByCallback,
}
