//! On random regexes, every route to the minimal DFA ends at the same one.

use super::{thompson, written};
use crate::random::{self, seeds};
use crate::support;
use automata_core::toolbox::{DirectError, Language, PairTable, Positions};
use automata_core::{Dfa, Label, Preference, Regex, SubsetOptions, Universe};

/// Minimal DFAs are numbered breadth first, so those that are equal up to renaming are equal.
fn minimized_three_ways(dfa: &Dfa, case: &str) -> Dfa {
    let minimal = dfa.minimize();
    assert!(dfa.minimize_by_rounds() == minimal, "rounds: {case}");
    assert!(
        PairTable::new(dfa).unwrap().minimal_dfa() == minimal,
        "table filling: {case}"
    );
    minimal
}

fn small() -> SubsetOptions {
    let mut options = SubsetOptions::default();
    options.max_states = 150;
    options
}

#[test]
fn both_constructions_under_all_three_minimizers() {
    let mut compared = 0;
    for flavor in [random::PLAIN, random::UNICODE, random::LAZY_NULLABLE] {
        for mut rng in seeds(150) {
            let text = flavor.pattern(&mut rng, 4);
            let Ok(subsets) = support::subsets(&thompson(&text), &small()) else {
                continue;
            };
            let regex = written(&text);
            let direct = Positions::new(&regex).unwrap();
            let direct = direct
                .to_dfa(Universe::Chars, &SubsetOptions::default())
                .unwrap();
            let [by_nfa, by_positions] =
                [subsets.dfa(), direct.dfa()].map(|dfa| minimized_three_ways(dfa, &text));
            assert!(by_nfa == by_positions, "{text}");
            compared += 1;
        }
    }
    assert!(compared > 400);
}

#[test]
fn the_minimizers_agree_on_grammars_with_assertions_and_lazy_rules() {
    let mut compared = 0;
    for mut rng in seeds(150) {
        let rules = [(); 3].map(|()| random::LAZY_ASSERTIONS.pattern(&mut rng, 3));
        if let Ok(subsets) = support::subsets(&support::nfa(&rules, Universe::Chars), &small()) {
            minimized_three_ways(subsets.dfa(), &rules.join("  "));
            compared += 1;
        }
    }
    assert!(compared > 120);
}

#[test]
fn a_regex_as_written_has_the_language_of_the_simplified_one() {
    let scoped = [
        "a(?i)b|c",
        "(a(?i)b)c",
        "(?s).(?-s:.)",
        "(?m)a$\n^b",
        r"(?-u)\w(?u:\w)",
        "(?R).",
    ];
    let mut cases = Vec::from(scoped.map(|text| (text.to_owned(), Universe::Chars)));
    for flavor in [random::UNICODE, random::ASSERTIONS, random::BYTES] {
        cases.extend(seeds(50).map(|mut rng| (flavor.pattern(&mut rng, 3), flavor.universe)));
    }
    for (text, universe) in cases {
        let as_written = Regex::as_written(&text, &support::syntax(universe)).unwrap();
        let [left, right] = [as_written, support::parse(&text, universe).regex]
            .map(|regex| Language::new(&regex, universe).unwrap());
        assert_eq!(left.compare(&right), Ok(None), "{text}");
    }
    assert_eq!(written("(?U)a*b*?"), written("a*?b*"));
}

#[test]
fn removing_epsilons_changes_no_match() {
    let flavor = random::LAZY_ASSERTIONS;
    for mut rng in seeds(100) {
        let texts = [(); 2].map(|()| flavor.pattern(&mut rng, 3));
        let mut patterns = texts
            .each_ref()
            .map(|text| support::parse(text, Universe::Chars));
        let after = support::nfa_of(&patterns, Universe::Chars)
            .unwrap()
            .without_epsilons();
        let mut edges = after.states().flat_map(|state| after.edges(state));
        assert!(edges.all(|edge| edge.label != Label::Epsilon));

        for pattern in &mut patterns {
            pattern.preference = Preference::Longest;
        }
        let before = support::nfa_of(&patterns, Universe::Chars).unwrap();
        assert!(
            support::dfa(&after).minimize() == support::dfa(&before).minimize(),
            "{texts:?}"
        );
    }
}

#[test]
fn what_does_not_apply_or_blows_up_is_refused() {
    let error = |text| Positions::new(&written(text)).unwrap_err();
    assert_eq!(error("a$"), DirectError::Assertion);
    assert_eq!(error("(a{1000}){1000}"), DirectError::TooLarge);
    assert_eq!(error("(a?){10000}"), DirectError::TooLarge);

    let regex = written("[01]*1[01]{24}");
    assert!(
        Positions::new(&regex)
            .unwrap()
            .to_dfa(Universe::Chars, &small())
            .is_err()
    );
    assert!(PairTable::new(&support::minimal("a{2048}")).is_err());
}
