//! What the parser refuses, where it points, and which patterns it takes for lazy.

use crate::support::{self, parse};
use automata_core::{Pattern, Preference, SyntaxErrorKind as Kind, Universe};

#[test]
fn errors_have_a_kind_and_a_place() {
    for (text, universe, kind, culprit) in [
        ("a(?=b)", Universe::Chars, Kind::LookAround, "(?="),
        (r"(a)\1", Universe::Chars, Kind::BackReference, r"\1"),
        (r"a(?-u)\xFE", Universe::Chars, Kind::InvalidUtf8, r"\xFE"),
        (r"a\b", Universe::Bytes, Kind::UnicodeBoundary, r"a\b"),
        ("é[z-a]", Universe::Chars, Kind::Malformed, "z-a"),
        (
            r"\p{Elvish}",
            Universe::Chars,
            Kind::Malformed,
            r"\p{Elvish}",
        ),
    ] {
        let error = Pattern::parse(text, &support::syntax(universe)).unwrap_err();
        assert_eq!((error.kind, &text[error.span]), (kind, culprit));
    }
}

#[test]
fn a_lazy_repeat_anywhere_makes_the_pattern_lazy() {
    let preference = |text| parse(text, Universe::Chars).preference;
    for lazy in [
        "a*?",
        "c{1}?",
        "x|(y(z??))+",
        "(?U)a*",
        "(?U:a+)",
        "a(?U)|b*",
    ] {
        assert_eq!(preference(lazy), Preference::First, "{lazy}");
    }
    for greedy in [
        "a*",
        "a|ab",
        "(a*)?",
        "(?U)a*?",
        "((?U)a)b*",
        "(?U)(?-U:a*)",
        "[*?]",
    ] {
        assert_eq!(preference(greedy), Preference::Longest, "{greedy}");
    }
}
