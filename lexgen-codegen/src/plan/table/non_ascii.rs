//! The classes of the characters beyond ASCII: in blocks where their ranges are many, and in ranges for
//! the rest.

use automata_core::{Alphabet, Symbol, Universe};
use std::collections::BTreeMap;

const FEW_RANGES: usize = 8;
const BLOCK: Symbol = 64;
const BASIC_PLANE: Symbol = 0x1_0000;

/// The runtime's `NonAsciiClasses`.
#[derive(Default)]
pub struct NonAscii {
    pub block_index: Vec<usize>,
    pub blocks: Vec<usize>,
    pub range_starts: Vec<Symbol>,
    pub range_numbers: Vec<usize>,
    pub columns: Vec<usize>,
    /// The number of each class.
    pub numbers: Vec<usize>,
}

impl NonAscii {
    /// `columns` has the table's column for each class.
    pub fn new(alphabet: &Alphabet, columns: &[usize]) -> Self {
        let mut classes = Self::default();
        if alphabet.universe() != Universe::Chars {
            return classes;
        }
        classes.numbers = vec![usize::MAX; alphabet.class_count()];
        let mut ranges: Vec<(Symbol, usize)> = Vec::new();
        for &(first, _, class) in alphabet.ranges().iter().filter(|range| range.1 >= 0x80) {
            let number = &mut classes.numbers[class.index()];
            if *number == usize::MAX {
                *number = classes.columns.len();
                classes.columns.push(columns[class.index()]);
            }
            if ranges.last().is_none_or(|last| last.1 != *number) {
                ranges.push((first, *number));
            }
        }
        if ranges.len() > FEW_RANGES {
            classes.add_blocks(&ranges);
            ranges.drain(..range_at(&ranges, BASIC_PLANE));
        }
        (classes.range_starts, classes.range_numbers) = ranges.into_iter().unzip();
        classes
    }

    /// Blocks that are alike are stored once.
    fn add_blocks(&mut self, ranges: &[(Symbol, usize)]) {
        let mut known: BTreeMap<Vec<(Symbol, usize)>, usize> = BTreeMap::new();
        for first in (0..BASIC_PLANE).step_by(BLOCK as usize) {
            let inside = &ranges[range_at(ranges, first)..=range_at(ranges, first + BLOCK - 1)];
            let shape = inside
                .iter()
                .map(|&(start, number)| (start.saturating_sub(first), number));
            let index = known.entry(shape.collect()).or_insert_with(|| {
                let numbers =
                    (first..first + BLOCK).map(|symbol| inside[range_at(inside, symbol)].1);
                self.blocks.extend(numbers);
                self.blocks.len() / BLOCK as usize - 1
            });
            self.block_index.push(*index);
        }
    }
}

fn range_at(ranges: &[(Symbol, usize)], symbol: Symbol) -> usize {
    ranges
        .partition_point(|range| range.0 <= symbol)
        .saturating_sub(1)
}
