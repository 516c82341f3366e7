//! Sets, regexes and states, written for people. The notation is the regex syntax, but for `␣`,
//! `ε`, `∅` and `any`.

use automata_core::{
    CharSet, DfaStateId, Greed, Label, Neighbor, Nfa, Pattern, Regex, Symbol, Syntax, Universe,
};
use std::sync::LazyLock;

/// The most ranges that a class spells out.
const MOST_RANGES: usize = 10;

/// Classes of many ranges, by whose names a set is better told.
static NAMED: LazyLock<Vec<(&str, CharSet)>> = LazyLock::new(|| {
    let names = [
        r"\w",
        r"\d",
        r"\s",
        r"\p{XID_Start}",
        r"\p{XID_Continue}",
        r"\p{ID_Start}",
        r"\p{ID_Continue}",
        r"\p{L}",
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{N}",
        r"\p{Alphabetic}",
    ];
    let named = |name| match Pattern::parse(name, &Syntax::default()).ok()?.regex {
        Regex::Set(set) => Some((name, set)),
        _ => None,
    };
    names.into_iter().filter_map(named).collect()
});

/// `a`, `'.'`, `[a-z_]`, `[^"\\]`, `[\w--[0-9]]` or `any`.
pub fn set(set: &CharSet, universe: Universe) -> String {
    let set = set.intersection(&universe.all());
    let outside = without(&universe.all(), &set);
    match *set.ranges() {
        [] => "∅".to_owned(),
        _ if outside.is_empty() => "any".to_owned(),
        // A bare `.` or `,` is easy to miss, or to take for syntax.
        [(first, last)] if first == last => match symbol(first, universe, "") {
            sign if sign == "'" => format!("\"{sign}\""),
            sign if u8::try_from(first).is_ok_and(|byte| byte.is_ascii_punctuation()) => {
                format!("'{sign}'")
            }
            other => other,
        },
        _ => class(&set, &outside, universe),
    }
}

/// Takes the description that has the fewest ranges.
fn class(set: &CharSet, outside: &CharSet, universe: Universe) -> String {
    let list = |set: &CharSet| ranges(set, universe);
    let mut ways = Vec::new();
    for (negation, wanted) in [("", set), ("^", outside)] {
        ways.push((
            wanted.ranges().len(),
            format!("[{negation}{}]", list(wanted)),
        ));
        if universe == Universe::Bytes || wanted.ranges().len() < MOST_RANGES {
            continue;
        }
        for (name, named) in &*NAMED {
            let (added, removed) = (without(wanted, named), without(named, wanted));
            let text = match (negation, added.is_empty(), removed.is_empty()) {
                ("", true, true) => (*name).to_owned(),
                (_, _, true) => format!("[{negation}{name}{}]", list(&added)),
                _ => format!("[{negation}{name}{}--[{}]]", list(&added), list(&removed)),
            };
            let size = 1 + added.ranges().len() + removed.ranges().len();
            ways.extend((size <= 2 * MOST_RANGES).then_some((size, text)));
        }
    }
    ways.into_iter()
        .min_by_key(|way| way.0)
        .map(|way| way.1)
        .unwrap_or_default()
}

fn ranges(set: &CharSet, universe: Universe) -> String {
    let member = |member| symbol(member, universe, "[]^-");
    let range = |&(first, last): &(Symbol, Symbol)| match last - first {
        0 => member(first),
        1 => member(first) + &member(last),
        _ => format!("{}-{}", member(first), member(last)),
    };
    let shown: String = set.ranges().iter().take(MOST_RANGES).map(range).collect();
    if set.ranges().len() > MOST_RANGES {
        shown + "…"
    } else {
        shown
    }
}

fn without(set: &CharSet, removed: &CharSet) -> CharSet {
    let starts = [0]
        .into_iter()
        .chain(removed.ranges().iter().map(|range| range.1 + 1));
    let ends = removed
        .ranges()
        .iter()
        .map(|range| range.0)
        .chain([Symbol::MAX]);
    let gaps = starts
        .zip(ends)
        .filter(|(start, end)| start < end)
        .map(|(start, end)| (start, end - 1));
    set.intersection(&CharSet::from_ranges(gaps))
}

/// One symbol, with a backslash if it is among `special`.
fn symbol(symbol: Symbol, universe: Universe, special: &str) -> String {
    match char::from_u32(symbol) {
        Some(' ') => "␣".to_owned(),
        Some(c @ ('\t' | '\n' | '\r' | '\\')) => c.escape_default().to_string(),
        Some(c) if special.contains(c) => format!("\\{c}"),
        Some(c) if universe.is_printable(symbol) && !"␣ε∅…".contains(c) => c.to_string(),
        _ if symbol <= 0xFF => format!("\\x{symbol:02X}"),
        _ => format!("\\u{{{symbol:X}}}"),
    }
}

/// The symbols of a text, which is UTF-8 unless they are bytes.
pub fn symbols(text: &[u8], universe: Universe) -> Vec<Symbol> {
    match universe {
        Universe::Bytes => text.iter().copied().map(Symbol::from).collect(),
        _ => universe.symbols(&String::from_utf8_lossy(text)),
    }
}

/// An example in double quotes, with its middle cut out if it is long.
pub fn quote(text: &[Symbol], universe: Universe) -> String {
    abridged(text, |part| universe.quote(part))
}

/// The same, for a piece of the user's own input.
pub fn quote_input(text: &[Symbol], universe: Universe) -> String {
    abridged(text, |part| universe.quote_input(part))
}

fn abridged(text: &[Symbol], quote: impl Fn(&[Symbol]) -> String) -> String {
    const ENDS: usize = 32;
    if text.len() <= 3 * ENDS {
        return quote(text);
    }
    let (head, tail) = (&text[..ENDS], &text[text.len() - ENDS..]);
    format!(
        "{} … {} more … {}",
        quote(head),
        text.len() - 2 * ENDS,
        quote(tail)
    )
}

/// What an edge of an NFA asks for.
pub fn label(label: Label, nfa: &Nfa) -> String {
    match label {
        Label::Set(id) => set(nfa.set(id), nfa.universe()),
        Label::Look(look) => look.to_string(),
        _ => "ε".to_owned(),
    }
}

/// A regex, with no more brackets than it needs.
pub fn regex(regex: &Regex, universe: Universe) -> String {
    let part = |part: &Regex| match (regex, part) {
        (_, Regex::Alternation(_))
        | (Regex::Repeat { .. }, Regex::Concat(_) | Regex::Repeat { .. }) => {
            format!("({})", self::regex(part, universe))
        }
        _ => self::regex(part, universe),
    };
    match regex {
        Regex::Set(members) => match (members.ranges(), set(members, universe)) {
            (&[(first, last)], _) if first == last => symbol(first, universe, "()[]{}|*+?.^$"),
            (_, text) if text == "any" => "(?s:.)".to_owned(),
            (_, text) => text,
        },
        Regex::Look(look) => look.to_string(),
        Regex::Concat(parts) => parts.iter().map(part).collect(),
        Regex::Alternation(branches) => Vec::from_iter(branches.iter().map(part)).join("|"),
        Regex::Repeat {
            inner,
            min,
            max,
            greed,
        } => {
            let times = match (*min, *max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (0, Some(1)) => "?".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) if min == max => format!("{{{min}}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            part(inner) + &times + if *greed == Greed::Lazy { "?" } else { "" }
        }
        _ => "ε".to_owned(),
    }
}

/// The textbook's name for a state: `A` to `Z`, then `AA`.
pub fn letters(state: DfaStateId) -> String {
    let (earlier, last) = (
        state.index() / 26,
        char::from(b'A' + (state.index() % 26) as u8),
    );
    match earlier {
        0 => last.to_string(),
        _ => format!("{}{last}", letters(DfaStateId::new(earlier - 1))),
    }
}

/// The kinds of symbol beside a position. `edge` is the name for none: the start, or the end.
pub fn neighbors(kinds: &[Neighbor], edge: &str) -> String {
    let name = |kind: &Neighbor| match kind {
        Neighbor::Edge => edge,
        Neighbor::LineFeed => r"\n",
        Neighbor::CarriageReturn => r"\r",
        Neighbor::AsciiWord => "ASCII word",
        Neighbor::UnicodeWord => "non-ASCII word",
        _ => "other",
    };
    Vec::from_iter(kinds.iter().map(name)).join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> String {
        regex(
            &Regex::as_written(text, &Syntax::default()).unwrap(),
            Universe::Chars,
        )
    }

    #[test]
    fn what_is_already_plain_comes_back_as_written() {
        for text in [
            "(a|b)*abb",
            "(ab)+?c{2,3}(d*){2}",
            r#"[^"\\]"#,
            r"[\-\]a-z]\*",
            r"\w\p{XID_Start}",
            r"[^\s]",
            r"[\w$--[0-9]]",
            r"\x1B\u{202E}\n",
            r"\b(?s:.)\z",
        ] {
            assert_eq!(shown(text), text);
        }
    }

    #[test]
    fn the_signs_of_the_notation_are_not_mistaken_for_text() {
        assert_eq!(shown("( |)[a&&b]ε␣"), r"(␣|ε)∅\u{3B5}\u{2423}");
    }

    #[test]
    fn a_large_class_is_cut() {
        assert!(shown(r"\p{Greek}").ends_with("…]"));
    }

    #[test]
    fn letters_go_on_past_z() {
        let names = [0, 25, 26, 701, 702].map(|index| letters(DfaStateId::new(index)));
        assert_eq!(names, ["A", "Z", "AA", "ZZ", "AAA"]);
    }
}
