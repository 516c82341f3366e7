//! Payloads, which random grammars lack, come through the layer alike by every way.

use crate::support::chunks::cut;
use crate::support::filling::{LANES, fill, in_pieces};
use crate::support::pipe::Pipe;
use fastrand::Rng;
use lexgen_runtime::{Lexer, Reader, Span};
use lexgen_tokens::__private::Method;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +", extras = usize)]
enum Token {
    #[regex("[a-z]+")]
    Name(String),
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex("(?<key>[a-z]+)=(?<value>[0-9]+)?")]
    Pair { key: Span, value: Option<u8> },
    #[regex("(?<k>'+)", until = r"\k<k>", capture = inside)]
    Text(String),
    #[token("!", |scanner| { scanner.extras += 1; scanner.extras })]
    Counted(usize),
    #[token("?", |scanner| scanner.extras += 1)]
    Counting,
    #[regex("/[a-z]*/", not_after = [Name, Byte, Other])]
    Regex(String),
    #[token("#", until = "(?m)$")]
    #[lexer(trivia)]
    Comment(String),
    #[token("\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(unmatched)]
    Other(String),
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
}

#[test]
fn every_way_gives_the_same_payloads_and_calls_back_once_for_each_item() {
    const SCRAPS: [&str; 16] = [
        "\n", "\n ", "\n  ", " ", "a", "7", "300", "=", "'x'", "''", "!", "?", "/", "#", "é",
        "\n\t",
    ];
    let rng = &mut Rng::with_seed(1);
    for _ in 0..500 {
        let text = String::from_iter((0..20).flat_map(|_| rng.choice(SCRAPS)));
        let mut scanner = Token::lexer(&text);
        let expected = Vec::from_iter(std::iter::from_fn(|| {
            Some((scanner.next()?, scanner.span()))
        }));
        let called = expected
            .iter()
            .filter(|(item, _)| matches!(item, Ok(Token::Counted(_) | Token::Counting)));
        assert_eq!(scanner.extras, called.count(), "{text:?}");

        let chunks = cut(text.as_bytes(), rng);
        let (mut reader, mut found) = (
            Reader::<Token, _>::new(Pipe::new(&chunks)).limit(text.len()),
            Vec::new(),
        );
        while let Some((item, lexeme)) = reader.next_token().unwrap() {
            found.push((
                item,
                lexeme.span().start as usize..lexeme.span().end as usize,
            ));
        }
        assert_eq!(found, expected, "{chunks:?}");

        for method in [Method::SERIAL, LANES, in_pieces(16)] {
            let (tokens, calls, _) = fill::<Token>(&text, 0, method);
            assert_eq!(
                (Vec::from_iter(&tokens), calls),
                (expected.clone(), scanner.extras),
                "{text:?}"
            );
        }
    }
}
