use logos::Logos;

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos, lifetime = 'long)]
enum Shorter<'short, 'long: 'short> {
    #[regex("a+")]
    Short(&'short str),
    #[regex("b+")]
    Long(&'long str),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos, type Text = &str, type Number = u8)]
enum Fixed<Text, Number> {
    #[regex("a+")]
    Text(Text),
    #[regex("b+", |lex| lex.slice().len() as u8)]
    Number(Number),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos, extras = Vec<&'s str>)]
enum Renamed<'input> {
    #[regex("a+", |lex| { lex.extras.push(lex.slice()); lex.slice() })]
    Text(&'input str),
    #[token("b", |_| "fixed")]
    Fixed(&'input str),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = logos, lifetime = none, extras = &'table str)]
enum Unrelated<'table> {
    #[regex("[ab]", |lex| lex.extras)]
    Entry(&'table str),
}

pub fn observe() -> Vec<String> {
    let texts = crate::texts(&["a", "b", "?"], 3);
    [
        items!(Shorter::lexer, texts),
        items!(Fixed::lexer, texts),
        items!(Renamed::lexer, texts),
        items!(Unrelated::lexer, texts),
    ]
    .concat()
}
