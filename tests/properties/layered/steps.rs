//! The steps grow as the input does.

use super::written::{closers, lines, template};
use crate::support::compiled::Backends;
use crate::support::feed::Feed;
use crate::support::filling::assert_few_more_steps;
use lexgen_runtime::__private::take_counts;

/// Ten times the input may take eleven times the steps. A stream that has to search again waits for a
/// quarter more text first, so it reads a byte up to some six times, and fewer in a short input. It may
/// take twenty times the steps, where a quadratic term would take about a hundred.
///
/// `items` gives the number of items, so that a lexer cannot pass by stopping early.
#[track_caller]
fn assert_linear_on(
    backends: &Backends,
    input: impl Fn(usize) -> String,
    items: fn(usize) -> usize,
) {
    let feeds = [
        (Feed::Whole, 11),
        (Feed::PushedBytewise, 20),
        (Feed::ReadInBlocks, 20),
    ];
    let count = 600 / (input(2).len() - input(1).len());
    for (name, engine) in backends {
        for (feed, factor) in feeds {
            let [small, large] = [count, 10 * count].map(|count| {
                take_counts();
                assert_eq!(
                    feed.run(&**engine, input(count).as_bytes()),
                    items(count),
                    "{name}, {feed:?}"
                );
                take_counts().steps()
            });
            assert!(
                small > 0 && large <= factor * small,
                "{small} and {large} steps, {name}, {feed:?}"
            );
        }
    }
    let (name, engine) = &backends[0];
    assert_few_more_steps(&**engine, input(10 * count).as_bytes(), || name.to_string());
}

/// The same for `before`, `unit` many times, `after`.
#[track_caller]
fn assert_linear(backends: &Backends, [before, unit, after]: [&str; 3], items: fn(usize) -> usize) {
    assert_linear_on(
        backends,
        |count| format!("{before}{}{after}", unit.repeat(count)),
        items,
    );
}

#[test]
fn unmatched_text_in_which_rules_start_everywhere_and_fail_late() {
    let lexers = template();
    for unit in ["a", "{", "{{ é", "c", "?"] {
        assert_linear(&lexers, ["", unit, ""], |_| 1);
    }
    assert_linear(&lexers, ["?", "e", ""], |_| 1);
    assert_linear(&lexers, ["", "{{ab", ""], |count| 2 * count);
    assert_linear(&lexers, ["?", "a", "b"], |_| 2);
}

#[test]
fn closers_that_read_far_past_their_match() {
    let lexers = closers();
    for unit in ["1x", "2ax", "[]"] {
        assert_linear(&lexers, ["", unit, ""], |count| count);
    }
    assert_linear_on(
        &lexers,
        |count| "[".repeat(count) + &"]".repeat(count),
        |_| 1,
    );
}

#[test]
fn closers_that_read_far_past_a_reference() {
    let lexers = closers();
    assert_linear(&lexers, ["", "6kxak", ""], |count| 3 * count);
    assert_linear(&lexers, ["", "7xk axk", ""], |count| 2 * count);
}

#[test]
fn a_closer_that_waits_long_after_another_has_read_far() {
    let input = |count| format!("1x{0}\n1{0}x", "a".repeat(count));
    assert_linear_on(&closers(), input, |count| count + 3);
}

#[test]
fn closers_that_nearly_match_everywhere() {
    let lexers = closers();
    assert_linear(&lexers, ["3", "a", ""], |_| 1);
    assert_linear(&lexers, ["3", "a", "b"], |_| 1);
    assert_linear(&lexers, ["5end\n", " ", "end"], |_| 1);
    assert_linear(&lexers, ["5end\n", " en\n", ""], |_| 1);
    let opener = format!("4{}<", "#".repeat(255));
    assert_linear(&lexers, [&opener, ">###", ""], |_| 1);
    assert_linear(&lexers, ["4", "#", "<"], |_| 1);
}

#[test]
fn deep_nesting_and_unclosed_openers() {
    let lexers = closers();
    assert_linear_on(
        &lexers,
        |count| "(".repeat(count) + &")".repeat(count),
        |_| 1,
    );
    for unit in ["(", "(()", "1", "4#<"] {
        assert_linear(&lexers, ["", unit, ""], |_| 1);
    }
}

#[test]
fn long_lexemes_whose_groups_are_simulated() {
    let lexers = closers();
    assert_linear(&lexers, ["8", "a", "b;"], |_| 1);
    assert_linear(&lexers, ["9", "a", "<"], |_| 1);
}

#[test]
fn long_indentation_and_many_lines() {
    let lexers = lines();
    for unit in [" ", "\t", " \t"] {
        assert_linear(&lexers, ["a\n", unit, "b"], |_| 7);
    }
    assert_linear(&lexers, ["", " \n", ""], |_| 1);
    assert_linear(&lexers, ["", "a\n b\n", ""], |count| 6 * count + 1);
    assert_linear(&lexers, [" ", "-", ""], |count| count + 4);
    assert_linear(&lexers, [" <", "a", ""], |_| 5);
    assert_linear(&lexers, ["", "(\n", ""], |count| count + 2);
}
