//! The token before.

#![allow(dead_code, reason = "fields are read by `Debug`")]

use crate::support::lexes;

#[test]
fn a_slash_is_a_division_after_an_operand() {
    lexes!(#[lexer(skip " ")] {
        #[regex("/[^/]+/", not_after = [Name, Close])] Regex,
        #[token("/")] Slash,
        #[regex("[a-z]+")] Name,
        #[token(")")] Close,
        #[token("#")] #[lexer(trivia)] Comment,
    }
        "/a/ a # /b/ )" => "Regex 0..3, Name 4..5, Comment 6..7, Slash 8..9, Name 9..10, Slash 10..11, Close 12..13",
        "a?/b/" => "Name 0..1, NoMatch 1..2, Regex 2..5");
}

#[test]
fn a_line_feed_is_a_semicolon_after_some_tokens() {
    lexes!(#[lexer(skip "[ \n]")] {
        #[token("\n", after = [Name, Return], priority = 1)] Semicolon,
        #[token("return")] Return,
        #[token("if")] If,
        #[regex("[a-z]+")] Name,
    } "\na \n\nif\nreturn\n" => "Name 1..2, Semicolon 3..4, If 5..7, Return 8..14, Semicolon 14..15");
}

#[test]
fn it_is_the_item_that_counts_and_not_the_rule() {
    lexes!({
        #[regex("[0-9]+")] Byte(u8),
        #[token("x", |_| Self::Byte(0))] X,
        #[token("!", after = Byte)] Factorial,
        #[token("!")] Not,
    } "1!300!x!" => "Byte(1) 0..1, Factorial 1..2, InvalidPayload 2..5, Not 5..6, Byte(0) 6..7, Factorial 7..8");
}

#[test]
fn a_keyword_can_depend_on_it_in_any_mode() {
    lexes!(#[lexer(modes(Inner))] {
        #[token("if", not_after = [Dot], mode(*))] If,
        #[regex("[a-z]+", mode(*))] Name,
        #[token(".", mode(*))] Dot,
        #[token("~", switch = Inner)] Switch,
    } "if.if~if.if" => "If 0..2, Dot 2..3, Name 3..5, Switch 5..6, If 6..8, Dot 8..9, Name 9..11");
}
