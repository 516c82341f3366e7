//! The worst case that `lexgen check` reports is never passed, and the known bad inputs come near it.

use crate::support::case::{self, Case};
use crate::support::engine::Engine;
use crate::support::sample;
use lexgen_codegen::tools::{Cause, WorstCase};
use lexgen_runtime::__private::take_counts;
use lexgen_test_grammars::{Family, Grammar, Rule, Source};

fn steps_a_byte(engine: &dyn Engine, input: &[u8]) -> f64 {
    take_counts();
    engine.scanner(input).for_each(drop);
    take_counts().steps() as f64 / input.len() as f64
}

#[test]
fn random_grammars_stay_within_their_bound() {
    let delimited = case::interpreted(Family::Delimited, 60);
    for case in case::compiled_and_interpreted(200).chain(delimited) {
        let (worst, rng) = (WorstCase::new(&case.automata), &mut case.rng());
        // Rows that are too short to be remembered, just long enough, and as long as the input.
        for row in [1, 7, 16, 40, 150, 1500] {
            let [unit, end] = [(); 2].map(|()| sample::unit(&case.reference, rng));
            let row = [unit.repeat(usize::div_ceil(row, unit.len())), end].concat();
            let input = row.repeat(1500_usize.div_ceil(row.len()));
            case.for_each_engine(|name, engine| {
                let steps = steps_a_byte(engine, &input);
                if steps > worst.at_most() as f64 {
                    let message = format!("{name} takes {steps} for {worst:?}, over and over");
                    case.fail(&row, &message);
                }
            });
        }
    }
}

/// Checks the figure and the cause, and that `input` costs from the figure over `slack` to the bound.
#[track_caller]
fn assert_figure(rules: Vec<Rule>, input: &str, figure: u64, cause: Cause, slack: f64) {
    let case = Case::new(Grammar::new(Source::Text, rules));
    let worst = WorstCase::new(&case.automata);
    case.for_each_engine(|_, engine| {
        let steps = steps_a_byte(engine, input.as_bytes());
        let expected = worst.steps_a_byte as f64 / slack..=worst.at_most() as f64;
        assert!(expected.contains(&steps), "{steps} is not in {expected:?}");
    });
    assert_eq!((worst.steps_a_byte, worst.rules[0].cause), (figure, cause));
}

fn regexes(patterns: &[&str]) -> Vec<Rule> {
    patterns.iter().copied().map(Rule::regex).collect()
}

#[test]
fn a_bounded_overshoot_costs_its_length() {
    let rules = regexes(&[r"\[", r"\[[^\]]{1,999}\]"]);
    assert_figure(rules, &"[".repeat(5000), 1001, Cause::BoundedOvershoot, 1.5);
}

#[test]
fn each_phase_is_a_carried_state() {
    let rules = regexes(&["a", "(aaa)+b", "(aaaaa)+c"]);
    assert_figure(rules, &"a".repeat(5000), 55, Cause::UnboundedOvershoot, 2.0);
}

/// Sixty rules with this body, and an input that opens each in turn and closes none.
fn all_opened(body: &str) -> (Vec<Rule>, String) {
    let mut rules = regexes(&["[a-z0-9:]+", "<", " "]);
    rules.extend((0..60).map(|rule| Rule::regex(&format!("<k{rule}:{body}>k{rule}"))));
    let openers = String::from_iter((0..60).map(|rule| format!("<k{rule}: ")));
    (rules, openers.repeat(30))
}

#[test]
fn each_search_is_one_read() {
    let (rules, input) = all_opened("(?s:.*?)");
    assert_figure(rules, &input, 70, Cause::UnboundedOvershoot, 1.5);
}

#[test]
fn each_rule_like_a_string_is_carried() {
    let (rules, input) = all_opened(r"(?:[^>\\]|\\.)*");
    assert_figure(rules, &input, 261, Cause::UnboundedOvershoot, 3.0);
}

#[test]
fn attempts_have_to_reach_carried_states_that_wait_ahead() {
    let many_states = format!("x{}y*z", "0123456789".repeat(6));
    let rules = regexes(&["[abcx]", r"(a|b[^c!]*c)([^!\\]|\\.)*!", &many_states]);
    let input = format!("b{}c", "a".repeat(200)).repeat(100);
    assert_figure(rules, &input, 76, Cause::UnboundedOvershoot, 1.5);
}

#[test]
fn attempts_that_meet_after_a_long_way_apart_read_on() {
    let rules = regexes(&["[ac]", "a(a{15})*(a*c[ac]*)?b"]);
    let input = format!("{}c", "a".repeat(400)).repeat(150);
    assert_figure(rules, &input, 250, Cause::UnboundedOvershoot, 3.0);
}

#[test]
fn late_meetings_of_separate_rules_do_not_multiply() {
    let mut rules = regexes(&["[a-z]"]);
    let rule = |c: char| format!("{c}([abd-z]{{3}})*([abd-z]*c[a-z]*)?{}", c.to_uppercase());
    rules.extend(('d'..='k').map(|opener| Rule::regex(&rule(opener))));
    let openers = String::from_iter(('d'..='k').flat_map(|opener| [opener; 3]));
    let input = format!("{openers}{}c", "a".repeat(300)).repeat(120);
    assert_figure(rules, &input, 106, Cause::UnboundedOvershoot, 1.5);
}

fn a_before(context: &str) -> Vec<Rule> {
    vec![Rule::token("a").followed_by(context), Rule::regex("[ab]")]
}

#[test]
fn a_bounded_context_costs_its_length() {
    let input = "a".repeat(5000);
    assert_figure(
        a_before("a{200}b"),
        &input,
        203,
        Cause::TrailingContext,
        1.5,
    );
}

#[test]
fn an_unbounded_context_costs_the_square_of_its_carried_states() {
    let input = "a".repeat(8000);
    assert_figure(
        a_before("a{12}a*b"),
        &input,
        474,
        Cause::TrailingContext,
        1.5,
    );
}
