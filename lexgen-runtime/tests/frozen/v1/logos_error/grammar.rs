// A port from Logos whose errors a callback makes.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(compat = logos, backend = table, error(Fault, |lex| Fault::At(lex.span().start)))]
pub enum Token {
    #[regex("[a-z]+", |lex| lex.slice() != "no")]
    Word,
}
