//! Parts of a match.

#![allow(dead_code, reason = "fields are read by `Debug`")]

use crate::support::{items, lexes};
use lexgen_runtime::{Filter, Lexer, Scanner, Span};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ")]
enum Token<'s> {
    #[regex(r"(?<amount>[0-9]+)(?<unit>[a-z]+)?")]
    Length { amount: u32, unit: Option<&'s str> },
    #[regex(r#""(?<body>[^"]*)""#, capture = body)]
    Text(&'s str),
    #[regex(r"@(?<key>\w+)=(?<value>[0-9]+)", capture = [key, value])]
    Pair(&'s str, u8),
    #[regex("0x(?<digits>[0-9A-F]+)", capture = digits, |_, digits| u64::from_str_radix(digits, 16).ok())]
    Hex(u64),
    #[regex("#(?<name>[a-z]+)")]
    Whole(&'s str),
}

#[test]
fn fields_and_callbacks_take_their_groups() {
    assert_eq!(
        items(Token::lexer(r#"12px 7 "é" @ké=9 0xFF #ab"#)),
        r##"Length { amount: 12, unit: Some("px") } 0..4, Length { amount: 7, unit: None } 5..6, Text("é") 7..11, Pair("ké", 9) 12..18, Hex(255) 19..23, Whole("#ab") 24..27"##
    );
}

#[test]
fn a_group_that_does_not_parse_makes_all_of_the_match_an_error() {
    assert_eq!(
        items(Token::lexer("@a=256 99999999999m")),
        "InvalidPayload 0..6, InvalidPayload 7..19"
    );
    lexes!({ #[regex("a(?<n>[0-9]+)?")] A { n: Option<u8> } }
        "aa7a300" => "A { n: None } 0..1, A { n: Some(7) } 1..3, InvalidPayload 3..7");
}

#[test]
fn a_span_takes_the_range_and_an_option_may_hold_what_is_always_there() {
    lexes!(#[lexer(skip " ")] { #[regex("<(?<at>[a-z]+)>", capture = [at, at, at])] A(Span, Option<Span>, String) }
        " <ab>" => r#"A(2..4, Some(2..4), "ab") 1..5"#);
    lexes!({ #[regex("(?<type>[a-z])")] A { r#type: char } } "x" => "A { type: 'x' } 0..1");
}

#[test]
fn the_groups_are_those_of_a_backtracking_engine_on_the_longest_match() {
    lexes!({ #[regex("(?<a>a|ab)(?<b>c|bcd)(?<c>d*)")] A { a: String, b: String, c: String } }
        "abcd" => r#"A { a: "a", b: "bcd", c: "" } 0..4"#);
    lexes!({ #[regex("(?<a>.*)=(?<b>.*)")] A { a: String, b: String } }
        "x=é=z" => r#"A { a: "x=é", b: "z" } 0..6"#);
    lexes!({ #[regex("(?:(?<a>[a-z])|(?<b>[0-9]))+")] A { a: Option<char>, b: Option<u8> } }
        "x1y2" => "A { a: Some('y'), b: Some(2) } 0..4", "xy" => "A { a: Some('y'), b: None } 0..2");
    lexes!({ #[regex(r"(?<a>\d+)(?<b>\p{L}+)")] A { a: String, b: String } }
        "1٢é" => r#"A { a: "1٢", b: "é" } 0..5"#);
}

#[test]
fn an_assertion_sees_the_text_around_the_match() {
    lexes!(#[lexer(skip "[a-z ]")] { #[regex(r"(?<a>\b-)?(?<b>-*)!")] A { a: Option<char>, b: String } }
        "x--! --!" => r#"A { a: Some('-'), b: "-" } 1..4, A { a: None, b: "--" } 5..8"#);
    lexes!({ #[regex(r"\A(?<a>x*)(?<b>x*)!")] A { a: String, b: String } }
        "\u{FEFF}xx!" => r#"A { a: "xx", b: "" } 3..6"#);
}

#[test]
fn over_bytes_a_field_is_made_as_a_payload_is() {
    lexes!(#[lexer(utf8 = false)] { #[regex(b"(?<a>[^=]*)=(?<b>[^;]*);")] A { a: Vec<u8>, b: String } }
        b"\xFF=x;a=\xFF;" => r#"A { a: [255], b: "x" } 0..4, InvalidPayload 4..8"#);
}

#[test]
fn a_callback_gets_options_and_makes_several_fields_as_a_tuple() {
    fn sign(
        _: &mut Scanner<'_, Signed>,
        sign: Option<&str>,
        digits: &str,
    ) -> Filter<(bool, usize)> {
        if digits == "0" {
            Filter::Skip
        } else {
            Filter::Emit((sign.is_some(), digits.len()))
        }
    }
    #[derive(Lexer, Debug)]
    #[lexer(extras = usize, skip("(?<dots>[.]+),", capture = dots, |s, dots| s.extras += dots.len()))]
    enum Signed {
        #[regex("(?<sign>-)?(?<digits>[0-9]+)", capture = [sign, digits], sign)]
        Number { is_negative: bool, len: usize },
        #[token("?", |s| s.extras)]
        Dots { count: usize },
    }
    assert_eq!(
        items(Signed::lexer("-12..,0.,7?")),
        "Number { is_negative: true, len: 2 } 0..3, Number { is_negative: false, len: 1 } 9..10, Dots { count: 3 } 10..11"
    );
}

#[test]
fn a_subpattern_brings_its_groups() {
    lexes!(#[lexer(subpattern int = "(?<n>[0-9]+)")] { #[regex("x(?&int)", ignore(case))] A { n: u8 } } "X12" => "A { n: 12 } 0..3");
}

#[test]
fn the_new_options_are_still_names_for_callbacks() {
    fn capture<'s, T: Lexer<'s>>(_: &mut Scanner<'s, T>) -> u8 {
        7
    }
    use {capture as after, capture as nested_until, capture as not_after, capture as until};
    lexes!({ #[token("a", capture)] #[token("b", until)] #[token("c", after)] #[token("d", not_after)] #[token("e", nested_until)] A(u8) }
        "abcde" => "A(7) 0..1, A(7) 1..2, A(7) 2..3, A(7) 3..4, A(7) 4..5");
}
