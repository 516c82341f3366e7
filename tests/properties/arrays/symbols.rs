//! What the lanes read: characters, bytes, and the neighbors that assertions and contexts see.

use super::{LEN, assert_agrees, assert_agrees_by, assert_lanes_do_it_all, jumble, spaced};
use crate::support::case::Case;
use crate::support::filling::{LANES, Totals, assert_same_items, in_pieces, scanned};
use fastrand::Rng;
use lexgen_runtime::Lexer;
use lexgen_test_grammars::{Grammar, Rule, Source};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Script {
    #[regex(r"\p{Greek}")]
    Greek,
    #[regex(r"\p{Han}+")]
    Han,
    #[regex(r"\p{Uppercase}")]
    Upper,
    #[regex(r"\p{Lowercase}+")]
    Lower,
    #[regex("(?s).")]
    Other,
}

#[test]
fn characters_of_every_length_are_decoded() {
    // A stride through Unicode, and the ends of each length. The second time, each is remembered.
    let ends = [
        '\u{7F}',
        '\u{80}',
        '\u{7FF}',
        '\u{800}',
        '\u{FFFF}',
        '\u{10000}',
        char::MAX,
    ];
    let characters = ('\0'..'\u{800}')
        .chain(('\u{800}'..'\u{30000}').step_by(47))
        .chain(ends);
    let text = String::from_iter(characters).repeat(2);
    let tally = assert_agrees_by::<Script>(&text, &[LANES]).0;
    assert!(tally.troubles == 0 && tally.decoded >= 10_000, "{tally:?}");
    assert_lanes_do_it_all::<Script>(&jumble(
        &["α", "é", "É", "中", "𠀀", "€", "😀", "a", " "],
        LEN,
    ));
}

#[test]
fn a_grammar_that_takes_all_long_characters_alike_decodes_none() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("[^a-z]{1,2}")]
        Pair,
    }
    let totals = assert_lanes_do_it_all::<Token>(&jumble(&["a", "é", "€", "😀", "-"], LEN));
    assert_eq!(totals.0.decoded, 0);
}

#[test]
fn more_classes_than_there_are_bytes_to_name_them() {
    let characters = Vec::from_iter(('一'..).take(50).chain(('←'..).take(50)).map(String::from));
    let mut rules = Vec::from_iter(characters.iter().map(|text| Rule::token(text)));
    // After a character that has no byte, an assertion still has to know whether it was a letter.
    rules.extend([r"\b-", "-", r"a\b", "a", "<[^>]*>", "=.?"].map(Rule::regex));
    let others = ["-", "a", "<一↑>", "="].iter().cycle().take(60);
    let scraps = Vec::from_iter(characters.iter().map(String::as_str).chain(others.copied()));
    let (text, mut totals) = (jumble(&scraps, LEN).into_bytes(), Totals::default());
    Case::new(Grammar::new(Source::Text, rules)).for_each_engine(|_, engine| {
        for method in [LANES, in_pieces(397)] {
            let (found, tally) = engine.arrays(&text, method);
            assert_same_items(&found, &scanned(engine, &text), &text, || {
                format!("{method:?}")
            });
            totals += tally;
        }
    });
    assert_reached!(totals, troubles >= 1000, followed_items >= 2000);
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip "[ \r\n\u{FEFF}]")]
enum Behind {
    #[regex(r"\A#")]
    First,
    #[regex(r"(?mR)^#")]
    LineStart,
    #[regex(r"\b#")]
    AfterWord,
    #[token("#")]
    Hash,
    #[regex(r"\w+|€")]
    Word,
}

#[test]
fn a_look_behind_stays_in_the_lanes() {
    let text = jumble(
        &["#", "#", "#", "a", "é", "€", " ", "\n", "\r", "\u{FEFF}"],
        LEN,
    );
    assert_lanes_do_it_all::<Behind>(&text);
    // Here blocks start at every kind of place.
    assert_agrees_by::<Behind>(
        &jumble(&["#", "a#", "é#", "€#", "\n#"], 600),
        &[3, 7].map(in_pieces),
    );
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip "[ \n]")]
enum Ahead {
    #[regex(r"(?m);$")]
    LineEnd,
    #[regex(r"[0-9]\b")]
    LastDigit,
    #[regex("[a-zé]+", followed_by = "[(€]")]
    Call,
    #[token("-", not_followed_by = "[0-9]")]
    Minus,
    #[token("!", followed_by = " *!")]
    Far,
    #[regex(r"[a-zé]+|[-;(€!0-9]")]
    Other,
}

#[test]
fn a_look_ahead_of_several_symbols_is_left_to_the_scanner() {
    let scraps = [
        ";", "\n", " ", "1", "a", "é", "(", "€", "-", "!", "! ", "! ",
    ];
    let totals = assert_agrees::<Ahead>(&jumble(&scraps, LEN));
    assert_reached!(totals, followed_items >= 50_000, troubles >= 5000);
}

#[test]
fn a_byte_order_mark_is_hidden_only_at_the_start() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token {
        #[regex(r"\A#")]
        First,
        #[regex("#|a+")]
        Other,
    }
    let rest = jumble(&spaced("# a aa # \u{FEFF}#"), 500);
    for start in [
        "",
        "#",
        "\u{FEFF}",
        "\u{FEFF}#",
        "\u{FEFF}##",
        "\u{FEFF}\u{FEFF}#",
    ] {
        for text in [start.to_owned(), format!("{start}{rest}")] {
            assert_agrees_by::<Token>(&text, &[LANES, in_pieces(3)]);
            assert_agrees_by::<Behind>(&text, &[LANES, in_pieces(3)]);
        }
    }
}

#[test]
fn every_byte_is_a_symbol_where_the_source_is_not_text() {
    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(utf8 = false, skip b"\x00+")]
    enum Token<'s> {
        #[token("get", ignore(ascii_case))]
        Get,
        #[token(b"\xC3\xA9t\xE9")]
        Summer,
        #[regex(b"[a-zA-Z\xA9\xC3\xE9]+")]
        Word(&'s [u8]),
        #[regex(b"[\x80-\xBF]{1,2}")]
        Text(&'s str),
        #[regex(b"(?s-u:.)")]
        Other(Vec<u8>),
    }
    let rng = &mut Rng::with_seed(1);
    let words: [&[u8]; 4] = [b"get", b"GeT", b"\xC3\xA9t\xE9", b"\x00"];
    let scraps = (0..LEN / 4).map(|_| [rng.choice(words).unwrap(), &[rng.u8(..)]].concat());
    let totals = assert_lanes_do_it_all::<Token>(&Vec::from_iter(scraps.flatten()));
    assert_eq!(totals.0.decoded, 0);
}
