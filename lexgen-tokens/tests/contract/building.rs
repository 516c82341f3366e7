//! When the lanes are built, and for whom. They are kept for good, so each test has its own enums.

use crate::allocator::measure;
use crate::support::{LANES, assert_holds, lex_by};
use lexgen_runtime::{Lexer, Skip};
use lexgen_tokens::__private::Method;
use lexgen_tokens::Tokens;

/// An enum whose table is no other's, even if a linker folds equal ones.
macro_rules! own_token {
    ($sign:literal) => {
        #[derive(Lexer, Clone, Debug, PartialEq)]
        #[lexer(skip " ")]
        enum Token {
            #[regex("[a-z]+")]
            Name,
            #[token($sign)]
            Sign,
        }
    };
}

#[test]
fn a_short_input_builds_nothing() {
    own_token!("+");
    let (len, usage) = measure(|| Tokens::<Token>::lex("a + b").unwrap().len());
    assert_eq!((len, usage.held), (3, 0));
    assert!(usage.requests <= 2, "{usage:?}");

    let source = "a + b ".repeat(700);
    let (tally, usage) = measure(|| lex_by::<Token>(&source, Method::SERIAL).1);
    assert_eq!(tally.lane_bytes, 0);
    assert!(usage.held < 256, "{usage:?}");
}

#[test]
fn many_short_inputs_come_to_use_the_lanes() {
    own_token!("-");
    let source = "a - b ".repeat(700);
    let lane_bytes = || lex_by::<Token>(&source, Method::SERIAL).1.lane_bytes;
    let waited = (0..100).position(|_| lane_bytes() > 0);
    assert!(waited.is_some_and(|inputs| inputs > 1), "{waited:?}");
    let (bytes, usage) = measure(lane_bytes);
    assert!(bytes > source.len() / 2);
    assert_eq!(usage.held, 0, "they are built once");
}

#[test]
fn one_long_input_uses_them_at_once() {
    own_token!("*");
    let source = "a * b ".repeat(50_000);
    let (tokens, tally) = lex_by::<Token>(&source, Method::SERIAL);
    assert!(tally.followed_items > tokens.len() / 100 * 99, "{tally:?}");
}

#[test]
fn lanes_that_lose_give_way_and_are_tried_again() {
    own_token!("/");
    for bad in ["?".repeat(150_000), ("a".repeat(5000) + " ").repeat(30)] {
        let (_, tally) = lex_by::<Token>(&bad, Method::SERIAL);
        assert!(tally.lane_bytes < bad.len() / 2, "{tally:?}");
        let then_good = bad + &"a / b ".repeat(50_000);
        let (_, tally) = lex_by::<Token>(&then_good, Method::SERIAL);
        assert!(tally.followed_items > 50_000, "{tally:?}");
    }
}

#[test]
fn enums_with_the_same_patterns_do_not_share_lanes() {
    macro_rules! check {
        ($($options:tt)*) => {{
            #[derive(Lexer, Clone, Debug, PartialEq)]
            #[lexer(skip " ")]
            enum Token {
                #[regex("[a-z]+")]
                Name,
                #[token("%", $($options)*)]
                Sign,
            }
            let source = "a % b ".repeat(300);
            assert_holds(&lex_by::<Token>(&source, LANES).0, &source);
        }};
    }
    check!();
    check!(|_| false);
    check!(|_| Skip);
    check!(push = Main);
    check!(pop);
}

#[test]
fn a_generic_enum_gives_each_type_its_own_payloads() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token<N: std::str::FromStr> {
        #[regex("[0-9]+")]
        Number(N),
    }
    let source = "1 300 ".repeat(300);
    assert_holds(&lex_by::<Token<String>>(&source, LANES).0, &source);
    assert_holds(&lex_by::<Token<u8>>(&source, LANES).0, &source);
}

#[test]
fn threads_may_ask_for_them_at_once() {
    own_token!("^");
    let (source, start) = ("a ^ b ".repeat(300), std::sync::Barrier::new(4));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                start.wait();
                assert_holds(&lex_by::<Token>(&source, LANES).0, &source);
            });
        }
    });
}
