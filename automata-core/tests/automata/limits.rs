//! What blows up is refused and blamed on the right pattern, and what is merely big goes through.

use crate::support::{self, parse};
use automata_core::{
    Dfa, Pattern, PatternId, SubsetOptions, Syntax, SyntaxErrorKind, TooLarge, Universe,
};

const IDENTIFIER: &str = r"\p{XID_Start}\p{XID_Continue}*";

fn words(count: usize) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..count)
        .map(|_| (0..rng.u8(4..12)).map(|_| rng.lowercase()).collect())
        .collect()
}

/// Case-blind keywords, then the patterns.
fn build(keywords: usize, texts: &[&str]) -> Result<Dfa, TooLarge> {
    let mut blind = Syntax::default();
    blind.ignore_case = true;
    let mut patterns: Vec<_> = words(keywords)
        .iter()
        .map(|word| Pattern::literal(word, &blind))
        .collect();
    patterns.extend(texts.iter().map(|text| parse(text, Universe::Chars)));
    let nfa = support::nfa_of(&patterns, Universe::Chars)?;
    Ok(support::subsets(&nfa, &SubsetOptions::default())?
        .dfa()
        .minimize())
}

/// The pattern stands between innocent ones that run alongside it.
fn assert_blamed(keywords: usize, text: &str) {
    let Err(error) = build(keywords, &[r"\w+", text, IDENTIFIER]) else {
        panic!("`{text}` was built");
    };
    assert_eq!((error.pattern.index(), error.alone), (keywords + 1, true));
}

#[test]
fn exponential_states() {
    assert_blamed(0, "[01]*1[01]{24}");
}

#[test]
fn exponential_states_beside_keywords() {
    assert_blamed(600, "[01]*1[01]{24}");
}

#[test]
fn exponential_states_among_keywords() {
    assert_blamed(600, "[a-z]*e[a-z]{24}");
}

#[test]
fn exponential_states_with_assertions() {
    assert_blamed(600, r"(?:[01 ]\b?)*1(?:[01 ]\B?){24}");
}

#[test]
fn exponential_states_of_a_lazy_pattern() {
    assert_blamed(600, "[01]*?1[01]{24}x");
}

#[test]
fn multiplied_repeats() {
    assert_blamed(0, "(a{1000}){1000}");
    assert_blamed(0, "((a{4294967295}){4294967295}){4294967295}");
}

#[test]
fn few_but_huge_states() {
    assert_blamed(0, "(a{1,200}){1,200}");
}

#[test]
fn few_but_huge_states_beside_keywords() {
    assert_blamed(600, "(a{1,200}){1,200}");
}

#[test]
fn huge_closures_behind_assertions() {
    assert_blamed(0, r"(?:[ab](?:\B|^|$|x){2000})*a[ab]{14}");
}

#[test]
fn a_neighbor_with_as_many_states_or_with_larger_ones_is_not_blamed() {
    let blamed = |texts: &[&str]| build(0, texts).unwrap_err().pattern.index();
    assert_eq!(blamed(&["a{5000}", "(a{1,200}){1,200}"]), 1);
    assert_eq!(blamed(&["(a?b?){200}", "a{60000}"]), 1);
    let wide = format!("(?:{}|[01])+", words(600).join("|"));
    assert_eq!(blamed(&[&wide, "[01]*1[01]{24}"]), 1);
}

#[test]
fn patterns_that_multiply_each_other_are_not_blamed_alone() {
    let cycles = [7, 11, 13, 17, 19].map(|length| format!("(a{{{length}}})+"));
    let error = build(0, &cycles.each_ref().map(String::as_str)).unwrap_err();
    assert_eq!((error.pattern.index(), error.alone), (4, false));
}

#[test]
fn deep_nesting() {
    for (open, close) in [("(", ")"), ("(?:b|", ")*"), ("[", "]"), ("", "?")] {
        let text = format!("{}a{}", open.repeat(10_000), close.repeat(10_000));
        let error = Pattern::parse(&text, &Syntax::default()).unwrap_err();
        assert_eq!(error.kind, SyntaxErrorKind::TooDeep);
    }
}

#[test]
fn the_deepest_nesting_allowed_fits_the_stack() {
    let depth = Syntax::MAX_NESTING as usize / 3;
    let text = format!("{}a{}", "(b|".repeat(depth), ")+".repeat(depth));
    assert_eq!(build(0, &[&text]).unwrap().matches("ab").len(), 1);
}

#[test]
fn thousands_of_case_blind_keywords() {
    let dfa = build(2_000, &[IDENTIFIER]).unwrap();
    let identifier = PatternId::new(2_000);
    for (index, word) in words(2_000).iter().enumerate().step_by(50) {
        assert_eq!(
            dfa.matches(&word.to_uppercase()),
            [PatternId::new(index), identifier]
        );
        assert_eq!(dfa.matches(&format!("{word}é")), [identifier]);
    }
}
