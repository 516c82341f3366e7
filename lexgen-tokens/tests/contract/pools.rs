//! Calls from inside rayon's pools.

use crate::support::{LANES, assert_holds, lex_by};
use lexgen_runtime::{Lexer, Scanner};
use lexgen_tokens::__private::{Method, Threads, refill_by};
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

const PIECES: Method = Method {
    threads: Threads::Pieces(100),
    ..LANES
};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[regex("'[^']*'", lex_inside)]
    Nested(usize),
    #[token("!", |_| -> () { panic!("a callback panics") })]
    Panics,
}

fn lex_inside(scanner: &mut Scanner<'_, Token>) -> usize {
    let inside = scanner.slice().trim_matches('\'');
    lex_by::<Token>(inside, PIECES).0.len()
}

fn in_pools(work: impl Fn() + Sync) {
    for threads in [1, 2, 3] {
        let pool = ThreadPoolBuilder::new().num_threads(threads).build();
        pool.unwrap().install(&work);
    }
}

#[test]
fn every_thread_may_lex_at_once_and_again_from_a_callback() {
    let source = format!("{0}'{0}' ", "ab c ".repeat(100)).repeat(4);
    in_pools(|| {
        let lex = |_| assert_holds(&lex_by::<Token>(&source, PIECES).0, &source);
        (0..8).into_par_iter().for_each(lex);
    });
}

#[test]
fn a_panic_in_a_late_round_reaches_the_caller() {
    let good = "ab c ".repeat(2000);
    let bad = format!("{good}!{good}");
    in_pools(|| {
        let (mut tokens, _) = lex_by::<Token>(&good, PIECES);
        let refill = || refill_by(&mut tokens, &bad, (), PIECES);
        let panic = catch_unwind(AssertUnwindSafe(refill)).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&"a callback panics"));
        assert!(tokens.is_empty());
        refill_by(&mut tokens, &good, (), PIECES).unwrap();
        assert_holds(&tokens, &good);
    });
}

#[test]
fn threads_start_only_where_tokens_are_short() {
    let long = ("a".repeat(200) + " ").repeat(5000);
    let then_short = long.clone() + &"ab c ".repeat(200_000);
    let method = Method {
        threads: Threads::WhereTheyPay,
        ..LANES
    };
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let shared = |source: &str| {
        let (tokens, tally) = pool.install(|| lex_by::<Token>(source, method));
        assert_holds(&tokens, source);
        tally.piece_bytes
    };
    assert_eq!(shared(&long), 0);
    assert!((700_000..1_100_000).contains(&shared(&then_short)));
}
