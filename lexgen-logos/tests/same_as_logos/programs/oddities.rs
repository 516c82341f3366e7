use logos::Logos;

#[allow(deprecated)]
#[derive(Logos, Debug)]
#[logos(crate = logos)]
enum Dead {
    #[regex("[a-c]+", priority = 18446744073709551615)]
    Word,
    #[token("ab")]
    Keyword,
    #[regex("[b-d]+", priority = 18446744073709551614)]
    Other,
    #[token("c", |_| 1)]
    #[allow(dead_code)]
    Letter(u8),
}

#[allow(deprecated)]
#[derive(Logos, Debug)]
#[logos(crate = logos, subpattern c = "c")]
#[logos(skip("d", ignore(case) priority = 9))]
enum Patterns {
    #[regex("a.*?b")]
    Lazy,
    #[regex("b[(?&c)]")]
    Loose,
}

#[allow(deprecated)]
#[derive(Logos, Debug)]
#[logos(crate = logos)]
#[logos()]
#[token("a")]
#[extras]
enum Ignored {
    #[end]
    #[logos(skip "c")]
    #[regex("b")]
    End,
    #[token("d", |_| 1)]
    #[allow(dead_code)]
    Field(#[regex("c")] u8),
}

#[allow(deprecated, dead_code)]
#[derive(Logos, Debug)]
#[logos(crate = logos, extras = usize)]
enum Callbacks {
    #[token("a", pop)]
    #[token("b", |lex| (lex.span().end) + 100)]
    #[token("c", callback = |lex| lex.extras += 1; lex.extras)]
    Number(usize),
    #[token("d", |lex| lex.extras += 10;)]
    Unit,
}

fn pop(_: &mut logos::Lexer<Callbacks>) -> usize {
    7
}

#[allow(deprecated)]
#[derive(Logos, Debug)]
#[logos(crate = logos)]
enum NoRules {}

pub fn observe() -> Vec<String> {
    let texts = crate::texts(&["a", "b", "c", "d", "D", "u", "("], 4);
    [
        items!(Dead::lexer, texts),
        items!(Patterns::lexer, texts),
        items!(Ignored::lexer, texts),
        items!(Callbacks::lexer, texts),
        items!(NoRules::lexer, texts),
    ]
    .concat()
}
