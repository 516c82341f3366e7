use logos::{Lexer, Logos};

#[derive(Logos, Debug)]
#[logos(crate = logos, extras = usize, skip ",", skip "#a*")]
enum Token {
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[regex("[a-zé]+", |lex| lex.extras += lex.remainder().len())]
    Word,
    #[regex("'[a-z]*'")]
    Quoted,
}

pub fn observe() -> Vec<String> {
    let texts = crate::texts(&[".", "#", ",", "a", "é", "'", "?"], 4);
    let morphed = |text| Lexer::<Token>::partial_with_extras(text, 9).morph::<Token>();
    [
        items!(Lexer::<Token>::new_partial, texts),
        items!(morphed, texts),
    ]
    .concat()
}
