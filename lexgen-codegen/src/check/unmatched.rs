//! The patterns of the two rules that stand for `unmatched` in a mode. The runtime's `roles::unmatched`
//! says why.

use super::shapes::{complement, first_symbols};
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
    let inner = Box::new(Regex::Set(complement(&firsts, universe)));
    Regex::Repeat {
        inner,
        min: 1,
        max: None,
        greed: Greed::Greedy,
    }
}
