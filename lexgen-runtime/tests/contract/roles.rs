//! Roles of a variant.

#![allow(dead_code, reason = "fields are read by `Debug`")]

use crate::support::{items, lexes};
use lexgen_runtime::{Filter, Lexer, MAX_INDENT_DEPTH, Scanner, Step, Stream};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Text), extras = usize, skip "[ \t\x0C]+", skip "\\\\\n")]
enum Line {
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+", |s| { s.extras += 1; s.slice().parse().ok() })]
    Number(u8),
    #[regex("[+-]", |s| { s.extras += 1; if s.slice() == "+" { Filter::Emit(()) } else { Filter::Skip } })]
    Plus,
    #[regex("#[^\n]*")]
    #[token("/*", until = r"\*/")]
    #[lexer(trivia)]
    Comment,
    #[token("(")]
    #[lexer(opens)]
    Open,
    #[token(")")]
    #[lexer(closes)]
    Close,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("\r?\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(end)]
    End,
}

/// The items without their spans.
fn kinds(source: &str) -> String {
    let all = items(Line::lexer(source));
    Vec::from_iter(all.split(", ").filter_map(|item| item.split(' ').next())).join(" ")
}

#[test]
fn blocks_open_and_close_at_the_first_item_of_a_line() {
    assert_eq!(
        items(Line::lexer("a\n  b\n    c\nd")),
        "Name 0..1, Newline 1..2, Indent 4..4, Name 4..5, Newline 5..6, Indent 10..10, Name 10..11, Newline 11..12, \
         Dedent 12..12, Dedent 12..12, Name 12..13, Newline 13..13, End 13..13"
    );
    assert_eq!(items(Line::lexer("")), "End 0..0");
    assert_eq!(kinds("\u{FEFF} a\n"), "Indent Name Newline Dedent End");
}

#[test]
fn blank_lines_and_brackets_drop_their_newlines() {
    assert_eq!(
        kinds("\n  \r\n   # c\na(\n  b\n)\n  # c"),
        "Comment Name Open Name Close Newline Comment End"
    );
    assert_eq!(
        kinds(")a\n b\\\nc"),
        "Close Name Newline Indent Name Name Newline Dedent End"
    );
    assert_eq!(
        kinds(" /*\n*/ a\n b"),
        "Comment Indent Name Newline Name Newline Dedent End"
    );
}

#[test]
fn tabs_and_form_feeds_set_the_depth() {
    assert_eq!(
        kinds("a\n \tb\n        c\n  \x0Cd\n"),
        "Name Newline Indent Name Newline Name Newline Dedent Name Newline End"
    );
    lexes!(#[lexer(tab = 2, skip "[ \t]")] { #[token("a")] A, #[token("\n")] #[lexer(newline)] N, #[lexer(indent)] I, #[lexer(dedent)] D }
        "\ta\n  a" => "I 1..1, A 1..2, N 2..3, A 5..6, N 6..6, D 6..6");
}

#[test]
fn a_depth_between_two_blocks_is_one_error() {
    assert_eq!(
        kinds("a\n    b\n  c\n  d\ne\n"),
        "Name Newline Indent Name Newline Dedent BadIndent Name Newline Name Newline Name Newline End"
    );
}

#[test]
fn one_block_past_the_limit_is_an_error() {
    let stairs = |steps| {
        kinds(&String::from_iter(
            (0..=steps).map(|depth| " ".repeat(depth) + "a\n"),
        ))
    };
    let count = |kinds: &str, kind| kinds.split(' ').filter(|&other| other == kind).count();
    for (steps, errors) in [(MAX_INDENT_DEPTH, 0), (MAX_INDENT_DEPTH + 1, 1)] {
        let counts = ["Indent", "Dedent", "IndentOverflow"].map(|kind| count(&stairs(steps), kind));
        assert_eq!(counts, [MAX_INDENT_DEPTH, MAX_INDENT_DEPTH, errors]);
    }
}

#[test]
fn an_error_opens_a_line_and_a_skipping_callback_does_not() {
    assert_eq!(
        kinds("a\n ?\n"),
        "Name Newline Indent NoMatch Newline Dedent End"
    );
    assert_eq!(
        kinds("a\n /* b"),
        "Name Newline Indent Unclosed Newline Dedent End"
    );
    let mut scanner = Line::lexer("a\n   -\n +\n1\n");
    assert_eq!(
        kinds(scanner.source()),
        "Name Newline Indent Plus Newline Dedent Number(1) Newline End"
    );
    scanner.by_ref().count();
    assert_eq!(scanner.extras, 3, "each callback has run once");
}

#[test]
fn the_end_has_its_order_and_comes_again_after_a_seek() {
    assert_eq!(kinds(" '"), "Indent Quote Newline Dedent UnclosedMode End");
    let mut scanner = Line::lexer("a");
    assert_eq!((scanner.by_ref().count(), scanner.next()), (3, None));
    scanner.seek(0);
    assert_eq!(items(scanner), "Name 0..1, Newline 1..1, End 1..1");
}

#[test]
fn a_clone_and_an_undone_peek_have_the_layout_too() {
    let source = "a\n  b\n    '' c\nd";
    let all = Vec::from_iter(Line::lexer(source).spanned());
    for taken in 0..all.len() {
        let mut ahead = Line::lexer(source).lookahead();
        ahead.by_ref().take(taken).count();
        let mode = ahead.mode();
        ahead.peek();
        ahead.switch_mode(mode);
        assert_eq!(Vec::from_iter(ahead.clone()), all[taken..]);
    }
}

#[test]
fn a_rule_can_ask_for_an_indent_before_it() {
    lexes!(#[lexer(skip " ")] {
        #[token("a", after = [I])] First, #[token("a")] A, #[token("\n")] #[lexer(newline)] N, #[lexer(indent)] I, #[lexer(dedent)] D,
    } "a\n a\n a\n" => "A 0..1, N 1..2, I 3..3, First 3..4, N 4..5, A 6..7, N 7..8, D 8..8");
}

#[test]
fn unmatched_takes_all_up_to_the_next_match() {
    lexes!(#[lexer(modes(Code), skip "%%")] {
        #[token("{{", push = Code)] Open,
        #[token("}}", mode = Code, pop)] Close,
        #[regex("<[a-z]+>")] Tag,
        #[lexer(unmatched)] Text(String),
    }
        "é{ <a<b>%x%%y{{?}}" => r#"Text("é{ <a") 0..6, Tag 6..9, Text("%x") 9..11, Text("y") 13..14, Open 14..16, NoMatch 16..17, Close 17..19"#,
        "\u{FEFF}a\u{FEFF}<b" => "Text(\"a\\u{feff}<b\") 3..9");
    lexes!(#[lexer(modes(B))] {
        #[regex(r"\A#", switch = B)] #[token("#", mode = B)] Hash, #[lexer(unmatched)] InMain, #[lexer(unmatched(mode = B))] InB,
    } "\u{FEFF}#ab#" => "Hash 3..4, InB 4..6, Hash 6..7", "a#" => "InMain 0..2");
}

#[test]
fn unmatched_is_ended_by_the_rules_that_can_follow_it() {
    lexes!({ #[token("!", after = [Text])] Bang, #[token("?", not_after = [Text])] Query, #[lexer(unmatched)] Text }
        "?!a?b!?" => "Query 0..1, Text 1..5, Bang 5..6, Query 6..7");
}

#[test]
fn a_seek_to_the_start_of_a_line_takes_its_depth() {
    let source = "a\n  b c";
    let mut scanner = Line::lexer(source);
    scanner.by_ref().count();
    let from = |mut scanner: Scanner<'_, Line>, offset| {
        scanner.seek(offset);
        items(scanner)
    };
    assert_eq!(from(scanner.clone(), 0), items(Line::lexer(source)));
    assert_eq!(from(scanner, 6), "Name 6..7, Newline 7..7, End 7..7");
    assert_eq!(
        from(Line::lexer(source), 2),
        "Indent 4..4, Name 4..5, Name 6..7, Newline 7..7, Dedent 7..7, End 7..7"
    );
    // The second of two dedents is still to come.
    let mut scanner = Line::lexer("a\n b\n  c\nd");
    assert_eq!(scanner.nth(8), Some(Ok(Line::Dedent)));
    assert!(from(scanner, 5).starts_with("Indent 7..7, Name 7..8"));
}

#[test]
fn a_morph_goes_on_in_the_line_where_it_stands() {
    #[derive(Lexer)]
    #[lexer(extras = usize)]
    enum Head {
        #[regex(" *@\n?")]
        Mark,
    }
    let after_head = |source| {
        let mut head = Head::lexer(source);
        head.next();
        items(head.morph::<Line>())
    };
    assert_eq!(after_head("  @\na"), "Name 4..5, Newline 5..5, End 5..5");
    assert!(after_head("@\n a").starts_with("Indent 3..3, Name 3..4"));
    assert!(after_head("  @ a").starts_with("Name 4..5, Newline"));
    assert!(after_head("@ \na").starts_with("Newline 2..3, Name"));
}

#[test]
fn a_callback_that_can_only_accept_or_reject_runs_once_where_the_depth_changes() {
    fn note(scanner: &mut Scanner<'_, Token>) -> bool {
        scanner.extras.push(scanner.span().start);
        false
    }
    #[derive(Lexer, Debug)]
    #[lexer(skip " ", extras = Vec<usize>)]
    enum Token {
        #[token("a", note)]
        #[token("b", |s| note(s).then_some(()))]
        #[token("c", |s| !note(s))]
        #[token("<", until = ">", note)]
        Word,
        #[token("\n")]
        #[lexer(newline)]
        N,
        #[lexer(indent)]
        I,
        #[lexer(dedent)]
        D,
    }
    let source = " a\nb\n c\n<x>";
    assert_eq!(
        items(Token::lexer(source)),
        "I 1..1, Rejected 1..2, N 2..3, D 3..3, Rejected 3..4, N 4..5, I 6..6, Word 6..7, N 7..8, \
         D 8..8, Rejected 8..11, N 11..11"
    );
    let mut scanner = Token::lexer(source);
    scanner.by_ref().count();
    assert_eq!(scanner.extras, [1, 3, 6, 8]);

    let mut buffer = [0; 16];
    let (mut stream, mut bytes) = (Stream::<Token>::new(&mut buffer), source.bytes());
    loop {
        match stream.next_token().unwrap() {
            Step::Item(..) => {}
            Step::NeedMore => match bytes.next() {
                Some(byte) => assert_eq!(stream.push(&[byte]), 1),
                None => stream.finish(),
            },
            _ => break,
        }
    }
    assert_eq!(*stream.extras(), [1, 3, 6, 8]);
}

#[test]
fn a_mode_needs_no_rule_but_unmatched() {
    lexes!(#[lexer(modes(Data))] {
        #[token("a")] A, #[token("__END__", switch = Data)] Last, #[lexer(unmatched(mode = Data))] Rest(String),
    } "a__END__a\u{FEFF}é" => r#"A 0..1, Last 1..8, Rest("a\u{feff}é") 8..14"#, "__END__" => "Last 0..7");
    lexes!({ #[lexer(unmatched)] All } "a b" => "All 0..3", "\u{FEFF}a" => "All 3..4", "" => "");
}
