//! The current mode and its stack.

use crate::support::{items, lexes};
use lexgen_runtime::{LexError, LexErrorKind, Lexer, MAX_MODE_DEPTH, Modes};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Inner, Other), skip " ")]
enum Token {
    #[token("(", mode(*), push = Inner)]
    Open,
    #[token(")", mode(*), pop)]
    Close,
    #[token("~", mode(Main, Inner), switch = Other)]
    Switch,
    #[token("x")]
    InMain,
    #[token("x", mode = Inner)]
    InInner,
    #[token("x", mode = Other)]
    InOther,
}

#[test]
fn pop_returns_to_the_saved_mode_whatever_was_switched_to() {
    assert_eq!(
        items(Token::lexer("x(x~x)x")),
        "InMain 0..1, Open 1..2, InInner 2..3, Switch 3..4, InOther 4..5, Close 5..6, InMain 6..7"
    );
}

#[test]
fn pop_on_an_empty_stack_does_nothing() {
    assert_eq!(
        items(Token::lexer("~)x")),
        "Switch 0..1, Close 1..2, InOther 2..3"
    );
}

#[test]
fn a_skip_without_a_mode_is_active_in_main_only() {
    assert_eq!(
        items(Token::lexer(" ( )")),
        "Open 1..2, NoMatch 2..3, Close 3..4"
    );
}

#[test]
fn input_that_ends_inside_a_push_gives_one_last_error() {
    assert_eq!(
        items(Token::lexer("((")),
        "Open 0..1, Open 1..2, UnclosedMode 2..2"
    );
    let mut scanner = Token::lexer("(");
    assert_eq!(scanner.by_ref().count(), 2);
    assert_eq!(scanner.next(), None);
}

#[test]
fn the_scanner_tells_where_the_innermost_open_mode_was_pushed() {
    let at_end = |source: &str| {
        let mut scanner = Token::lexer(source);
        scanner.by_ref().for_each(drop);
        scanner.mode_opened_at()
    };
    assert_eq!(at_end("x(x)~"), None);
    assert_eq!(at_end("(x"), Some(0));
    assert_eq!(at_end("() (x(~(x)"), Some(5));
    let nested = |open: usize, close: usize| at_end(&("(".repeat(open) + &")".repeat(close)));
    assert_eq!(nested(200, 184), Some(15));
    assert_eq!(nested(200, 0), Some(199));
    assert_eq!(nested(200, 1), None);
    assert_eq!(nested(MAX_MODE_DEPTH + 9, 0), Some(MAX_MODE_DEPTH - 1));

    let mut scanner = Token::lexer(" x");
    scanner.next();
    scanner.push_mode(TokenMode::Other).unwrap();
    assert_eq!(scanner.mode_opened_at(), Some(1));
    scanner.set_modes(scanner.modes().clone());
    assert_eq!(scanner.mode_opened_at(), None);
}

#[test]
fn a_push_past_the_depth_is_an_error_item() {
    const { assert!(MAX_MODE_DEPTH >= 256) };
    let source = "(".repeat(MAX_MODE_DEPTH + 1) + &")".repeat(MAX_MODE_DEPTH);
    let errors: Vec<_> = Token::lexer(&source).filter_map(Result::err).collect();
    let span = MAX_MODE_DEPTH..MAX_MODE_DEPTH + 1;
    assert_eq!(errors, [LexError::new(LexErrorKind::ModeOverflow, span)]);
}

#[test]
fn modes_can_be_saved_compared_and_restored_on_another_source() {
    let after = |source: &str| -> Modes<TokenMode> {
        let mut scanner = Token::lexer(source);
        scanner.nth(source.len() - 1);
        scanner.modes().clone()
    };
    assert_eq!(after("(~"), after("((~()))(~"));
    assert_ne!(after("(~"), after("~"));
    assert_eq!(after("()"), Modes::default());

    let mut scanner = Token::lexer("x)x");
    scanner.set_modes(after("(~"));
    assert_eq!(items(scanner), "InOther 0..1, Close 1..2, InMain 2..3");
}

#[test]
fn seek_keeps_the_modes_and_morph_resets_them() {
    let mut scanner = Token::lexer("x(x");
    scanner.nth(1);
    assert_eq!(items(scanner.clone().morph::<Token>()), "InMain 2..3");
    scanner.seek(0);
    assert_eq!(scanner.next(), Some(Ok(Token::InInner)));
}

#[test]
fn skips_alone_can_nest_comments() {
    lexes! {
        #[lexer(modes(Comment), skip(r"/\*", mode(*), push = Comment))]
        #[lexer(skip(r"\*/", mode = Comment, pop), skip("(?s).", mode = Comment))]
        { #[regex("[a-z]")] Letter }
        "a/*b/*c*/d*/e" => "Letter 0..1, Letter 12..13",
        "/*/**/" => "UnclosedMode 6..6",
    }
}

#[test]
fn the_action_comes_before_the_callback_whatever_that_returns() {
    lexes! {
        #[lexer(modes(Inner))]
        {
            #[token("(", push = Inner, |scanner| scanner.modes().depth() != 1)] Open,
            #[token(")", mode = Inner, pop)] Close,
        }
        "()" => "Rejected 0..1, Close 1..2",
    }
}

#[test]
fn a_callback_can_change_the_modes() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(A, B))]
    enum Driven {
        #[token("(", |scanner| scanner.push_mode(DrivenMode::A))]
        Push,
        #[token("~", mode = A, |scanner| scanner.switch_mode(DrivenMode::B))]
        Switch,
        #[token(")", mode = B, |scanner| scanner.pop_mode())]
        Pop,
    }
    assert_eq!(
        items(Driven::lexer("(~)~")),
        "Push 0..1, Switch 1..2, Pop 2..3, NoMatch 3..4"
    );
}

#[test]
fn a_bare_pop_is_never_a_callback() {
    fn pop<'s, T: Lexer<'s>>(_: &mut lexgen_runtime::Scanner<'s, T>) -> bool {
        false
    }
    lexes! {
        { #[token("a", pop)] Action, #[token("b", callback = pop)] Callback }
        "ab" => "Action 0..1, Rejected 1..2",
    }
}

#[test]
fn the_name_of_any_other_option_is_one() {
    fn push<'s, T: Lexer<'s>>(_: &mut lexgen_runtime::Scanner<'s, T>) -> bool {
        false
    }
    use lexgen_runtime::skip as ignore;
    lexes! {
        { #[token("a", push)] Refused, #[token("b", ignore, ignore(case))] Dropped }
        "Ba" => "Rejected 1..2",
    }
}
