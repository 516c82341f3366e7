//! The lanes have no stack, so they guess where a pop leads.

use super::{LEN, assert_agrees, assert_agrees_by, assert_lanes_do_it_all, jumble};
use crate::support::filling::in_pieces;
use lexgen_runtime::{LexErrorKind, Lexer, MAX_MODE_DEPTH};

/// A word is a different token in each mode, so a match that is taken in the wrong one shows.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Text, Code, Raw), skip(" +", mode(*)))]
#[lexer(skip(r"\[", mode(*), push = Raw), skip(r"\]", mode(*), pop))]
enum Token {
    #[regex("[a-z]+")]
    InMain,
    #[regex("[a-z]+", mode = Text)]
    InText,
    #[regex("[a-z]+", mode = Code)]
    InCode,
    #[regex("[a-z]+", mode = Raw)]
    InRaw,
    #[token("\"", mode(Main, Code), push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[token("{", mode = Text, push = Code)]
    Open,
    #[token("}", mode(Main, Code), pop)]
    Close,
    #[token("~", switch = Raw)]
    #[token("~", mode = Raw, switch = Main)]
    Switch,
    #[token("?", mode(*), |scanner| scanner.mode_opened_at().unwrap_or(0))]
    OpenedAt(usize),
}

const FLAT: &[&str] = &["a ", "\"b ? c\"", "\"d{e ?}f\"", "[g]", "~h~", "}", "?"];

fn errors(text: &str, kind: LexErrorKind) -> usize {
    let items = Token::lexer(text);
    items
        .filter(|item| item.as_ref().is_err_and(|error| error.kind == kind))
        .count()
}

#[test]
fn pops_that_lead_to_the_likely_mode_stay_in_the_lanes() {
    let totals = assert_lanes_do_it_all::<Token>(&jumble(FLAT, LEN));
    assert_reached!(totals, specials >= 10_000);
}

#[test]
fn pops_that_lead_elsewhere_are_mended() {
    let nested = [
        "[a[b[c]d]e]",
        "\"a{\"b[c]d\"e}f\"",
        "\"a{b\"c?\"d}e\"",
        "\"a[b]c\"",
        "[a[b?]c]",
        "~a[b]c~",
    ];
    let totals = assert_agrees::<Token>(&jumble(&[FLAT, &nested].concat(), LEN));
    assert_reached!(totals, wrong_modes >= 1000, followed_items >= 10_000);
}

#[test]
fn a_full_stack_gives_the_same_errors() {
    for (open, close) in [("[a?", "]b?"), ("\"a{b?", "}c\"d?")] {
        let deep = open.repeat(MAX_MODE_DEPTH + 40) + &close.repeat(MAX_MODE_DEPTH + 40);
        let text = jumble(FLAT, 500) + &deep.repeat(2);
        assert!(errors(&text, LexErrorKind::ModeOverflow) >= 80);
        assert_reached!(assert_agrees::<Token>(&text), troubles >= 100);
    }
}

#[test]
fn a_mode_that_is_left_open_is_one_last_error() {
    for end in ["\"", "\"a{", "[", "[a  "] {
        let text = jumble(FLAT, 1500) + end;
        let last = Token::lexer(&text).spanned().last().unwrap();
        assert!(last.0.is_err() && last.1.is_empty());
        assert_agrees::<Token>(&text);
    }
}

#[test]
fn a_piece_that_starts_in_another_mode_is_stepped_again() {
    let words = "ab c ".repeat(LEN / 10);
    let totals = assert_agrees::<Token>(&format!("a b c \"{words}\" [{words}]"));
    assert_reached!(totals, redone_blocks >= 20, followed_items >= 40_000);
}

/// The one piece has two short blocks, and the second starts inside a token, which may change the mode.
#[test]
fn a_block_that_starts_inside_a_token_knows_its_mode() {
    let unit = format!("\"{0}\"{0}~{0}~", "ab c ".repeat(8));
    for shift in 0..unit.len() {
        let text = format!("a b c{}{}", " ".repeat(shift), unit.repeat(10));
        let tally = assert_agrees_by::<Token>(&text, &[in_pieces(2000)]).0;
        assert!(tally.scanned_bytes < 20, "{shift}: {tally:?}");
    }
}
