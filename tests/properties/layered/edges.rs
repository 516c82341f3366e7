//! The limits, and other cases that random inputs do not reach.

use crate::support::case::Case;
use crate::support::chunks::both_ways;
use crate::support::reference::Seen;
use lexgen_runtime::{MAX_INDENT_DEPTH, MAX_MODE_DEPTH};
use lexgen_test_grammars::{Closer, Grammar, ModeAction, Role, Rule, Source};

fn until(opener: &str, closer: &str) -> Rule {
    let (pattern, nests) = (closer.to_owned(), false);
    Rule {
        closer: Some(Closer { pattern, nests }),
        ..Rule::regex(opener)
    }
}

/// Checks an input against the reference, in which this error has to come so often.
#[track_caller]
fn assert_errors(input: &str, error: &str, count: usize) {
    let rules = vec![
        Rule::skip(" "),
        Rule::token("a"),
        Rule {
            role: Some(Role::Newline),
            ..Rule::token("\n")
        },
        until("(?<k>#+)<", r">\k<k>"),
        until("(?<k>=+)<", r">+\k<k>"),
        until("1(?<k>[a-z])", r"x|(?:x....|x.)\k<k>>+"),
        until("2(?<k>#*)a", r"(?-u:\b{start-half})\k<k>"),
        until("!", "!").then(ModeAction::Push(0)),
    ];
    let case = Case::new(Grammar {
        added: vec![Role::Indent, Role::Dedent, Role::End],
        ..Grammar::new(Source::Text, rules)
    });
    let (input, mut seen) = (input.as_bytes(), Seen::new());
    let (expected, _) = case.reference.items(input, &mut seen);
    assert_eq!(seen.get(error).copied().unwrap_or(0), count);
    case.for_each_engine(|name, engine| {
        let streamed = both_ways(engine, &Vec::from_iter(input.chunks(7)), input.len())
            .map(|found| Vec::from_iter(found.items.into_iter().map(|(item, _)| item)));
        for found in streamed
            .into_iter()
            .chain([engine.scanner(input).collect()])
        {
            case.assert_same(&found, &expected, input, || name.to_owned());
        }
    });
}

#[test]
fn each_line_past_the_deepest_block_is_an_error_and_changes_nothing() {
    const MOST: usize = MAX_INDENT_DEPTH;
    let depths = (0..=MOST).chain([MOST + 2, MOST + 2, MOST + 1, MOST, 5, 7]);
    let input = String::from_iter(depths.map(|depth| " ".repeat(depth) + "a\n"));
    assert_errors(&input, "IndentOverflow", 3);
}

#[test]
fn a_reference_has_at_most_255_bytes() {
    for (sign, len) in [("#", 255), ("#", 256), ("=", 255), ("=", 256)] {
        let fence = sign.repeat(len);
        assert_errors(
            &format!(" {fence}<>{sign}>{fence}a"),
            "LongDelimiter",
            len - 255,
        );
    }
}

#[test]
fn a_mode_action_comes_before_the_closer() {
    assert_errors(" !a", "UnclosedMode", 1);
    assert_errors(&("!!".repeat(MAX_MODE_DEPTH) + "\n !!"), "ModeOverflow", 2);
}

#[test]
fn what_failed_for_one_reference_may_match_for_the_next() {
    assert_errors("1ax1bx.b>", "NoMatch", 0);
}

#[test]
fn an_empty_closer_is_not_found_inside_a_character() {
    assert_errors("2aé", "NoMatch", 0);
}
