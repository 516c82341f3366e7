//! On random grammars the NFA, the DFA and the minimal DFA report the same matches, from every
//! offset, and each rule matches what regex-automata says it does.

use crate::random::{self, Flavor, seeds};
use crate::support::{self, Ends, dfa_ends, nfa_ends};
use automata_core::{EntryId, PatternId, Preference, SubsetOptions, Symbol, Universe, determinize};
use regex_automata::nfa::thompson::{self, pikevm::Cache, pikevm::PikeVM};
use regex_automata::{Anchored, Input, MatchKind, util::syntax};

/// One rule, as regex-automata runs it.
struct Oracle {
    vm: PikeVM,
    cache: Cache,
    preference: Preference,
    universe: Universe,
}

impl Oracle {
    fn new(text: &str, universe: Universe) -> Self {
        let preference = support::parse(text, universe).preference;
        let kind = match preference {
            Preference::First => MatchKind::LeftmostFirst,
            _ => MatchKind::All,
        };
        let vm = PikeVM::builder()
            .configure(PikeVM::config().match_kind(kind))
            .syntax(syntax::Config::new().utf8(false))
            .thompson(thompson::Config::new().utf8(false))
            .build(text)
            .unwrap();
        let cache = vm.create_cache();
        Self {
            vm,
            cache,
            preference,
            universe,
        }
    }

    /// The end of the preferred match in `input[from..to]`. Assertions see all of `input`.
    fn end(&mut self, input: &[Symbol], from: usize, to: usize) -> Option<usize> {
        let (mut bytes, mut offsets) = (Vec::new(), vec![0]);
        for &symbol in input {
            match self.universe {
                Universe::Bytes => bytes.push(symbol as u8),
                _ => bytes.extend(char::from_u32(symbol).unwrap().to_string().bytes()),
            }
            offsets.push(bytes.len());
        }
        let search = Input::new(&bytes)
            .span(offsets[from]..offsets[to])
            .anchored(Anchored::Yes);
        let found = self.vm.find(&mut self.cache, search)?;
        Some(offsets.binary_search(&found.end()).unwrap())
    }

    /// Every end of a rule; of a lazy rule, the one end that counts.
    fn ends(&mut self, input: &[Symbol], from: usize) -> Vec<usize> {
        if self.preference == Preference::First {
            return Vec::from_iter(self.end(input, from, input.len()));
        }
        (from..=input.len())
            .filter(|&to| self.end(input, from, to) == Some(to))
            .collect()
    }
}

fn ends_of(rule: usize, preference: Preference, all: &Ends) -> Vec<usize> {
    let matched = all
        .iter()
        .filter(|(_, rules)| rules.contains(&PatternId::new(rule)));
    let mut ends: Vec<_> = matched.map(|&(end, _)| end).collect();
    if preference == Preference::First {
        ends = Vec::from_iter(ends.pop());
    }
    ends
}

/// Returns how many runs matched something that is not empty.
fn check_grammar(rules: &[String], universe: Universe, inputs: &[Vec<Symbol>]) -> usize {
    let nfa = support::nfa(rules, universe);
    let all = nfa.starts();
    let entries = [all.clone(), all[all.len() / 2..].to_vec()];
    let mut options = SubsetOptions::default();
    options.max_states = 2_000;
    options.whole_closures = rules[0].len().is_multiple_of(2);
    let Ok(subsets) = determinize(&nfa, &entries, &options) else {
        return 0;
    };
    let minimal = subsets.dfa().minimize();
    assert_eq!(minimal.minimize(), minimal, "{rules:?}");

    let mut oracles: Vec<_> = rules
        .iter()
        .map(|rule| Oracle::new(rule, universe))
        .collect();
    let mut hits = 0;
    for input in inputs {
        for from in 0..=input.len() {
            let case = || format!("{rules:?} on {} from {from}", universe.quote(input));
            for (entry, starts) in minimal.entries().zip(&entries) {
                let expected = nfa_ends(&nfa, starts, input, from);
                for dfa in [subsets.dfa(), &minimal] {
                    assert_eq!(dfa_ends(dfa, entry, input, from), expected, "{}", case());
                }
            }
            let found = dfa_ends(&minimal, EntryId::FIRST, input, from);
            for (rule, oracle) in oracles.iter_mut().enumerate() {
                let ends = ends_of(rule, oracle.preference, &found);
                assert_eq!(ends, oracle.ends(input, from), "rule {rule} of {}", case());
            }
            hits += usize::from(found.last().is_some_and(|&(end, _)| end > from));
        }
    }
    hits
}

fn check(flavor: &Flavor, grammars: u64) {
    let (mut hits, mut runs) = (0, 0);
    for mut rng in seeds(grammars) {
        let rules: Vec<_> = (0..rng.u8(1..=4))
            .map(|_| flavor.pattern(&mut rng, 3))
            .collect();
        let inputs: Vec<_> = (0..8).map(|_| flavor.input(&mut rng)).collect();
        hits += check_grammar(&rules, flavor.universe, &inputs);
        runs += inputs.iter().map(Vec::len).sum::<usize>();
    }
    assert!(hits * 10 > runs, "only {hits} of {runs} runs matched");
}

#[test]
fn plain_rules() {
    check(&random::PLAIN, 150);
}

#[test]
fn unicode_rules() {
    check(&random::UNICODE, 80);
}

#[test]
fn assertions() {
    check(&random::ASSERTIONS, 150);
}

#[test]
fn unicode_word_boundaries() {
    check(&random::UNICODE_BOUNDARIES, 80);
}

#[test]
fn byte_rules() {
    check(&random::BYTES, 60);
}

#[test]
fn lazy_rules() {
    check(&random::LAZY, 200);
}

#[test]
fn lazy_rules_with_nullable_repeats() {
    check(&random::LAZY_NULLABLE, 300);
}

#[test]
fn lazy_rules_with_assertions() {
    check(&random::LAZY_ASSERTIONS, 150);
}

/// Where a loop can come round without reading, the order of preference is easiest to get wrong.
#[test]
fn every_pair_of_nested_repeats() {
    let repeats = ["*", "+", "?", "{2,}", "*?", "+?", "??", "{0,2}?"];
    let inputs = ["aaa", "aabab", "bbaa"].map(|text| Universe::Chars.symbols(text));
    for body in ["a", "a|", "|a", "a|ab", "a*?b?", "b|a*", "a|[a&&b]"] {
        for inner in repeats {
            for shape in ["(?:#)", "(?:#|b)", "(?:b?#)", "(?:#b??)"] {
                let group = shape.replace('#', &format!("(?:{body}){inner}"));
                // `x{0}?` makes the rule lazy without changing it.
                let rules = repeats.map(|outer| format!("{group}{outer}x{{0}}?"));
                check_grammar(&rules, Universe::Chars, &inputs);
            }
        }
    }
}

/// Two inputs leave these rules in the same NFA states, but in another order of preference.
#[test]
fn the_order_of_a_lazy_rule_is_part_of_its_state() {
    let inputs = ["aabd", "abbd", "→_ \n"].map(|text| Universe::Chars.symbols(text));
    for rule in [
        "a*?a?[ab][^a]|(?:[^a]{0,2}?){1,3}?|(?:a|)*",
        "(?:(?:.|(?m:^)|$){2,}?)*",
    ] {
        assert!(check_grammar(&[rule.to_owned()], Universe::Chars, &inputs) > 0);
    }
}

#[test]
fn any_suffix_matches_from_the_first_match_on() {
    let flavor = random::LAZY_ASSERTIONS;
    for mut rng in seeds(100) {
        let rule = flavor.pattern(&mut rng, 3);
        let mut pattern = support::parse(&rule, flavor.universe);
        let extended = support::nfa(&[&rule], flavor.universe).with_any_suffix();
        let dfa = support::dfa(&extended).minimize();
        pattern.preference = Preference::Longest;
        let nfa = support::nfa_of(&[pattern], flavor.universe).unwrap();
        for _ in 0..8 {
            let input = flavor.input(&mut rng);
            let first = nfa_ends(&nfa, &nfa.starts(), &input, 0)
                .first()
                .map(|m| m.0);
            let expected = first.map_or(Vec::new(), |end| (end..=input.len()).collect());
            let found = dfa_ends(&dfa, EntryId::FIRST, &input, 0);
            assert_eq!(
                ends_of(0, Preference::Longest, &found),
                expected,
                "{rule} on {input:?}"
            );
        }
    }
}
