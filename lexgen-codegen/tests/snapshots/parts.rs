#[derive(Lexer)]
#[lexer(backend = table)]
pub enum Token<'s> {
    #[regex("(?<amount>[0-9]+)(?<unit>[a-z]+)?")]
    Length { amount: u32, unit: Option<&'s str> },
    #[regex("@(?<user>.*)@(?<host>.*);", capture = host, |_, host| host.len())]
    Host(usize),
    #[regex("(?<fence>#+)<", until = r">\k<fence>", capture = inside)]
    Raw(&'s str),
    #[token("(", nested_until = r"\)+", not_after = [Raw])]
    Comment,
    #[lexer(unmatched)]
    Text,
    #[lexer(end)]
    End,
}
