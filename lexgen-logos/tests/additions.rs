//! What lexgen adds, on an enum that derives `Logos`.

extern crate lexgen_logos as logos;

use logos::lexgen_runtime::{Reader, Scanner};
use logos::{Lexer, Logos};

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip "[ \n]+", extras = Vec<usize>)]
#[lexer(modes(Text))]
enum Token {
    #[regex("[0-9]+", not_followed_by = "[a-z]")]
    Number(u32),
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    #[lexer(name = "quote")]
    Quote,
    #[regex("[^']+", mode = Text, note_line)]
    Text,
    #[token("#", to_line_end)]
    Comment,
    #[regex("<[à-è]>")]
    Tag,
}

fn note_line(scanner: &mut Scanner<Token>) {
    scanner.extras.push(scanner.location().line);
}

fn to_line_end(lex: &mut Lexer<Token>) {
    match lex.remainder().find('\n') {
        Some(len) => lex.bump(len),
        None if lex.need_more(1) => {}
        None => lex.bump(lex.remainder().len()),
    }
}

#[test]
fn modes_contexts_payloads_and_locations() {
    let mut lexer = Token::lexer("12\n'3 ");
    assert!(
        lexer
            .by_ref()
            .take(3)
            .eq([Token::Number(12), Token::Quote, Token::Text].map(Ok))
    );
    assert_eq!(
        (lexer.mode(), &lexer.extras[..]),
        (TokenMode::Text, &[2][..])
    );
    assert_eq!(lexer.next(), Some(Err(())));
    assert_eq!(Token::lexer("1a").next(), Some(Err(())));
    assert_eq!(
        logos::lexgen_runtime::Lexer::describe(&Token::Quote),
        "quote"
    );
}

#[test]
fn a_lexer_becomes_a_scanner() {
    let mut lexer = Token::lexer("1 2");
    lexer.next();
    assert_eq!(
        lexer.clone().triples().next(),
        Some(Ok((2, Token::Number(2), 3)))
    );
    assert_eq!(
        lexer.clone().lookahead().peek(),
        Some(&(Ok(Token::Number(2)), 2..3))
    );
    assert_eq!(Scanner::from(lexer).span(), 0..1);
}

#[test]
fn a_stream_gives_the_same_items() {
    struct ByteAtATime<'b>(&'b [u8]);
    impl std::io::Read for ByteAtATime<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    let text = "12 # a comment\n'text' <é 3";
    let mut reader = Reader::<Token, _>::new(ByteAtATime(text.as_bytes()));
    for (item, span) in Token::lexer(text).spanned() {
        let (read, lexeme) = reader.next_token().unwrap().unwrap();
        assert_eq!(
            (read, lexeme.span()),
            (item, span.start as u64..span.end as u64)
        );
    }
    assert!(reader.next_token().unwrap().is_none());
}

#[test]
fn a_stream_without_callbacks_ends_an_error_where_logos_does() {
    #[derive(Logos, Debug, PartialEq)]
    enum Tag {
        #[regex("<[à-è]>")]
        Tag,
    }
    let mut reader = Reader::<Tag, _>::new("<é<à>".as_bytes());
    for expected in [(Err(()), 0..3), (Ok(Tag::Tag), 3..7)] {
        let (item, lexeme) = reader.next_token().unwrap().unwrap();
        assert_eq!((item, lexeme.span()), expected);
    }
}

#[test]
fn kinds() {
    #[derive(Logos)]
    #[logos(type S = &str)]
    #[lexer(kind = Kind)]
    enum Token<S> {
        #[regex("[a-z]+")]
        Name(S),
    }
    let token = Token::lexer("a").next().unwrap().unwrap();
    assert!(matches!(token, Token::Name("a")));
    assert_eq!(token.kind(), Kind::Name);
    assert_eq!(Token::Name(0).kind().describe(), "name");
}

#[test]
fn groups_closers_and_roles() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ")]
    enum Declared<'s> {
        #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)?")]
        Pair { key: &'s str, value: Option<u8> },
        #[regex("0x(?<digits>[0-9a-f]+)", capture = digits, |lex, digits| (lex.span().start, digits))]
        Hex(usize, &'s str),
        #[token("<", until = ">", capture = inside, not_after = [Hex])]
        Tag(&'s str),
        #[lexer(unmatched)]
        Other,
        #[lexer(end)]
        End,
    }
    use Declared::*;
    let expected = [
        Pair {
            key: "a",
            value: None,
        },
        Tag("b"),
        Hex(7, "f"),
        Other,
        End,
    ];
    assert_eq!(
        Vec::from_iter(Declared::lexer("a= <b> 0xf <!>")),
        expected.map(Ok)
    );
}
