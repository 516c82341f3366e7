//! Worked examples from compiler courses. Sizes never count the dead state.

use crate::support::{self, dfa_ends, minimal};
use automata_core::{EntryId, Universe};

pub const MINIMAL_SIZES: &[(usize, &[&str])] = &[
    (1, &["(a|b)*", "(a*|b*)*", "((|a)b*)*"]),
    (2, &["(a|)b*", "[a-z]([a-z]|[0-9])*"]),
    (3, &["ab|a", "a(|b)a*", "(a|b)(a|b)"]),
    (4, &["(a|b)*abb", "a|a*b", "(a|b)*abb(a|b)*"]),
    (5, &["a*(aa|bb)b*", "|a|aa|aaaa+"]),
    (1024, &["(a|b)*a(a|b){9}"]),
];

#[test]
fn minimal_sizes() {
    for &(size, texts) in MINIMAL_SIZES {
        for text in texts {
            assert_eq!(minimal(text).state_count(), size, "{text}");
        }
    }
}

#[test]
fn a_pattern_that_matches_nothing_has_no_state() {
    for text in ["[a&&b]", "ab*[a&&b]", "a^b"] {
        assert_eq!(minimal(text).state_count(), 0, "{text}");
    }
}

#[test]
fn a_scanner() {
    let all = support::dfa(&support::nfa(&["a", "abb", "a*b+"], Universe::Chars));
    let first_only = |state, ahead| Vec::from_iter(all.accepts(state, ahead).first().copied());
    let dfa = all.relabel(first_only).minimize();
    assert_eq!(dfa.state_count(), 6);

    let tokens = |text: &'static str| {
        let (input, mut from, mut tokens) = (Universe::Chars.symbols(text), 0, Vec::new());
        while let Some((end, rules)) = dfa_ends(&dfa, EntryId::FIRST, &input, from).pop() {
            tokens.push((rules[0].index(), &text[from..end]));
            from = end;
        }
        tokens
    };
    assert_eq!(tokens("aaba"), [(2, "aab"), (0, "a")]);
    assert_eq!(tokens("abba"), [(1, "abb"), (0, "a")]);
    assert_eq!(tokens("aabbb"), [(2, "aabbb")]);
}
