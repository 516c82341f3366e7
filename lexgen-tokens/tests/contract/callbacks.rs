//! Callbacks and extras.

use crate::support::{METHODS, lex_by};
use lexgen_runtime::{Lexer, Scanner};
use lexgen_tokens::__private::refill_by;
use lexgen_tokens::Tokens;
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::thread::{self, ThreadId};

type Calls = Rc<RefCell<Vec<(usize, ThreadId)>>>;

/// Neither it nor its extras are `Send`.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = Calls, skip " +")]
enum Token {
    #[token("x", note)]
    Noted(Rc<usize>),
    #[regex("'[^']*'")]
    Text,
    #[regex("[a-w]+")]
    Name,
    #[token("!", |_| -> () { panic!("a callback panics") })]
    Panics,
}

fn note(scanner: &mut Scanner<'_, Token>) -> Rc<usize> {
    let mut calls = scanner.extras.borrow_mut();
    calls.push((scanner.span().start, thread::current().id()));
    Rc::new(calls.len())
}

/// A lane that starts inside the quotes guesses at matches that are none.
const UNIT: &str = "x 'x ! x' abcdefghijklmnopqrstuvw ";

/// The extras came with one call, and each unit has added one.
#[track_caller]
fn assert_called_in_order(tokens: &Tokens<'_, Token>, calls: &Calls) {
    let (units, here) = (tokens.source().len() / UNIT.len(), thread::current().id());
    let expected = Vec::from_iter((0..units).map(|unit| (unit * UNIT.len(), here)));
    assert!(calls.borrow()[1..] == expected);
    for unit in 0..units {
        assert_eq!(
            tokens.get(3 * unit),
            Some(Ok(Token::Noted(Rc::new(unit + 2))))
        );
    }
    assert_eq!(calls.borrow().len(), units + 1, "reading calls nothing");
}

fn extras() -> Calls {
    Rc::new(vec![(7, thread::current().id())].into())
}

#[test]
fn a_callback_runs_once_for_each_match_in_order_and_on_this_thread() {
    let source = UNIT.repeat(700);
    let (mut tokens, calls) = Tokens::lex_with_extras(&*source, extras()).unwrap();
    assert_called_in_order(&tokens, &calls);
    let calls = tokens.refill_with_extras(UNIT, extras()).unwrap();
    assert_called_in_order(&tokens, &calls);
    for method in METHODS {
        let (calls, _) = refill_by(&mut tokens, &source, extras(), method).unwrap();
        assert_called_in_order(&tokens, &calls);
    }
}

#[test]
#[cfg(feature = "rayon")]
fn the_same_holds_in_parallel() {
    let source = UNIT.repeat(25_000);
    let (mut tokens, calls) = Tokens::lex_parallel_with_extras(&*source, extras()).unwrap();
    assert_called_in_order(&tokens, &calls);
    let calls = tokens.refill_parallel_with_extras(UNIT, extras()).unwrap();
    assert_called_in_order(&tokens, &calls);
}

#[test]
fn a_callback_that_panics_leaves_no_items_and_the_arrays_usable() {
    let good = UNIT.repeat(100);
    let bad = format!("{good}!{good}");
    for method in METHODS {
        let (mut tokens, _) = lex_by::<Token>(&good, method);
        let calls = extras();
        let refill = || refill_by(&mut tokens, &bad, calls.clone(), method);
        let panic = catch_unwind(AssertUnwindSafe(refill)).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&"a callback panics"));
        assert_eq!((calls.borrow().len(), Rc::strong_count(&calls)), (101, 1));
        assert_eq!(
            (tokens.len(), tokens.get(0), tokens.iter().next_back()),
            (0, None, None)
        );

        let (calls, _) = refill_by(&mut tokens, &good, extras(), method).unwrap();
        assert_called_in_order(&tokens, &calls);
    }
}

#[test]
fn extras_need_no_default_and_tokens_no_clone() {
    #[derive(Lexer)]
    #[lexer(extras = &'s mut usize)]
    enum Counting {
        #[token("a", |scanner| *scanner.extras += 1)]
        A,
    }
    let mut count = 10;
    let (tokens, _) = Tokens::<Counting>::lex_with_extras("aaa", &mut count).unwrap();
    assert_eq!(tokens.span(2), Some(2..3));
    drop(tokens);
    assert_eq!(count, 13);
}
