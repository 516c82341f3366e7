//! The classes of the characters beyond ASCII.

use automata_core::{Alphabet, Symbol, Universe};
use std::collections::BTreeMap;

/// The classes of the first characters, in blocks of 64 that are stored once each.
#[derive(Default)]
pub struct Blocks {
    pub index: Vec<usize>,
    pub classes: Vec<usize>,
}

/// How to classify what is not ASCII: blocks where the ranges are many, and ranges for the rest.
pub fn non_ascii_classes(alphabet: &Alphabet) -> (Blocks, Vec<(Symbol, usize)>) {
    const FEW_RANGES: usize = 8;
    const BLOCK: Symbol = 64;
    const BASIC_PLANE: Symbol = 0x1_0000;
    let mut ranges: Vec<(Symbol, usize)> = Vec::new();
    for &(first, _, class) in alphabet.ranges().iter().filter(|range| range.1 >= 0x80) {
        if alphabet.universe() == Universe::Chars
            && ranges.last().is_none_or(|last| last.1 != class.index())
        {
            ranges.push((first, class.index()));
        }
    }
    let mut blocks = Blocks::default();
    if ranges.len() <= FEW_RANGES {
        return (blocks, ranges);
    }

    let mut known: BTreeMap<Vec<(Symbol, usize)>, usize> = BTreeMap::new();
    let range_at = |symbol| {
        ranges
            .partition_point(|range| range.0 <= symbol)
            .saturating_sub(1)
    };
    for first in (0..BASIC_PLANE).step_by(BLOCK as usize) {
        let inside = &ranges[range_at(first)..=range_at(first + BLOCK - 1)];
        let shape = inside
            .iter()
            .map(|&(start, class)| (start.saturating_sub(first), class))
            .collect();
        blocks.index.push(*known.entry(shape).or_insert_with(|| {
            blocks
                .classes
                .extend((first..first + BLOCK).map(|symbol| ranges[range_at(symbol)].1));
            blocks.classes.len() / BLOCK as usize - 1
        }));
    }
    (blocks, ranges[range_at(BASIC_PLANE)..].to_vec())
}
