//! Sets of symbols, and the classes that they split a universe into.

use crate::random::seeds;
use crate::support::minimal;
use automata_core::{Alphabet, CharSet, Nfa, Pattern, Syntax, Universe};

#[test]
fn two_symbols_share_a_class_exactly_when_no_set_parts_them() {
    for mut rng in seeds(40) {
        let mut set = || CharSet::from_ranges([(); 3].map(|()| (rng.u32(..256), rng.u32(..256))));
        let sets = [set(), set(), set(), set()];
        let alphabet = Alphabet::new(Universe::Bytes, &sets);
        let membership = |symbol| sets.each_ref().map(|set| set.contains(symbol));
        let mut seen = Vec::new();
        for symbol in 0..256 {
            if !seen.contains(&membership(symbol)) {
                seen.push(membership(symbol));
            }
            let class = alphabet.class_of(symbol).unwrap();
            assert_eq!(seen[class.index()], membership(symbol));
            assert!(alphabet.members(class).contains(symbol));
        }
        assert_eq!(alphabet.class_count(), seen.len());
        let shared = sets[0].iter().filter(|&symbol| sets[1].contains(symbol));
        assert_eq!(
            sets[0].intersection(&sets[1]),
            CharSet::from_ranges(shared.map(|s| (s, s)))
        );
    }
}

#[test]
fn the_alphabet_of_an_nfa_follows_the_patterns_added_later() {
    let (mut asked, mut never_asked) = (Nfa::new(Universe::Chars), Nfa::new(Universe::Chars));
    for text in ["[a-z]", "m", r"m\b"] {
        let before = Alphabet::of(&asked);
        let pattern = Pattern::parse(text, &Syntax::default()).unwrap();
        asked.add(&pattern).unwrap();
        never_asked.add(&pattern).unwrap();
        assert_ne!(Alphabet::of(&asked), before);
        assert_eq!(Alphabet::of(&asked), Alphabet::of(&never_asked.clone()));
        assert_eq!(
            Alphabet::of(&asked.with_any_suffix()),
            Alphabet::of(&never_asked.with_any_suffix())
        );
    }
}

#[test]
fn what_is_not_a_character_has_no_class() {
    let dfa = minimal("(?s).");
    assert_eq!(dfa.alphabet().class_count(), 1);
    for symbol in [0xD800, 0xDFFF, 0x11_0000] {
        assert_eq!(dfa.alphabet().class_of(symbol), None);
    }
}

#[test]
fn a_unicode_class_costs_one_state() {
    assert_eq!(minimal(r"\p{XID_Continue}*").state_count(), 1);
    assert_eq!(minimal(r"@\p{XID_Continue}{1,30}").state_count(), 32);
}

#[test]
fn examples_are_readable() {
    let example = |ranges: &[(u32, u32)]| {
        let symbol = CharSet::from_ranges(ranges.to_vec()).example(Universe::Chars);
        Universe::Chars.quote(&Vec::from_iter(symbol))
    };
    assert_eq!(example(&[(0, 0x10_FFFF)]), r#""a""#);
    assert_eq!(example(&[(0, 0x20)]), r#"" ""#);
    assert_eq!(example(&[(0, 0x1F)]), r#""\t""#);
    assert_eq!(example(&[(0x80, 0xFF)]), r#""¡""#);
    assert_eq!(example(&[(0x1B, 0x1B)]), r#""\u{1b}""#);
    assert_eq!(example(&[(0xD800, 0xE000)]), r#""\u{e000}""#);
    assert_eq!(Universe::Bytes.quote(&[0x22, 0x0A, 0xE9]), r#""\"\n\xE9""#);
}
