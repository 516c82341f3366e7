use logos::Logos;

// Each class has some of the characters of a first byte, and not all.
#[derive(Logos, Debug)]
#[logos(crate = logos, extras = Vec<logos::Span>)]
#[logos(error((), |lex| lex.extras.push(lex.span())))]
enum Token {
    #[regex("<[à-è]+>")]
    Latin,
    #[regex("=[€😀]")]
    Symbol,
    #[regex("à[^é€]")]
    Most,
    #[token("!", |_| false)]
    #[token("!à")]
    Rejected,
}

pub fn observe() -> Vec<String> {
    let pieces = [
        "<", ">", "=", "!", "à", "é", "ж", "€", "→", "中", "😀", "🦀", "\u{FEFF}",
    ];
    items!(Token::lexer, crate::texts(&pieces, 4))
}
