//! `until` and `nested_until`.

#![allow(dead_code, reason = "fields are read by `Debug`")]

use crate::support::{items, lexes};
use lexgen_runtime::Lexer;

#[test]
fn a_raw_string_ends_at_its_own_fence() {
    lexes!(#[lexer(skip " ")] { #[regex(r##"r(?<fence>#*)""##, until = r#""\k<fence>"#)] Raw, #[regex("[a-z#]+")] Name }
        r####"r"a" r##"b"#"### r"#### => "Raw 0..4, Raw 5..15, Name 15..16, Name 17..18",
        r#"r#"a" b"# => "Unclosed 0..7");
}

#[test]
fn a_heredoc_gives_its_inside() {
    lexes!(#[lexer(skip "\n")] { #[regex(r"<<(?<tag>[A-Z]+)\n", until = r"(?m)^\k<tag>$", capture = inside)] Doc(String) }
        "<<E\nx E\nEE\nE\n<<AB\nAB" => r#"Doc("x E\nEE\n") 0..12, Doc("") 13..20"#,
        "<<E\nE;" => "Unclosed 0..6");
    lexes!({ #[regex(r"<<(?<tag>[A-Z]*)\n", until = r"(?m)^[ \t]*\k<tag>;?$")] Doc { tag: String, inside: String } }
        "<<E\n x\n  E;" => r#"Doc { tag: "E", inside: " x\n" } 0..11"#,
        "<<\na\n " => r#"Doc { tag: "", inside: "a\n" } 0..6"#);
}

#[test]
fn the_closer_that_starts_first_is_taken_in_full() {
    lexes!(#[lexer(skip "[a-z]")] { #[token("<", until = "bc|abcd|abcdef", capture = inside)] A(String) }
        "<xabcdeg" => r#"A("x") 0..6"#, "<xabce" => r#"A("xa") 0..5"#, "<abcdef" => r#"A("") 0..7"#);
    lexes!(#[lexer(skip "\n")] { #[token("#", until = "(?m)$")] Line } "#a\n#\n#é" => "Line 0..2, Line 3..4, Line 5..8");
    lexes!(#[lexer(skip "(?s).")] { #[token("<", until = r"\bend\b", priority = 1)] A } "<éend endé end." => "A 0..16");
}

#[test]
fn each_opener_needs_a_closer_of_its_own() {
    lexes!(#[lexer(skip " ")] { #[token("/*", nested_until = r"\*/")] Comment }
        "/*/**/*/ /*/ */" => "Comment 0..8, Comment 9..15", "/* /* */" => "Unclosed 0..8");
    lexes!({ #[token("begin", ignore(case), nested_until = "(?i)end")] Block } "BEGIN Begin end END" => "Block 0..19");
    lexes!(#[lexer(skip "[|x]")] { #[regex(r"\|x+", nested_until = r"\|")] A } "|xx|xx" => "A 0..4");
    let deep = "(".repeat(100_000) + &")".repeat(100_000);
    lexes!({ #[token("(", nested_until = r"\)")] A } &deep => "A 0..200000");
}

#[test]
fn the_opener_competes_by_its_own_length_and_may_be_a_skip() {
    lexes!(#[lexer(skip(r"/\*", until = r"\*/"))] { #[token("/**")] Doc, #[token("a")] A }
        "/*a*/a/**a" => "A 5..6, Doc 6..9, A 9..10", "a/*a" => "A 0..1, Unclosed 1..4");
}

#[test]
fn a_delimiter_has_at_most_255_bytes() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("(?<fence>#+)<", until = r">\k<fence>")]
        Raw,
    }
    let fenced = |len| format!("{0}<>{0}", "#".repeat(len));
    assert_eq!(items(Token::lexer(&fenced(255))), "Raw 0..512");
    assert!(items(Token::lexer(&fenced(256))).starts_with("LongDelimiter 0..257, "));
}

#[test]
fn a_payload_and_a_callback_see_all_of_the_item() {
    lexes!({ #[token("<", until = ">")] A(String), #[token("[", until = r"\]", |s| s.slice().len())] B(usize) }
        "<a>[bc]" => r#"A("<a>") 0..3, B(4) 3..7"#);
    lexes!(#[lexer(utf8 = false)] { #[token(b"\xFF", until = b"\xFE+")] A } b"\xFF\x00\xFE\xFE" => "A 0..4");
}
