//! A case-blind literal takes a shortcut past regex-syntax, and must come out as `(?i)` does.

use crate::support::{self, minimal};
use automata_core::{Dfa, Folding, Pattern, Syntax, Universe};

fn automaton(pattern: Pattern, syntax: &Syntax) -> Dfa {
    support::dfa(&support::nfa_of(&[pattern], syntax.universe).unwrap()).minimize()
}

fn check(texts: impl Iterator<Item = String>, universe: Universe, unicode: bool) {
    let mut syntax = support::syntax(universe);
    syntax.unicode = unicode;
    for text in texts {
        for (ignore_case, flag) in [(false, ""), (true, "(?i)")] {
            syntax.ignore_case = false;
            let regex = flag.to_owned() + &regex_syntax::escape(&text);
            let expected = automaton(Pattern::parse(&regex, &syntax).unwrap(), &syntax);
            syntax.ignore_case = ignore_case;
            let found = automaton(Pattern::literal(&text, &syntax), &syntax);
            assert!(found == expected, "{regex:?} under {syntax:?}");
        }
    }
}

#[test]
fn ascii_and_the_awkward_letters_fold_in_every_syntax() {
    let texts = || {
        let awkward = "µßẞÿŸİıſ\u{212A}\u{212B}åǅσςΣθϑϴᲀꙊᏸ𐐀𞤀→\u{10FFFF}".chars();
        let words = ["", "Straße", "ΟΔΥΣΣΕΎΣ", "kiss_1"].map(String::from);
        ('\0'..='\x7F')
            .chain(awkward)
            .map(String::from)
            .chain(words)
    };
    for universe in [Universe::Chars, Universe::Bytes] {
        check(texts(), universe, true);
        check(texts(), universe, false);
    }
}

#[test]
fn every_cased_character_folds() {
    let is_cased = |c: &char| !c.to_lowercase().eq(c.to_uppercase());
    let cased: Vec<char> = ('\0'..='\u{1E943}').filter(is_cased).collect();
    assert!(cased.len() > 2_800);
    check(
        cased.chunks(32).map(String::from_iter),
        Universe::Chars,
        true,
    );
}

#[test]
fn folding_reaches_classes_and_counted_repeats() {
    let dfa = minimal("(?i)[j-lé]{3}");
    assert_eq!(dfa.matches("J\u{212A}É").len(), 1);
    assert!(dfa.matches("JKE").is_empty());
}

/// On ASCII, `(?i)` is the reference. Beyond it, the pattern with no folding is.
#[test]
fn ascii_folding_is_unicode_folding_on_ascii_and_none_beyond() {
    let patterns = r"k S é [j-t] [Z-a] [X-\x{17F}] [^k] [^\x00-`] [^[^s]] [a-z&&[^K]] [a-z--K] [a-m~~H-Z]
        [[:upper:]] [[:^lower:]] \p{Lu} \P{Lu} [\P{Ll}x] \p{gc!=Lu} \p{Greek} \w \W . \x4B (k|S)+ k{1}";
    for universe in [Universe::Chars, Universe::Bytes] {
        let exact = support::syntax(universe);
        let (mut unicode, mut ascii) = (exact.clone(), exact.clone());
        (unicode.ignore_case, ascii.ignore_case, ascii.folding) = (true, true, Folding::Ascii);
        for pattern in patterns.split_whitespace() {
            let [exact, unicode, ascii] = [&exact, &unicode, &ascii]
                .map(|syntax| automaton(Pattern::parse(pattern, syntax).unwrap(), syntax));
            for c in ('\0'..='\x7F').chain("ſ\u{212A}éÉσΣ".chars()) {
                let (text, reference) =
                    (c.to_string(), if c.is_ascii() { &unicode } else { &exact });
                assert_eq!(
                    ascii.matches(&text),
                    reference.matches(&text),
                    "{pattern} on {c:?}"
                );
            }
        }
    }
}
