//! The table leaves keywords to a hash, and the lanes put them back.

use super::{LEN, assert_agrees, assert_lanes_do_it_all, jumble, spaced};
use crate::support::case::Case;
use crate::support::engine::Engine;
use crate::support::filling::{LANES, assert_same_items, scanned};
use lexgen_runtime::Lexer;
use lexgen_test_grammars::many_keywords;

/// Each word, each of its prefixes, and its neighbours in length and case.
fn near_misses(words: &str) -> Vec<String> {
    let mut all = String::new();
    for word in words.split_whitespace() {
        for (at, _) in word.char_indices() {
            let (head, tail) = word.split_at(at);
            all += &format!("{head} {head}{} ", tail.to_ascii_uppercase());
        }
        all += &format!(
            "{word} {word} {word} {word}x x{word} {} ",
            word.to_ascii_lowercase()
        );
    }
    spaced(&all)
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Other), extras = Vec<usize>, skip(" +", mode(*)), skip "rem")]
enum Token<'s> {
    #[token("in")]
    In,
    #[token("int", mode(*))]
    Int,
    #[token("Into")]
    Into,
    #[token("insert", ignore(case))]
    Insert,
    #[token("ok_1", ignore(case))]
    Kelvin,
    #[token("set", ignore(ascii_case))]
    Set,
    #[token("für")]
    Umlaut,
    #[token("fifteen_letters")]
    #[token("sixteen_letters_")]
    #[token("sixteen_letters_and_more")]
    Long,
    #[token("self")]
    Payload(&'s str),
    #[token("true")]
    #[token("false")]
    Parsed(bool),
    #[token("note", |scanner| scanner.extras.push(scanner.span().start))]
    Note,
    #[token("goto", |_| false)]
    Refused,
    #[token("begin", switch = Other)]
    Begin,
    #[token("end", mode = Other, switch = Main)]
    End,
    #[token("in", mode = Other)]
    OtherIn,
    #[regex(r"\w+", mode(*))]
    Name(&'s str),
}

#[test]
fn keywords_of_every_kind_stay_in_the_lanes() {
    assert_eq!(Token::__FACTS.keywords.len(), 2, "each mode has a hash");
    let words = "in int Into insert inſert ok_1 o\u{212A}_1 set ſet für fifteen_letters \
        sixteen_letters_ sixteen_letters_and_more self true false note goto rem begin end end";
    assert_lanes_do_it_all::<Token>(&jumble(&near_misses(words), 2 * LEN));
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip "[ \n]+")]
enum Guarded {
    #[regex("(?m)^if")]
    FirstIf,
    #[token("if")]
    If,
    #[token("for")]
    For,
    #[token("form")]
    Form,
    #[token("while")]
    While,
    #[regex("[a-zA-Z]+", followed_by = r"\(")]
    Call,
    #[regex("[a-zA-Z]+")]
    Name,
    #[regex("[a-z]+'[a-z]+'")]
    Prefixed,
    #[regex("[(']")]
    Sign,
}

#[test]
fn keywords_beside_assertions_contexts_and_longer_attempts() {
    let mut scraps = near_misses("if for form while if( for( for'x' for'x while'");
    scraps.extend(["\n", "\nif ", "\nfor "].map(String::from));
    let totals = assert_agrees::<Guarded>(&jumble(&scraps, LEN));
    assert_reached!(totals, followed_items >= 10_000, troubles >= 1000);
}

mod many {
    use lexgen_runtime::Lexer;
    include!(concat!(env!("OUT_DIR"), "/many_keywords.rs"));
}

/// The compiled lexer passes the limit as its keywords are put back, and the interpreter in its table.
#[test]
fn keywords_beyond_the_limit_of_states_are_left_to_the_scanner() {
    assert!(!many::Many::__FACTS.keywords.is_empty());
    let case = Case::new(many_keywords());
    let words = case.grammar.rules.iter().filter(|rule| rule.is_literal);
    let text = String::from_iter(words.map(|rule| {
        let word = &rule.pattern;
        format!("{word} {} {word}s ", &word[..word.len() - 1])
    }));
    let check = |name: &str, engine: &dyn Engine| {
        let input = text.as_bytes();
        let (found, tally) = engine.arrays(input, LANES);
        assert_same_items(&found, &scanned(engine, input), input, || name.to_owned());
        assert!(
            tally.troubles >= 500 && tally.followed_items >= 500,
            "{name}: {tally:?}"
        );
    };
    check("the hash", &*engine!(many::Many));
    case.for_each_engine(check);
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Blind {
    #[token("to", ignore(ascii_case))]
    To,
    #[token("tomorrow")]
    Exact,
    #[token("current_timezone", ignore(ascii_case))]
    Sixteen,
    #[token("current_timestamp", ignore(ascii_case))]
    Seventeen,
    #[token("current_timestamps", ignore(ascii_case))]
    Eighteen,
    // The two cases of a keyword's letter lead to different states of the table.
    #[regex("[a-z][a-zA-Z_]*")]
    Lower,
    #[regex("[A-Z][a-zA-Z_]*")]
    Upper,
}

#[test]
fn case_blind_keywords_that_are_long_or_lie_over_two_rules() {
    assert!(!Blind::__FACTS.keywords.is_empty());
    let words = "to tomorrow tOmorrow current_timezone current_timestamp current_timestamps";
    assert_lanes_do_it_all::<Blind>(&jumble(&near_misses(words), 2 * LEN));
}
