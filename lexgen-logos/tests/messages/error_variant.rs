extern crate lexgen_logos as logos;
use logos::Logos;

#[derive(Logos, Debug, PartialEq)]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    Number(u32),
    #[error]
    #[regex(" +", logos::skip)]
    Error,
}

fn main() {
    let mut lexer = Token::lexer("1");
    assert_eq!(lexer.next(), Some(Token::Number(1)));
    let _: Vec<Token> = Token::lexer("1").collect();
    for (token, _) in lexer.spanned() {
        match token {
            Token::Number(_) | Token::Error => {}
        }
    }
}
