//! What a parser's messages call a token.

use lexgen_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[token(")")]
    Close,
    #[token("select", ignore(case))]
    Select,
    #[token("\n")]
    NewLine,
    #[token("&&")]
    #[token("and")]
    And,
    #[regex("<[a-z]+>")]
    XMLTag,
    #[regex("[0-9]+")]
    #[lexer(name = "a number")]
    Int(u8),
    #[token("\0")]
    #[lexer(name = "NUL")]
    Nul,
    EndOfInput,
}

#[test]
fn a_token_is_called_by_its_text_or_its_name() {
    let named = |token: Token| (token.describe(), token.fixed_text());
    assert_eq!(named(Token::Close), ("`)`", Some(")")));
    assert_eq!(named(Token::Select), ("`select`", Some("select")));
    assert_eq!(named(Token::NewLine), ("new line", Some("\n")));
    assert_eq!(named(Token::And), ("and", None));
    assert_eq!(named(Token::XMLTag), ("xml tag", None));
    assert_eq!(named(Token::Nul), ("NUL", Some("\0")));
    assert_eq!(named(Token::EndOfInput), ("end of input", None));
    let number = Token::lexer("7").next().unwrap().unwrap();
    assert!(matches!(number, Token::Int(7)));
    assert_eq!(named(number), ("a number", None));
}
