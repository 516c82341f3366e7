//! The scanner's methods, and the iterators made from it.

use crate::support::{items, lexes};
use lexgen_runtime::{LexError, LexErrorKind, Lexer, Scanner};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Not `Clone`. The extras count the numbers.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \r\n]+", extras = usize)]
enum Token {
    #[regex("[a-z]+")]
    Word,
    #[regex("[0-9]+", |scanner| scanner.extras += 1)]
    Number,
}

#[test]
fn it_tells_the_last_item_and_what_is_around_it() {
    let mut scanner: Scanner<'_, Token> = Token::lexer(" ab 12");
    assert_eq!(
        (scanner.span(), scanner.slice(), scanner.remainder()),
        (0..0, "", " ab 12")
    );
    scanner.next();
    assert_eq!(
        (scanner.span(), scanner.slice(), scanner.remainder()),
        (1..3, "ab", " 12")
    );
    assert_eq!(scanner.source(), " ab 12");
    assert_eq!(scanner.by_ref().count(), 1);
    assert_eq!(
        (scanner.next(), scanner.span(), scanner.remainder()),
        (None, 6..6, "")
    );
}

#[test]
fn an_error_is_an_ordinary_error() {
    let error = Token::lexer("a ?").find_map(Result::err).unwrap();
    assert_eq!(error.clone(), LexError::new(LexErrorKind::NoMatch, 2..3));
    let error: Box<dyn core::error::Error + Send + Sync> = error.into();
    assert_eq!(error.to_string(), "no token matches at bytes 2..3");
}

#[test]
fn threads_can_share_a_scanner() {
    let source = "ab ".repeat(2000);
    let scanner = Token::lexer(&source);
    std::thread::scope(|scope| {
        for first in 0..3 {
            let scanner = &scanner;
            scope.spawn(move || {
                for offset in (first..6000).step_by(3) {
                    assert_eq!(scanner.location_at(offset).column, offset + 1);
                }
            });
        }
    });
    assert_eq!(std::panic::catch_unwind(|| scanner.span()).ok(), Some(0..0));
}

#[test]
fn spanned_derefs_to_the_scanner() {
    let mut spanned = Token::lexer("ab?c").spanned();
    assert_eq!(spanned.next(), Some((Ok(Token::Word), 0..2)));
    spanned.bump(1);
    assert_eq!(spanned.slice(), "ab?");
    assert_eq!(spanned.next(), Some((Ok(Token::Word), 3..4)));
}

#[test]
fn peek_lends_the_next_pair_and_runs_no_callback_twice() {
    let mut tokens = Token::lexer("1 a").lookahead();
    assert_eq!(tokens.peek(), Some(&(Ok(Token::Number), 0..1)));
    assert_eq!(tokens.peek(), Some(&(Ok(Token::Number), 0..1)));
    assert_eq!(tokens.next(), Some((Ok(Token::Number), 0..1)));
    assert_eq!(tokens.extras, 1);
    assert_eq!(tokens.next_if(|token| *token == Token::Number), None);
    assert_eq!(
        tokens.next_if(|token| *token == Token::Word),
        Some((Token::Word, 2..3))
    );
    assert_eq!(tokens.peek(), None);
    assert_eq!(tokens.next(), None);
}

#[test]
fn next_if_leaves_an_error_in_place() {
    let mut tokens = Token::lexer("?").lookahead();
    assert_eq!(tokens.next_if(|_| true), None);
    assert!(matches!(tokens.next(), Some((Err(_), _))));
}

#[test]
fn triples_hold_both_ends() {
    let triples: Vec<_> = Token::lexer(" ab?").triples().collect();
    let error = LexError::new(LexErrorKind::NoMatch, 3..4);
    assert_eq!(triples, [Ok((1, Token::Word, 3)), Err(error)]);
}

#[test]
fn bump_and_seek_panic_before_anything_has_moved() {
    let mut scanner = Token::lexer("aé");
    scanner.next();
    for n in [1, 3, usize::MAX - 1] {
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.bump(n))).is_err());
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.seek(n + 1))).is_err());
        assert_eq!(scanner.span(), 0..1);
    }
    scanner.bump(2);
    assert_eq!((scanner.slice(), scanner.next()), ("aé", None));
}

#[test]
fn what_is_given_back_is_lexed_again() {
    let mut scanner = Token::lexer("\n abc 1");
    scanner.next();
    scanner.give_back(0);
    scanner.give_back(2);
    assert_eq!((scanner.slice(), scanner.remainder()), ("a", "bc 1"));
    assert_eq!(scanner.next(), Some(Ok(Token::Word)));
    assert_eq!(scanner.location().to_string(), "2:3");
    assert_eq!(items(scanner), "Number 6..7");
}

#[test]
fn a_callback_can_give_back() {
    lexes! {
        #[lexer(skip(" +#", |scanner| scanner.give_back(1)))]
        {
            #[regex(r"[0-9]\.\.", |scanner| scanner.give_back(2))] Int,
            #[regex(r"[0-9]\.")] Real,
            #[token("..")] Range,
            #[token("##", |scanner| { scanner.give_back(1); false })]
            #[token("#")] Hash,
        }
        "1..2." => "Int 0..1, Range 1..3, Real 3..5",
        "  ##" => "Rejected 2..3, Hash 3..4",
    }
}

#[test]
fn give_back_panics_before_anything_has_moved() {
    let mut scanner = Token::lexer(" aé");
    assert!(catch_unwind(AssertUnwindSafe(|| scanner.give_back(0))).is_err());
    scanner.next();
    scanner.bump(2);
    let nothing = |n| format!("`give_back({n})` leaves nothing of an item whose length is 3");
    for (n, message) in [
        (1, "`give_back` to offset 3 is inside a character".into()),
        (3, nothing(3)),
        (4, nothing(4)),
        (usize::MAX, nothing(usize::MAX)),
    ] {
        let panic = catch_unwind(AssertUnwindSafe(|| scanner.give_back(n))).unwrap_err();
        assert_eq!(
            (panic.downcast_ref(), scanner.span()),
            (Some(&message), 1..4)
        );
    }
}

#[test]
fn seek_restarts_even_after_the_end() {
    let mut scanner = Token::lexer("ab 12");
    assert_eq!(scanner.by_ref().count(), 2);
    scanner.seek(1);
    assert_eq!(items(scanner), "Word 1..2, Number 3..5");
}

#[test]
fn a_clone_is_a_checkpoint_with_its_own_extras() {
    let mut scanner = Token::lexer_with_extras("1 2 3", 10);
    scanner.next();
    let checkpoint = scanner.clone();
    assert_eq!(scanner.by_ref().count(), 2);
    assert_eq!((scanner.extras, checkpoint.extras), (13, 11));
    assert_eq!(items(checkpoint), "Number 2..3, Number 4..5");
}

#[test]
fn morph_goes_on_with_another_enum() {
    #[derive(Lexer, Debug)]
    #[lexer(extras = usize)]
    enum Raw {
        #[regex(".+")]
        Rest,
    }
    let mut scanner = Token::lexer("1 a 2");
    scanner.next();
    let raw = scanner.morph::<Raw>();
    assert_eq!((raw.extras, raw.span()), (1, 0..1));
    assert_eq!(items(raw), "Rest 1..5");
}

#[test]
fn lines_end_three_ways_and_columns_count_characters() {
    let mut scanner = Token::lexer("\u{FEFF}a b\nc\r\nd\r😀e");
    let mut places = Vec::new();
    while scanner.next().is_some() {
        places.push((scanner.location().line, scanner.location().column));
    }
    assert_eq!(places, [(1, 1), (1, 3), (2, 1), (3, 1), (4, 1), (4, 2)]);
    assert_eq!(scanner.location_at(16).column_utf16, 3);
    assert_eq!(scanner.location_at(5).to_string(), "1:3");
}

#[test]
fn a_scanner_can_go_to_another_thread() {
    let scanner = Token::lexer("a 1");
    assert_eq!(std::thread::spawn(|| scanner.count()).join().unwrap(), 2);
}
