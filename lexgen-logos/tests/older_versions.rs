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

#[test]
fn a_payload_of_bytes_makes_the_source_bytes() {
    #[derive(Logos, Debug, PartialEq)]
    enum Bare<'s> {
        #[token(b";")]
        End,
        #[regex("[a-z]+")]
        Word(&'s [u8]),
    }
    #[derive(Logos, Debug, PartialEq)]
    enum Sliced<'s> {
        #[regex(b"[a-z]+", |lex| lex.slice())]
        Word(&'s [u8]),
    }
    #[derive(Logos, Debug, PartialEq)]
    enum StillText<'s> {
        #[regex(b"[a-z]+", |lex| lex.slice().as_bytes())]
        Word(&'s [u8]),
    }
    assert!(Bare::lexer(b"ab;").eq([Ok(Bare::Word(b"ab")), Ok(Bare::End)]));
    assert!(Sliced::lexer(b"ab").eq([Ok(Sliced::Word(b"ab"))]));
    assert!(StillText::lexer("ab").eq([Ok(StillText::Word(b"ab"))]));
}

#[test]
fn the_empty_match_is_left_out_and_no_other() {
    macro_rules! same {
        ($($older:literal as $plain:literal,)*) => {$({
            #[derive(Logos)]
            #[allow(deprecated)]
            enum Older {
                #[regex($older)]
                Match,
            }
            #[derive(Logos)]
            enum Plain {
                #[regex($plain)]
                Match,
            }
            for number in 0..4usize.pow(5) {
                let letter = |place: u32| ['a', 'b', 'c', '?'][number / 4usize.pow(place) % 4];
                let text = String::from_iter((0..5).map(letter));
                let older = Older::lexer(&text).spanned().map(|(item, span)| (item.is_ok(), span));
                let plain = Plain::lexer(&text).spanned().map(|(item, span)| (item.is_ok(), span));
                assert!(older.eq(plain), "{} on {text}", $older);
            }
        })*};
    }
    same! {
        "[ab]*" as "[ab]+",
        "(ab)?" as "ab",
        "a|" as "a",
        "a?b?c?" as "a|b|c|ab|ac|bc|abc",
        "(a?){3}" as "a{1,3}",
        "(a*|bc){0,2}" as "a+|a*bc|bc(a+|bc)",
        "(a?b?)*c{0}" as "[ab]+",
    }
}

#[test]
fn a_rule_with_an_empty_match_has_the_least_priority() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " *")]
    #[allow(deprecated)]
    enum Token {
        #[regex("[a-z]*")]
        Word,
        #[regex("[a-f]+")]
        Hex,
        #[regex("")]
        End,
    }
    assert!(Token::lexer("fee  few?").eq([Ok(Token::Hex), Ok(Token::Word), Err(())]));
}

#[test]
fn a_closure_may_leave_open_what_only_one_type_could_be() {
    use logos::{Filter, FilterResult};

    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = u8)]
    enum Token {
        #[token("a", |_| Err(1u8))]
        #[token("b", |_| FilterResult::Error(2u8))]
        #[token("c", |_| Filter::Skip)]
        #[token("d", |_| Ok(Token::Other))]
        #[token("e", |_| FilterResult::Emit(Token::Other))]
        #[token("f", |lex| { lex.remainder().chars().next().ok_or(3u8)?; Ok(Token::Other) })]
        #[token("g", |_| unreachable!())]
        Unit,
        Other,
    }
    let other = || Ok(Token::Other);
    assert!(Token::lexer("abcdeff").eq([Err(1), Err(2), other(), other(), other(), Err(3)]));
}
