// This file never imports the trait.

#[derive(logos::Logos, Clone, Debug)]
#[logos(crate = logos)]
enum Outer {
    #[token("n", |lex| <Inner as Logos>::lexer(lex.remainder()).flatten().count())]
    #[token("m", |lex| Inner::lexer(lex.source()).count())]
    #[token("i", |_| 0, ignore(case, case))]
    #[allow(dead_code)]
    Count(usize),
    #[token("(", |lex| {
        let mut inner = lex.clone().morph::<Inner>();
        let is_closed = inner.any(|item| item.is_ok());
        *lex = inner.morph();
        is_closed
    })]
    #[token("-", |lex| { lex.next(); logos::Skip })]
    Group,
}

#[derive(logos::Logos)]
#[logos(crate = logos)]
enum Inner {
    #[token(")")]
    Close,
}

pub fn observe() -> Vec<String> {
    let texts = crate::texts(&["n", "m", "I", "(", ")", "-"], 4);
    items!(<Outer as logos::Logos>::lexer, texts)
}
