//! Extras, payloads, and all that a callback can ask of its scanner.

#![expect(dead_code, reason = "the payloads are printed")]

use super::editor::{Of, edit_scraps, printed};
use lexgen_runtime::{Filter, LexError, Lexer, Scanner, Span};

#[derive(Clone, Debug, Default, PartialEq)]
struct Nesting {
    depth: u32,
    name: String,
}

#[derive(Lexer, Clone, Debug)]
#[lexer(extras = Nesting, skip " +", modes(Loud))]
enum Counted {
    #[token("(", |lex| { lex.extras.depth += 1; lex.extras.depth })]
    Open(u32),
    #[token(")", |lex| { lex.extras.depth = lex.extras.depth.checked_sub(1)?; Some(()) })]
    Close,
    #[regex("@[a-z]+", |lex| { lex.extras.name = lex.slice().to_owned(); Filter::<()>::Skip })]
    Name,
    #[regex("[a-z]+", |lex| format!("{}{}", lex.extras.name, lex.slice()))]
    Word(String),
    #[regex("[0-9]+")]
    Number(u8),
    #[token("!", |lex| _ = lex.push_mode(CountedMode::Loud))]
    Shout,
    #[regex(r"[^.]+", mode = Loud)]
    Noise,
    #[token(".", mode = Loud, pop)]
    Hush,
}

#[test]
fn extras_and_modes() {
    let scraps = [
        "(",
        ")",
        "(a b)",
        "@x ",
        "@yz ",
        "word ",
        "12 ",
        "300",
        "!",
        "!loud and long enough to be watched.",
        ".",
    ];
    edit_scraps(
        &mut Of::<Counted>::new(Nesting::default(), printed),
        &scraps,
        48,
    );
}

#[derive(Lexer, Clone, Debug, PartialEq)]
enum Inner {
    #[token(">")]
    End,
    #[regex("[^>]")]
    Other,
}

fn by_another_lexer(lex: &mut Scanner<'_, Reading>) -> Option<usize> {
    let mut inner = lex.clone().morph::<Inner>();
    let count = inner.position(|token| token == Ok(Inner::End))?;
    lex.bump(inner.span().end - lex.span().end);
    Some(count)
}

fn by_asking(lex: &mut Scanner<'_, Reading>) -> bool {
    let end = lex.remainder().find('}');
    end.map(|end| lex.bump(end + 1)).is_some() || lex.need_more(1)
}

fn by_counting(lex: &mut Scanner<'_, Reading>) -> String {
    let len = lex.slice()[1..].parse::<usize>().unwrap();
    let text = lex.remainder_up_to(len);
    lex.bump(text.len());
    text.to_owned()
}

#[derive(Lexer, Clone, Debug)]
#[lexer(skip r"\s+")]
enum Reading {
    #[token("[", |lex| lex.remainder().find(']').map(|end| lex.bump(end + 1)))]
    Bracketed,
    #[token("?", |lex| lex.remainder().len())]
    Left(usize),
    #[token("<", by_another_lexer)]
    Angled(usize),
    #[token("{", by_asking)]
    Braced,
    #[regex("#[0-9]{1,2}", by_counting)]
    Counted(String),
    #[token("~", |lex| lex.next().is_some())]
    WithNext,
    #[regex("=[a-z]+", |lex| { let len = lex.slice().len(); lex.give_back(len - 1); len })]
    Before(usize),
    #[regex(r"\p{L}+")]
    Word,
}

#[test]
fn callbacks_that_read_ahead() {
    let scraps = [
        "[a b]",
        "[",
        "]",
        "? ",
        "<x y>",
        "<",
        ">",
        "{ z }",
        "{",
        "}",
        "#3",
        "#25",
        "~",
        "=abcdefghijk",
        "wörd ",
        "some more words\n",
    ];
    edit_scraps(&mut Of::<Reading>::new((), printed), &scraps, 48);
    edit_scraps(&mut Of::<Reading>::new((), printed), &scraps[10..], 48);
}

#[derive(Clone, Debug)]
struct Fault(Span);

impl From<LexError> for Fault {
    fn from(error: LexError) -> Self {
        Self(error.span)
    }
}

#[derive(Lexer, Clone, Debug)]
#[lexer(error = Fault, skip r"\s+")]
enum Placed {
    #[token("@", |lex| lex.location().to_string())]
    Here(String),
    #[token("^", |lex| lex.source().chars().next())]
    First(char),
    #[regex("<(?<name>[a-z]*)>", capture = name)]
    Tag(Span),
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn items_that_hold_their_place() {
    let scraps = [
        "@",
        "^",
        "<a>",
        "?",
        "a line of words\n",
        "and another line\r\n",
        "more words, ",
    ];
    edit_scraps(&mut Of::<Placed>::new((), printed), &scraps, 48);
}

#[derive(Lexer, Clone, Debug)]
#[lexer(error(usize, |lex| lex.slice().matches('x').count()), skip " ")]
enum Judged {
    #[regex(r#""[^"]*""#)]
    Quoted,
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn errors_that_depend_on_their_text() {
    edit_scraps(
        &mut Of::<Judged>::new((), printed),
        &["\"", "x", "some words to go on with "],
        32,
    );
}
