//! Random grammars.

use crate::large_alphabets;
use crate::support::case::{self, Case};
use crate::support::compiled;
use crate::support::filling::{Totals, assert_same_items, choosing_methods, methods, scanned};
use crate::support::scraps::Scraps;
use lexgen_test_grammars::{Family, Grammar, ModeAction, Rule};
use lexgen_tokens::__private::Method;
use std::ops::Range;

/// Tries each lexer on a text of such a length, by `count` of the methods.
fn assert_agree(
    cases: impl Iterator<Item = Case>,
    lens: Range<usize>,
    (count, methods): (usize, &[Method]),
) -> Totals {
    let mut totals = Totals::default();
    for case in cases {
        let rng = &mut case.rng();
        let scraps = Scraps::new(&case.reference, rng);
        case.for_each_engine(|name, engine| {
            let len = rng.usize(lens.clone());
            let input = scraps.text(rng, len);
            let expected = scanned(engine, &input);
            for &method in rng.choose_multiple(methods.iter(), count) {
                let (found, tally) = engine.arrays(&input, method);
                let what = || format!("{method:?}, {name} of\n{}", case.grammar);
                assert_same_items(&found, &expected, &input, what);
                totals += tally;
            }
        });
    }
    totals
}

#[test]
fn compiled_lexers_agree_and_reach_the_fall_backs() {
    let totals = assert_agree(compiled::cases(), 9000..14_000, (3, &methods()));
    assert_reached!(
        totals,
        lane_bytes >= 1_000_000,
        piece_bytes >= 1_000_000,
        stitched_bytes >= 100_000,
        decoded >= 10_000,
        followed_items >= 200_000,
        scanned_bytes >= 100_000,
        specials >= 10_000,
        troubles >= 10_000,
        redone_blocks >= 50
    );
}

#[test]
fn large_alphabets_agree() {
    let totals = assert_agree(large_alphabets::compiled(), 9000..14_000, (4, &methods()));
    assert_reached!(
        totals,
        decoded >= 10_000,
        followed_items >= 1000,
        troubles >= 1000
    );
}

#[test]
fn interpreted_lexers_agree() {
    let families = [
        (Family::Tiny, 250),
        (Family::Delimited, 30),
        (Family::Realistic, 10),
    ];
    let cases = (families.into_iter()).flat_map(|(family, count)| case::interpreted(family, count));
    let totals = assert_agree(cases, 1..4000, (2, &methods()));
    assert_reached!(totals, followed_items >= 100_000, troubles >= 10_000);
}

/// The same grammar, where every mode can push every other, so that no guess of a pop is safe.
fn with_brackets(case: Case) -> Case {
    let modes = Vec::from_iter(0..case.grammar.mode_count);
    let bracket = |sign: char, action| Rule {
        priority: Some(100),
        ..Rule::token(&sign.to_string()).in_modes(&modes).then(action)
    };
    let mut rules = case.grammar.rules;
    for (&mode, [open, close]) in modes.iter().zip([['(', ')'], ['[', ']'], ['{', '}']]) {
        rules.extend([
            bracket(open, ModeAction::Push(mode)),
            bracket(close, ModeAction::Pop),
        ]);
    }
    Case::new(Grammar::new(case.grammar.source, rules))
}

#[test]
fn modes_that_nest_in_any_order_agree() {
    let cases = case::interpreted(Family::Tiny, 150).filter(|case| case.grammar.mode_count > 1);
    let totals = assert_agree(cases.map(with_brackets), 2000..4000, (2, &methods()));
    assert_reached!(totals, followed_items >= 10_000, wrong_modes >= 1000);
}

#[test]
fn lanes_and_the_scanner_take_turns() {
    let cases = compiled::cases().step_by(10);
    let totals = assert_agree(cases, 100_000..120_000, (1, &choosing_methods()[..3]));
    assert_reached!(totals, followed_items >= 10_000, scanned_bytes >= 100_000);
}
