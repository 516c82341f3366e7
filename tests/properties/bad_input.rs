//! Linear time has a constant, and on the inputs that are known to be bad it is small.

use crate::support::case::Case;
use crate::support::compiled::Backends;
use crate::support::engine::Engine;
use crate::support::filling::assert_few_more_steps;
use lexgen_runtime::__private::{Counts, Event, take_counts};
use lexgen_test_grammars::{Grammar, Rule, Source};

fn counts(engine: &dyn Engine, input: &str) -> Counts {
    take_counts();
    engine.scanner(input.as_bytes()).for_each(drop);
    take_counts()
}

/// Those of a scanner. It checks that token arrays take few more.
#[track_caller]
fn steps_a_byte(engine: &dyn Engine, input: &str) -> f64 {
    assert_few_more_steps(engine, input.as_bytes(), || "a bad input".to_owned());
    counts(engine, input).steps() as f64 / input.len() as f64
}

#[track_caller]
fn assert_steps_a_byte(backends: &Backends, input: &str, most: f64) {
    for (name, engine) in backends {
        let steps = steps_a_byte(&**engine, input);
        assert!(steps <= most, "{name} takes {steps} steps a byte");
    }
}

fn small_c() -> Backends {
    lexers!(#[lexer(skip r"[ \n]+", skip r"/\*(?s:.*?)\*/")] {
        #[token("if")] If,
        #[regex("[a-z]+")] Name,
        #[regex("[/*]=?|[();]")] Operator,
    })
}

#[test]
fn an_unclosed_comment_is_read_twice_and_leaves_the_hot_path_on() {
    let (lexers, code) = (small_c(), "if (a * b / c) call(name);\n".repeat(400));
    let unclosed = format!("/* {code}");
    for (name, engine) in &lexers {
        let more = steps_a_byte(&**engine, &unclosed) - steps_a_byte(&**engine, &code);
        assert!(more <= 2.1, "{name} takes {more} more steps a byte");
    }
    assert_eq!(counts(&*lexers[0].1, &unclosed).of(Event::TableScan), 1);
}

#[test]
fn more_unclosed_comments_cost_no_more_than_their_openers() {
    let (lexers, input) = (small_c(), "/* ".repeat(3000));
    assert_steps_a_byte(&lexers, &input, 4.0);
    assert_eq!(counts(&*lexers[0].1, &input).of(Event::TableScan), 1);
}

#[test]
fn attempts_that_fail_out_of_step_cost_three_steps_for_each_phase() {
    let lexers = lexers!({
        #[token("a")] A,
        #[regex("(aaa)+b")] Threes,
        #[regex("(aaaaa)+c")] Fives,
    });
    assert_steps_a_byte(&lexers, &"a".repeat(10_000), 3.0 * 15.0);
}

#[test]
fn attempts_that_meet_late_are_soon_checked_late() {
    let lexers = lexers!({
        #[token("<")] Less,
        #[regex("<[^>]{40}[^>]*>")] Tag,
    });
    assert_steps_a_byte(&lexers, &"<".repeat(10_000), 6.0 * 40.0);
}

/// The steps a byte where so many rules with this body are opened in turn, and never closed.
fn all_opened(rule_count: usize, body: &str, line_end: &str) -> f64 {
    let delimited = (0..rule_count).map(|rule| Rule::regex(&format!("<k{rule}:{body}>k{rule}")));
    let others = [
        Rule::regex("[a-z0-9:]+"),
        Rule::token("<"),
        Rule::skip(r"\s+"),
    ];
    let case = Case::new(Grammar::new(
        Source::Text,
        delimited.chain(others).collect(),
    ));
    let openers = String::from_iter((0..rule_count).map(|rule| format!("<k{rule}: ")));
    let input = (openers + line_end).repeat(3000 / rule_count);
    let mut steps = 0.0;
    case.for_each_engine(|_, engine| steps = steps_a_byte(engine, &input));
    steps
}

#[test]
fn each_rule_that_is_left_open_costs_a_few_steps_a_byte_however_many_there_are() {
    let (lazy, in_a_line, string) = ("(?s:.*?)", ".*?", r"(?:[^>\\]|\\.)*");
    for (body, line_end, most) in [(lazy, "", 1.3), (in_a_line, "\n", 1.3), (string, "", 4.0)] {
        for rule_count in [20, 60] {
            let steps = all_opened(rule_count, body, line_end) / rule_count as f64;
            assert!(
                steps <= most,
                "{rule_count} rules of `{body}` take {steps} each"
            );
        }
    }
}
