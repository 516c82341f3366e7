use logos::source::Chunk;
use logos::{Lexer, Logos, Source};

#[derive(Logos, Clone, Debug)]
#[logos(crate = logos, extras = u8, skip " ")]
enum Outer {
    #[regex("[a-z]+", |lex| lex.extras += 1)]
    Word,
    #[token("<", lex_inner)]
    #[token(">", |lex| matches!(lex.next(), Some(Ok(Outer::Word))))]
    Nested,
}

fn lex_inner(lex: &mut Lexer<Outer>) {
    let mut inner = lex.clone().morph::<Inner>();
    inner.next();
    *lex = inner.morph_with_extras(lex.extras + 10);
}

#[derive(Logos, Clone, Debug)]
#[logos(crate = logos, extras = u64)]
enum Inner {
    #[regex("[a-z ]")]
    Letter,
}

#[allow(deprecated)]
fn lexers() -> Vec<String> {
    let mut lexer = Outer::lexer_with_extras("ab cd ef", 5);
    let first = (Outer::lex(&mut lexer), lexer.range());
    let again = (Outer::lex(&mut lexer), lexer.span());
    lexer.bump(2);
    let morphs: [Lexer<Inner>; 4] = [
        lexer.clone().morph(),
        lexer.clone().morph_with_extras(9),
        lexer.clone().morph_default_extras::<Inner>(),
        (lexer.clone()).morph_map_extras::<Inner, _>(|extras| u64::from(extras) * 2),
    ];
    let mut spanned = lexer.clone().spanned();
    spanned.extras += 1;
    let through_deref: &Lexer<Outer> = &spanned;
    let mut seen = vec![
        format!("{first:?} {again:?} {lexer:?} {through_deref:?}"),
        format!("{:?}", (lexer.slice(), lexer.remainder(), lexer.source())),
        format!("{:?}", Vec::from_iter(spanned.clone())),
    ];
    seen.extend(morphs.map(|mut inner| {
        format!(
            "{:?}",
            (inner.span(), inner.next(), inner.slice(), inner.extras)
        )
    }));
    seen
}

fn source<S: Source + ?Sized>(source: &S) -> Vec<String> {
    Vec::from_iter((0..=source.len()).map(|at| {
        let chunks = (source.read::<u8>(at), source.read::<&[u8; 2]>(at));
        let boundaries = (source.is_boundary(at + 1), source.find_boundary(at));
        format!("{chunks:?} {boundaries:?} {:?}", source.slice(at..at + 2))
    }))
}

pub fn observe() -> Vec<String> {
    let (text, nested) = ("a€b", crate::texts(&["a", " ", "<", ">", "?"], 4));
    let sizes = vec![format!("{:?}", (u8::SIZE, <&[u8; 3]>::SIZE))];
    [
        lexers(),
        items!(Outer::lexer, nested),
        source(text),
        source(text.as_bytes()),
        source(&text.to_owned()),
        sizes,
    ]
    .concat()
}
