//! Operations on languages, against brute force and against the laws of regular expressions.

use super::{language, strings, thompson, written};
use crate::random::{self, seeds};
use automata_core::toolbox::{Difference, Language};
use automata_core::{Regex, Symbol, Universe};

fn pairs(count: u64) -> impl Iterator<Item = [String; 2]> {
    seeds(count).map(|mut rng| [(); 2].map(|()| random::PLAIN.pattern(&mut rng, 2)))
}

fn assert_same(left: &Language, right: &Language, law: &str) {
    assert_eq!(left.compare(right), Ok(None), "{law}");
}

#[test]
fn operations_and_witnesses_agree_with_brute_force() {
    const LONGEST: usize = 4;
    let all = strings("abcd", LONGEST);
    for [r, s] in pairs(50) {
        let (left, right) = (language(&r), language(&s));
        let nfas = [thompson(&r), thompson(&s)];
        let member = |text: &String| nfas.each_ref().map(|nfa| !nfa.matches(text).is_empty());
        let truth: Vec<_> = all.iter().map(|text| (text, member(text))).collect();

        let results = [
            left.union(&right),
            left.intersection(&right),
            left.difference(&right),
        ];
        let (results, complement) = (results.map(Result::unwrap), left.complement());
        for &(text, [in_r, in_s]) in &truth {
            let found = results.each_ref().map(|result| result.contains(text));
            assert_eq!(
                found,
                [in_r || in_s, in_r && in_s, in_r && !in_s],
                "{r}, {s}: {text}"
            );
            assert_eq!(complement.contains(text), !in_r, "{r}: {text}");
        }

        let first = |wanted: fn([bool; 2]) -> bool| {
            let found = truth.iter().find(|&&(_, member)| wanted(member));
            found.map(|(text, _)| Universe::Chars.symbols(text))
        };
        let short = |witness: Option<Vec<Symbol>>| witness.filter(|text| text.len() <= LONGEST);
        assert_eq!(short(left.shortest()), first(|[r, _]| r), "{r}");
        assert_eq!(
            short(left.shortest_not_in(&right).unwrap()),
            first(|[r, s]| r && !s),
            "{r}, {s}"
        );
        let witness = left.compare(&right).unwrap().map(|difference| {
            let (Difference::OnlyLeft(text) | Difference::OnlyRight(text)) = difference;
            text
        });
        assert_eq!(short(witness), first(|[r, s]| r != s), "{r}, {s}");
    }
}

#[test]
fn laws_of_the_star() {
    for [r, s] in pairs(100) {
        for (left, right) in [
            ("(r*)*", "r*"),
            ("r*r*", "r*"),
            ("(rs)*r", "r(sr)*"),
            ("(r|s)*", "(r*s*)*"),
        ] {
            let fill = |law: &str| {
                law.replace('r', &format!("({r})"))
                    .replace('s', &format!("({s})"))
            };
            let (left, right) = (fill(left), fill(right));
            assert_same(
                &language(&left),
                &language(&right),
                &format!("{left} = {right}"),
            );
        }
    }
}

#[test]
fn laws_of_the_complement() {
    for [r, s] in pairs(60) {
        let (left, right) = (language(&r), language(&s));
        assert_same(&left.complement().complement(), &left, &r);
        let neither = left.complement().intersection(&right.complement()).unwrap();
        assert_same(
            &left.union(&right).unwrap().complement(),
            &neither,
            &format!("{r}, {s}"),
        );
        assert!(
            left.intersection(&left.complement()).unwrap().is_empty(),
            "{r}"
        );
    }
}

/// The laws of reversal: it turns a concatenation round, and goes through `|` and repeats.
fn mirror(regex: &mut Regex) {
    match regex {
        Regex::Concat(parts) => {
            parts.reverse();
            parts.iter_mut().for_each(mirror);
        }
        Regex::Alternation(branches) => branches.iter_mut().for_each(mirror),
        Regex::Repeat { inner, .. } => mirror(inner),
        _ => {}
    }
}

#[test]
fn laws_of_reversal() {
    for [r, s] in pairs(60) {
        for text in [format!("{r}{s}"), format!("{r}|{s}"), format!("({r})*")] {
            let mut regex = written(&text);
            mirror(&mut regex);
            let expected = Language::new(&regex, Universe::Chars).unwrap();
            assert_same(&language(&text).reversed().unwrap(), &expected, &text);
        }
    }
}

#[test]
fn the_empty_language() {
    let nothing = language("[a&&b]");
    assert!(nothing.is_empty() && nothing.reversed().unwrap().is_empty());
    assert_eq!(nothing.shortest(), None);
    assert_same(&nothing.complement(), &language("(?s).*"), "everything");
    assert!(!language("").is_empty());
}

#[test]
fn assertions_see_the_ends_of_the_string() {
    assert_same(&language("^a*$"), &language("a*"), "anchors");
    assert_same(&language(r"a\b[ b]"), &language("a "), "a boundary");
    assert_same(&language(r"\b"), &language("[a&&b]"), "no word");
}

#[test]
fn a_witness_is_found_before_the_product_grows_too_large() {
    let (left, right) = (language("(a{300})*"), language("(a{301})*"));
    assert!(left.intersection(&right).is_err());
    assert_eq!(
        left.compare(&right),
        Ok(Some(Difference::OnlyLeft(vec!['a'.into(); 300])))
    );
    assert!(language("[01]{24}1[01]*").reversed().is_err());
}
