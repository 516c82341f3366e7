//! The patterns of the two rules that stand for `unmatched` in a mode. The runtime's `roles::unmatched`
//! says why.

use super::shapes::first_symbols;
use crate::grammar::Unmatched;
use automata_core::{CharSet, Greed, Regex, Symbol, Universe};

/// `others` are the patterns of the mode's own rules.
pub fn pattern<'r>(
    part: Unmatched,
    universe: Universe,
    others: impl Iterator<Item = &'r Regex>,
) -> Regex {
    if part == Unmatched::Symbol {
        return Regex::Set(universe.all());
    }
    // A leading byte-order mark has to be a match by itself, to be skipped.
    let mark = Symbol::from('\u{FEFF}');
    let firsts = CharSet::from_ranges(others.flat_map(first_symbols).chain([(mark, mark)]));
    let starts = [0]
        .into_iter()
        .chain(firsts.ranges().iter().map(|range| range.1 + 1));
    let ends = (firsts.ranges().iter().map(|range| range.0)).chain([Symbol::from(char::MAX) + 1]);
    let gaps = starts
        .zip(ends)
        .filter(|(start, end)| start < end)
        .map(|(start, end)| (start, end - 1));
    let inner = Box::new(Regex::Set(
        CharSet::from_ranges(gaps).intersection(&universe.all()),
    ));
    Regex::Repeat {
        inner,
        min: 1,
        max: None,
        greed: Greed::Greedy,
    }
}
