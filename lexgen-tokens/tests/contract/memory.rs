//! What the arrays take.

use crate::allocator::{measure, with_limit};
use crate::support::{LANES, Token, assert_holds, lex_by};
use lexgen_runtime::Lexer;
use lexgen_tokens::Tokens;

/// The lanes are built once and kept, which is not to be counted here.
fn build_lanes() {
    lex_by::<Token>("", LANES);
}

#[test]
fn a_token_takes_ten_bytes() {
    build_lanes();
    for count in [0, 1, 100, 1025, 30_000] {
        let source = "let a = 'b' ".repeat(count);
        let (tokens, usage) = measure(|| Tokens::<Token>::lex(&source).unwrap());
        assert_eq!(tokens.len(), 4 * count);
        // A little room is not worth giving back.
        assert!(
            usage.held as usize <= 10 * (tokens.len() + 64),
            "{count}: {usage:?}"
        );
        assert_eq!(measure(|| drop(tokens)).1.held, -usage.held);
    }
}

#[test]
fn nothing_is_stored_for_a_callback_that_gives_the_slice_or_no_payload() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(extras = usize)]
    enum Plain<'s> {
        #[regex("[a-z]+", |s| s.slice())]
        #[regex("[A-Z]+", |s| &s.slice()[1..])]
        Name(&'s str),
        #[regex("[0-9]+", |s| s.slice().to_owned())]
        #[regex("#+", |s| s.slice().trim_start_matches('#').to_owned())]
        Digits(String),
        #[token(";", |s| s.extras += 1)]
        #[token("?", |_| false)]
        #[token("!", |_| Plain::Other)]
        Counted,
        #[token(",")]
        Other,
    }
    let held = |unit: &str| {
        let source = unit.repeat(200);
        let (tokens, usage) = measure(|| Tokens::<Plain>::lex(&source).unwrap());
        assert!(tokens.iter().eq(Plain::lexer(&source).spanned()));
        usage.held as usize / tokens.len()
    };
    assert_eq!(held("ab12;"), 10);
    for stored in ["AB,", "#,", "?", "!"] {
        assert!(held(stored) > 20, "{stored}");
    }
}

#[test]
fn the_default_takes_nothing() {
    assert_eq!(measure(Tokens::<Token>::default).1.requests, 0);
}

#[test]
fn refill_reuses_all_that_it_has() {
    build_lanes();
    let source = "let é = 1 ".repeat(3000);
    let mut tokens = Tokens::<Token>::default();
    tokens.refill(&source).unwrap();
    for source in [&source, "a 1", &source] {
        assert_eq!(measure(|| tokens.refill(source).unwrap()).1.requests, 0);
    }
}

#[test]
fn recycle_keeps_the_arrays() {
    build_lanes();
    let source = "let é = a ".repeat(3000);
    let mut tokens = Tokens::<Token>::default();
    tokens.refill(&source).unwrap();
    let (_, usage) = measure(|| tokens.recycle::<Token>().refill(&source).unwrap());
    assert_eq!(usage.requests, 0);
}

#[test]
fn a_dense_start_does_not_need_more_than_a_small_heap_has() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip " +")]
    enum Sign {
        #[token(";")]
        Semicolon,
    }
    let source = ";".repeat(600) + &" ".repeat(20_000);
    // The guess is too large for the spans, and then for the codes too.
    for largest in [20_000, 10_000] {
        let lex = || with_limit(largest, || Tokens::<Sign>::lex(&source).unwrap());
        let (tokens, usage) = measure(lex);
        assert_holds(&tokens, &source);
        assert!(usage.held < 7000, "{usage:?}");
    }
}
