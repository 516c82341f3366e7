//! Reaching one item, or all in order.

use crate::support::{METHODS, Token, assert_holds, lex_by};
use lexgen_runtime::Lexer;
use lexgen_tokens::{Iter, Tokens};

#[test]
fn an_item_has_a_token_a_span_and_a_slice() {
    let tokens = Tokens::<Token>::lex("let  é=7 ?").unwrap();
    assert_eq!((tokens.len(), tokens.is_empty()), (5, false));
    assert_eq!(tokens.get(1), Some(Ok(Token::Name("é"))));
    assert_eq!((tokens.span(1), tokens.slice(1)), (Some(5..7), Some("é")));
    assert_eq!(tokens.get(4).unwrap().unwrap_err().span, 10..11);
    assert_eq!((tokens.span(4), tokens.slice(4)), (Some(10..11), Some("?")));
    for past in [5, 64, usize::MAX] {
        assert_eq!(
            (tokens.get(past), tokens.span(past), tokens.slice(past)),
            (None, None, None)
        );
    }
}

#[test]
fn a_source_may_have_no_items() {
    for source in ["", "   ", "\u{FEFF}"] {
        for method in METHODS {
            let (tokens, _) = lex_by::<Token>(source, method);
            assert!(tokens.is_empty());
            assert_eq!(
                (tokens.len(), tokens.get(0), tokens.index_at(0)),
                (0, None, None)
            );
            assert_holds(&tokens, source);
        }
    }
}

#[test]
fn get_finds_each_item_however_many_are_stored_before_it() {
    let runs =
        (0..70).map(|count| "a ".repeat(count % 37) + &format!("{count} ? ").repeat(count % 40));
    let mixed = String::from_iter(runs);
    let all_stored =
        [1, 31, 32, 33, 64, 65].map(|len| String::from_iter((0..len).map(|n| format!("{n} "))));
    for source in all_stored.iter().chain([&mixed, &("a ".repeat(100) + "1")]) {
        let expected = Vec::from_iter(Token::lexer(source));
        for method in METHODS {
            let (tokens, _) = lex_by::<Token>(source, method);
            assert_eq!(
                Vec::from_iter((0..).map_while(|at| tokens.get(at))),
                expected
            );
        }
    }
}

#[test]
fn index_at_finds_the_item_that_has_a_byte() {
    let source = "  let é=12 ?? 'ab'  ".repeat(5);
    let tokens = Tokens::<Token>::lex(&source).unwrap();
    for offset in (0..source.len() + 2).chain([usize::MAX]) {
        let has_it = (Token::lexer(&source).spanned()).position(|(_, span)| span.contains(&offset));
        assert_eq!(tokens.index_at(offset), has_it, "at {offset}");
    }
}

#[test]
fn an_empty_item_has_no_byte() {
    #[derive(Lexer)]
    enum Nested {
        #[token("(", push = Main)]
        Open,
    }
    let tokens = Tokens::<Nested>::lex("(").unwrap();
    assert_eq!(tokens.span(1), Some(1..1));
    assert_eq!(
        [0, 1].map(|offset| tokens.index_at(offset)),
        [Some(0), None]
    );
}

#[test]
fn the_iterator_goes_from_both_ends_and_knows_its_length() {
    let source = "1 a 2 ? 3 'b' = 4";
    let (tokens, all) = (
        Tokens::<Token>::lex(source).unwrap(),
        Vec::from_iter(Token::lexer(source).spanned()),
    );
    for ends in 0..1_u32 << all.len() {
        let (mut found, mut expected): (Iter<'_, '_, Token>, _) =
            (tokens.iter(), all.iter().cloned());
        for step in 0..all.len() + 2 {
            assert_eq!(found.len(), expected.len());
            assert!(found.clone().eq(expected.clone()));
            match ends >> step & 1 {
                0 => assert_eq!(found.next(), expected.next()),
                _ => assert_eq!(found.next_back(), expected.next_back()),
            }
        }
    }
    assert_eq!(Vec::from_iter(&tokens), all);
}

#[test]
fn debug_lists_the_items() {
    let tokens = Tokens::<Token>::lex("a 1").unwrap();
    assert_eq!(
        format!("{tokens:?}"),
        r#"[(Ok(Name("a")), 0..1), (Ok(Number(1)), 2..3)]"#
    );
    assert_eq!(format!("{:?}", tokens.iter()), "Iter { len: 2, .. }");
}

#[test]
fn tokens_can_be_shared_and_sent() {
    let source = "let a = 1";
    let tokens = Tokens::<Token>::lex(source).unwrap();
    std::thread::scope(|scope| _ = scope.spawn(|| assert_holds(&tokens, source)));
    std::thread::spawn(move || assert_holds(&tokens, source))
        .join()
        .unwrap();
}
