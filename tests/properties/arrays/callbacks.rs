//! Callbacks see what they would see under the iterator, and may move the scanner from under the lanes.

use super::{LEN, assert_agrees, assert_lanes_do_it_all, jumble, spaced};
use lexgen_runtime::{Filter, Lexer, Location, Scanner, Skip, Span};

#[derive(Debug, Default, PartialEq)]
struct Log {
    calls: Vec<(Span, Location, TokenMode, Option<usize>)>,
    /// Where the last callback was that went back. It does so only once.
    turned_at: usize,
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Inner), extras = Log, error(String, fail))]
#[lexer(skip(" +", mode(*)), skip("\n", mode(*), note), skip("#", mode(*), |scanner| bump(scanner, 3)))]
enum Token<'s> {
    #[regex("[a-zé]+")]
    Name(&'s str),
    #[regex("[a-zé]+", mode = Inner)]
    InnerName,
    #[regex("[0-9]+", mode(*))]
    Number(u8),
    #[token("N", mode(*), note)]
    Noted,
    #[regex("F[01]", mode(*), |scanner| { note(scanner); scanner.slice() == "F1" })]
    Fails,
    #[regex("S[01]", mode(*), filter)]
    Filtered(usize),
    #[token("O", mode(*), |_| Token::Noted)]
    Other,
    #[token("B", mode(*), |scanner| bump(scanner, 2))]
    #[token("L", mode(*), |scanner| bump(scanner, 1500))]
    Bumped,
    #[regex("G[a-z]+", mode(*), |scanner| scanner.give_back(1))]
    GivesBack,
    #[token("J", mode(*), jump)]
    Jumps,
    #[token("T", mode(*), |scanner| turn(scanner, 30))]
    #[token("U", mode(*), |scanner| turn(scanner, 3000))]
    #[token("Z", mode(*), |scanner| turn(scanner, usize::MAX))]
    Turns,
    #[token("E", mode(*), |scanner| { scanner.seek(scanner.source().len()); Skip })]
    Ends,
    #[token("(", mode(*), |scanner| scanner.push_mode(TokenMode::Inner))]
    #[token("[", mode(*), push = Inner, note)]
    Open,
    #[token(")", mode(*), |scanner| scanner.pop_mode())]
    #[token("]", mode(*), pop, note)]
    Close,
    #[token("!", mode(*), push = Inner, |scanner| scanner.pop_mode())]
    Undone,
}

type Lex<'s> = Scanner<'s, Token<'s>>;

fn note(scanner: &mut Lex<'_>) {
    let call = (
        scanner.span(),
        scanner.location(),
        scanner.mode(),
        scanner.mode_opened_at(),
    );
    scanner.extras.calls.push(call);
}

fn fail(scanner: &mut Lex<'_>) -> String {
    note(scanner);
    if scanner.slice() == "%" {
        bump(scanner, 1);
    }
    scanner.slice().to_owned()
}

fn filter(scanner: &mut Lex<'_>) -> Filter<usize> {
    note(scanner);
    match scanner.slice() {
        "S0" => Filter::Skip,
        _ => Filter::Emit(scanner.extras.calls.len()),
    }
}

fn bump(scanner: &mut Lex<'_>, characters: usize) {
    note(scanner);
    scanner.bump(
        scanner
            .remainder()
            .chars()
            .take(characters)
            .map(char::len_utf8)
            .sum(),
    );
}

fn jump(scanner: &mut Lex<'_>) {
    bump(scanner, 5);
    scanner.seek(scanner.span().end);
}

fn turn(scanner: &mut Lex<'_>, bytes: usize) {
    note(scanner);
    let here = scanner.span().end;
    if scanner.extras.turned_at < here {
        scanner.extras.turned_at = here;
        let mut before = (0..=here.saturating_sub(bytes)).rev();
        scanner.seek(
            before
                .find(|&at| scanner.source().is_char_boundary(at))
                .unwrap(),
        );
    }
}

/// These words among plain ones, in lines.
fn text(words: &str, len: usize) -> String {
    let mut scraps = spaced(&format!("{words} a é bc def 7 42"));
    scraps.push("\n".to_owned());
    jumble(&scraps, len)
}

#[test]
fn those_that_only_look_skip_or_fail_leave_the_lanes_in_use() {
    let totals = assert_lanes_do_it_all::<Token>(&text("N F0 F1 S0 S1 O 300 [aNb]", LEN));
    assert_reached!(totals, specials >= 10_000);
}

#[test]
fn those_that_bump_give_back_or_seek() {
    for words in ["B Bab #", "Gab Gx", "J", "T a a a a a a a a", "% $"] {
        let totals = assert_agrees::<Token>(&text(words, LEN / 4));
        assert!(
            totals.0.moves + totals.0.troubles >= 500,
            "{words}: {:?}",
            totals.0
        );
    }
    let mut totals = assert_agrees::<Token>(&text("B # Gab J % N S0 (a) [a] !", LEN));
    // After a `!` the lanes are in the wrong mode for long, and the scanner has nothing to be moved from.
    totals += assert_agrees::<Token>(&text("B # Gab J % N S0 (a) [a]", LEN)).0;
    assert_reached!(totals, moves >= 5000, followed_items >= 10_000);
}

#[test]
fn those_that_leave_the_block() {
    let plain = text("N", 1700);
    let text = ["\u{FEFF}", "L ", "U ", "Z ", "L ", "U ", "E ", "N"].join(&plain);
    assert_reached!(assert_agrees::<Token>(&text), moves >= 30);
}

#[test]
fn those_that_change_the_mode() {
    let totals = assert_agrees::<Token>(&text("(aN) (a(b)c) [a) (a] !a", LEN));
    assert_reached!(totals, wrong_modes >= 1000, followed_items >= 10_000);
    assert_agrees::<Token>(&text("(N ( (", LEN / 4));
}

#[test]
fn one_that_moves_only_the_start() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[token(";", |scanner| scanner.seek(scanner.span().end))]
        Empty,
    }
    let totals = assert_agrees::<Token>(&jumble(&spaced("a bc ;"), LEN / 4));
    assert_reached!(totals, moves >= 1000);
}
