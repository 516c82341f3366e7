//! Dead rules under `after`, against brute force: each letter is tried after each token.

use fastrand::Rng;
use lexgen_codegen::DiagnosticKind;
use lexgen_codegen::tools::analyze;
use std::collections::BTreeSet;

const RULES: usize = 5;

struct Rule {
    letters: &'static str,
    /// `after` or `not_after`, and the variants that it lists.
    condition: Option<(&'static str, [usize; 2])>,
}

impl Rule {
    fn takes(&self, letter: char, last: Option<usize>) -> bool {
        let holds = |(key, listed): (&str, [usize; 2])| {
            last.is_some_and(|last| listed.contains(&last)) == (key == "after")
        };
        self.letters.contains(letter) && self.condition.is_none_or(holds)
    }
}

#[test]
fn a_rule_is_dead_exactly_when_it_wins_after_no_token() {
    let (rng, mut dead_count, mut saved_count) = (&mut Rng::with_seed(1), 0, 0);
    for _ in 0..500 {
        let rules = [(); RULES].map(|()| Rule {
            letters: rng.choice(["a", "b", "ab", "bc"]).unwrap(),
            condition: (["after", "not_after"].get(rng.usize(..3)))
                .map(|&key| (key, [(); 2].map(|()| rng.usize(..RULES)))),
        });
        let lines = rules.iter().enumerate().map(|(index, rule)| {
            let condition = rule
                .condition
                .map(|(key, [a, b])| format!("{key} = [V{a}, V{b}]"));
            format!(
                "#[regex(\"[{}]\", {})] V{index},\n",
                rule.letters,
                condition.unwrap_or_default()
            )
        });
        let source = format!("#[derive(Lexer)] enum T {{ {} }}", String::from_iter(lines));

        let mut dead = BTreeSet::from_iter(0..RULES);
        for last in (0..RULES).map(Some).chain([None]) {
            for letter in 'a'..='c' {
                let winner = rules.iter().position(|rule| rule.takes(letter, last));
                dead.retain(|&rule| Some(rule) != winner);
            }
        }
        let mut reported = BTreeSet::new();
        for error in analyze(&source, None).unwrap().diagnostics {
            assert_eq!(error.kind, DiagnosticKind::DeadRule, "{source}\n{error}");
            reported.extend(crate::dead_rules::roles(&error).0);
        }
        assert_eq!(reported, dead, "{source}");
        let is_repeat = |&rule: &usize| {
            rules[..rule]
                .iter()
                .any(|other| other.letters == rules[rule].letters)
        };
        saved_count += (0..RULES)
            .filter(is_repeat)
            .filter(|rule| !dead.contains(rule))
            .count();
        dead_count += dead.len();
    }
    assert!(dead_count > 200 && saved_count > 200);
}
