//! What a rule may ask of the text around its match: assertions, and trailing contexts.

use crate::support::lexes;

#[test]
fn the_end_of_input_wins_no_tie() {
    lexes! {
        #[lexer(skip " ")]
        { #[token("ok")] First, #[regex(r"[a-z]+\z")] Last }
        "ok" => "First 0..2",
        "ok go" => "First 0..2, Last 3..5",
    }
}

#[test]
fn anchors_hold_against_the_whole_source() {
    lexes! {
        #[lexer(skip r"\s")]
        {
            #[regex("^a")] Start,
            #[regex("a$")] End,
            #[regex("(?m)^a")] LineStart,
            #[regex("(?m)a$")] LineEnd,
            #[regex("(?mR)a$")] BeforeReturn,
            #[token("a")] Plain,
        }
        "aaa\na a\r\na" => "Start 0..1, Plain 1..2, LineEnd 2..3, LineStart 4..5, BeforeReturn 6..7, End 9..10",
    }
}

#[test]
fn a_word_boundary_sees_the_tokens_on_both_sides() {
    lexes! {
        #[lexer(skip " ")]
        { #[regex(r"\b1\b")] Alone, #[regex(r"\w")] Part }
        "1 é1 1é 1" => "Alone 0..1, Part 2..4, Part 4..5, Part 6..7, Part 7..9, Alone 10..11",
    }
}

#[test]
fn a_context_is_neither_consumed_nor_counted() {
    lexes! {
        {
            #[token("a", followed_by = "bbb|c")] Before,
            #[token("ab")] Longer,
            #[regex("[a-c]")] Letter,
        }
        "acb" => "Before 0..1, Letter 1..2, Letter 2..3",
        "abbb" => "Longer 0..2, Letter 2..3, Letter 3..4",
        "a" => "Letter 0..1",
    }
}

#[test]
fn shorter_matches_are_tried_where_a_context_fails() {
    lexes! {
        { #[regex("[a-z]+", not_followed_by = r"\(")] Name, #[token("(")] Open }
        "foo(" => "Name 0..2, NoMatch 2..3, Open 3..4",
        "foo" => "Name 0..3",
    }
}

#[test]
fn a_context_may_overlap_its_own_pattern() {
    lexes! {
        { #[regex("zx*", followed_by = "xy*")] Head, #[regex("[xy]")] Tail }
        "zxxy" => "Head 0..2, Tail 2..3, Tail 3..4",
    }
}

#[test]
fn a_rule_may_have_both_signs() {
    lexes! {
        { #[token("a", followed_by = "b+", not_followed_by = "b+c")] Marked, #[regex("a|b+|c")] Other }
        "abb" => "Marked 0..1, Other 1..3",
        "abbc" => "Other 0..1, Other 1..3, Other 3..4",
    }
}

#[test]
fn a_lazy_rule_has_one_end_only() {
    lexes! {
        { #[regex("<.*?>", followed_by = "!")] Tag, #[regex(".")] Any }
        "<>!" => "Tag 0..2, Any 2..3",
        "<>>!" => "Any 0..1, Any 1..2, Any 2..3, Any 3..4",
    }
}
