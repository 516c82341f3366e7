//! Spellings that Logos 0.16 refuses, and that mean here what they did in 0.12 to 0.15.

extern crate lexgen_logos as logos;

use logos::Logos;

#[test]
fn source_names_the_source() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8])]
    enum Bytes {
        #[token("a")]
        A,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = str)]
    enum Text {
        #[token("a")]
        A,
    }
    assert!(Bytes::lexer(b"a\xFF").eq([Ok(Bytes::A), Err(())]));
    assert!(Text::lexer("aé").eq([Ok(Text::A), Err(())]));
}

#[test]
fn a_pattern_that_is_not_text_makes_the_source_bytes() {
    #[derive(Logos, Debug, PartialEq)]
    enum Literal {
        #[token(b"\xFF")]
        High,
    }
    #[derive(Logos, Debug, PartialEq)]
    enum Class {
        #[regex(b"[^a]")]
        Other,
    }
    #[derive(Logos, Debug, PartialEq)]
    enum StillText {
        #[regex(b"[a-z]")]
        Letter,
    }
    assert!(Literal::lexer(b"\xFF").eq([Ok(Literal::High)]));
    assert!(Class::lexer(b"\xFF").eq([Ok(Class::Other)]));
    assert!(StillText::lexer("a").eq([Ok(StillText::Letter)]));
}

#[test]
fn a_tie_goes_as_in_0_13_where_a_class_weighs_less() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[token("x")]
        X,
    }
    assert!(Token::lexer("x").eq([Ok(Token::X)]));
    assert!(Token::lexer("xx").eq([Ok(Token::Word)]));
}

#[test]
fn ascii_case_and_a_greedy_dot_need_nothing() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip "#.*")]
    enum Token {
        #[token("s", ignore(ascii_case))]
        S,
    }
    assert!(Token::lexer("Sſ# s").eq([Ok(Token::S), Err(())]));
}
