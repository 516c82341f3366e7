//! A case-blind literal takes a shortcut past regex-syntax, and must come out as `(?i)` does.

use crate::support::{self, minimal};
use automata_core::{Dfa, Pattern, Syntax, Universe};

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
