//! Which rule takes which text.

use crate::support::lexes;

#[test]
fn the_textbook_scanner() {
    lexes! {
        { #[token("a")] First, #[token("abb")] Second, #[regex("a*b+")] Third }
        "aaba" => "Third 0..3, First 3..4",
        "abba" => "Second 0..3, First 3..4",
        "aabbb" => "Third 0..5",
        "" => "",
    }
}

#[test]
fn length_beats_priority() {
    lexes! {
        { #[regex(r"\+", priority = 9)] Plus, #[regex(r"\+?[0-9]+")] Num }
        "1+2" => "Num 0..1, Num 1..3",
        "1+" => "Num 0..1, Plus 1..2",
    }
}

#[test]
fn priority_beats_order_and_may_be_negative() {
    lexes! {
        {
            #[regex("[a-z]+", priority = -1)] Word,
            #[regex("i[a-z]")] Short,
            #[token("if", priority = 1)] If,
        }
        "if" => "If 0..2",
        "in" => "Short 0..2",
        "ifs" => "Word 0..3",
    }
}

#[test]
fn a_literal_has_no_bonus_and_skips_come_first() {
    lexes! {
        #[lexer(skip "[cd]")]
        { #[regex("a")] Pattern, #[token("a", ignore(case))] Literal, #[regex("[de]")] Late }
        "aAde" => "Pattern 0..1, Literal 1..2, Late 3..4",
    }
}

#[test]
fn a_failed_attempt_falls_back_however_far() {
    lexes! {
        { #[regex(r"\.")] Dot, #[regex(r"\.\.\.")] Dots, #[regex("[0-9]+")] Num }
        "..7" => "Dot 0..1, Dot 1..2, Num 2..3",
        "...." => "Dots 0..3, Dot 3..4",
    }
    lexes! {
        { #[token("<")] Less, #[regex("<[a-z]*>")] Tag, #[regex("[a-z]+")] Word }
        &format!("<{}", "x".repeat(5000)) => "Less 0..1, Word 1..5001",
    }
}

#[test]
fn a_loop_leaves_what_the_rest_of_its_rule_needs() {
    lexes! {
        { #[regex("[0-9]*5")] Five }
        "1255" => "Five 0..4",
        "1256" => "Five 0..3, NoMatch 3..4",
    }
}

#[test]
fn an_error_covers_what_could_have_begun_a_match() {
    lexes! {
        { #[token("launch")] Launch, #[regex(r#""[a-z ]*""#)] Text }
        "launchlau" => "Launch 0..6, NoMatch 6..9",
        "laulaunch" => "NoMatch 0..3, Launch 3..9",
        "\"never closed" => "NoMatch 0..13",
        "??launch" => "NoMatch 0..1, NoMatch 1..2, Launch 2..8",
    }
}

#[test]
fn no_span_ends_inside_a_character() {
    // `é` and `è` share their first byte.
    lexes! {
        { #[token("éé")] Pair, #[regex("[a-z]+")] Word }
        "éè😀a" => "NoMatch 0..2, NoMatch 2..4, NoMatch 4..8, Word 8..9",
        "aééé" => "Word 0..1, Pair 1..5, NoMatch 5..7",
    }
}

#[test]
fn a_line_comment_is_an_ordinary_rule() {
    lexes! {
        { #[regex("%.*")] Note, #[token("\n")] Line }
        "%a\n%b" => "Note 0..2, Line 2..3, Note 3..5",
    }
}

#[test]
fn nul_is_a_character_like_any_other() {
    lexes! {
        { #[regex("'[^']*'")] Text, #[token("\0\0")] Nuls, #[regex("[a-z]+")] Word }
        "'\0'a\0\0b\0" => "Text 0..3, Word 3..4, Nuls 4..6, Word 6..7, NoMatch 7..8",
    }
}

#[test]
fn a_lazy_repeat_stops_early_and_then_competes_by_length() {
    lexes! {
        { #[regex(r"/\*.*?\*/")] Comment, #[regex(r"/\*+/!")] Shout, #[regex("[a-z]")] Letter }
        "/*a*/b/*c*/" => "Comment 0..5, Letter 5..6, Comment 6..11",
        "/**/!" => "Shout 0..5",
    }
}

#[test]
fn the_order_of_alternatives_counts_in_a_lazy_rule_only() {
    lexes! {
        { #[regex("a|ab")] Greedy, #[regex("x+?(y|yz)")] Lazy }
        "ab" => "Greedy 0..2",
        "xxyz" => "Lazy 0..3, NoMatch 3..4",
    }
}

#[test]
fn a_byte_order_mark_is_skipped_at_the_start_unless_a_rule_matches_it() {
    lexes! {
        { #[regex(r"\A#")] Header, #[regex("(?m)^!")] Bang, #[regex("[a-z]+")] Word }
        "\u{FEFF}hi" => "Word 3..5",
        "\u{FEFF}#" => "Header 3..4",
        "\u{FEFF}!" => "Bang 3..4",
        "\u{FEFF}" => "",
        "a\u{FEFF}" => "Word 0..1, NoMatch 1..4",
    }
    lexes! {
        { #[token("\u{FEFF}")] Mark, #[regex("[a-z]+")] Word }
        "\u{FEFF}hi" => "Mark 0..3, Word 3..5",
    }
    lexes! {
        #[lexer(utf8 = false)]
        { #[regex("[a-z]+")] Word }
        "\u{FEFF}a".as_bytes() => "NoMatch 0..1, NoMatch 1..2, NoMatch 2..3, Word 3..4",
    }
}

#[test]
fn a_keyword_ends_where_the_identifier_does() {
    lexes! {
        #[lexer(skip " ")]
        { #[token("in")] In, #[token("int")] Int, #[regex(r"\p{L}\w*")] Name }
        "i in int ints in_ iné" => "Name 0..1, In 2..4, Int 5..8, Name 9..13, Name 14..17, Name 18..22",
        "in×int" => "In 0..2, NoMatch 2..4, Int 4..7",
    }
}

#[test]
fn keywords_that_differ_only_late_or_by_a_swap_of_their_halves() {
    lexes! {
        #[lexer(skip " ")]
        {
            #[token("aaaaaaaab")] Late,
            #[token("aaaaaaaac")] Later,
            #[token("baaaaaaaa")] Swapped,
            #[regex("[a-z]+")] Name
        }
        "aaaaaaaab aaaaaaaac baaaaaaaa caaaaaaaa" => "Late 0..9, Later 10..19, Swapped 20..29, Name 30..39",
    }
}

#[test]
fn a_skip_and_a_token_may_start_alike() {
    lexes! {
        #[lexer(skip " +", skip "//[a-z]*")]
        { #[token("/")] Slash, #[token("///")] Doc, #[token(" .")] Spaced, #[token(".")] Dot }
        "/ //a /// .  ." => "Slash 0..1, Doc 6..9, Spaced 9..11, Dot 13..14",
    }
}

#[test]
fn nested_repeats_and_counted_unicode_classes_build() {
    lexes! {
        { #[regex("((a*)*b*)*(c+)+")] Nested, #[regex(r"@\p{XID_Continue}{1,30}")] Name }
        "abbacc@größe" => "Nested 0..6, Name 6..14",
    }
}

#[test]
fn ascii_case_folds_a_to_z_only() {
    lexes!(#[lexer(skip("rem", ignore(ascii_case)))] {
        #[token("ask", ignore(ascii_case))] Ask,
        #[token("é", ignore(ascii_case))] Accent,
        #[regex("#[j-t]+", ignore(ascii_case))] Tag,
        #[regex("(?s).")] Other,
    }
        "aSKREMAsk" => "Ask 0..3, Ask 6..9",
        "aſk" => "Other 0..1, Other 1..3, Other 3..4",
        "as\u{212A}" => "Other 0..1, Other 1..2, Other 2..5",
        "éÉ" => "Accent 0..2, Other 2..4",
        "#kKsSſ#\u{212A}" => "Tag 0..5, Other 5..7, Other 7..8, Other 8..11",
    );
}

#[test]
fn ascii_case_folds_before_a_class_is_negated() {
    lexes!({
        #[regex("1[^ks]", ignore(ascii_case))] Class,
        #[regex(r"2\P{Lu}", ignore(ascii_case))] Property,
        #[regex("3[a-z--K]", ignore(ascii_case))] Difference,
    }
        "1\u{212A}1ſ1K" => "Class 0..4, Class 4..7, NoMatch 7..8, NoMatch 8..9",
        "2é2a" => "Property 0..3, NoMatch 3..4, NoMatch 4..5",
        "3J3k" => "Difference 0..2, NoMatch 2..3, NoMatch 3..4",
    );
}

#[test]
fn ascii_case_reaches_subpatterns_but_not_contexts_or_a_flag_of_its_own() {
    lexes!(#[lexer(subpattern k = "k", subpattern s = "[s]", subpattern any_k = "(?i)k")] {
        #[regex("1(?&k)[(?&k)(?&s)][^(?&k)]", ignore(ascii_case))] Subpatterns,
        #[regex("2(?&any_k)(?-i:a)b", ignore(ascii_case))] Flags,
        #[regex("3a", ignore(ascii_case), followed_by = "b")] Context,
        #[regex("(?s).")] Other,
    }
        "1KS\u{212A}1kKa" => "Subpatterns 0..6, Subpatterns 6..10",
        "1kkK" => "Other 0..1, Other 1..2, Other 2..3, Other 3..4",
        "1kſa" => "Other 0..1, Other 1..2, Other 2..4, Other 4..5",
        "2\u{212A}aB" => "Flags 0..6",
        "2kAb" => "Other 0..1, Other 1..2, Other 2..3, Other 3..4",
        "3Ab3AB" => "Context 0..2, Other 2..3, Other 3..4, Other 4..5, Other 5..6",
    );
}

#[test]
fn ascii_case_among_bytes_and_in_a_port() {
    lexes!(#[lexer(utf8 = false)] {
        #[token(b"k\xE9", ignore(ascii_case))] Token,
        #[regex(b"s[^a]", ignore(ascii_case))] Regex,
    }
        b"K\xE9S\xFFsA" => "Token 0..2, Regex 2..4, NoMatch 4..5, NoMatch 5..6",
        b"k\xC9" => "NoMatch 0..1, NoMatch 1..2",
    );
    lexes!(#[lexer(compat = logos, error(lexgen_runtime::LexError, no_match))]
        #[lexer(skip("_x", ignore(ascii_case)))] {
        #[regex("[a-z]+", ignore(ascii_case))] Word,
        #[token("ask", ignore(ascii_case))] Ask,
        #[regex("'[^']*'", ignore(ascii_case))] Text,
    }
        "ASK_XAsks'é'ſ" => "Ask 0..3, Word 5..9, Text 9..13, NoMatch 13..15",
    );
    fn no_match<'s, T: lexgen_runtime::Lexer<'s>>(
        scanner: &lexgen_runtime::Scanner<'s, T>,
    ) -> lexgen_runtime::LexError {
        lexgen_runtime::LexError::new(lexgen_runtime::LexErrorKind::NoMatch, scanner.span())
    }
}
