//! A program as the byte string that the runtime's `program` describes.

use crate::check::{Label, Program};
use crate::plan::sections::{cells, sections};
use automata_core::{CharSet, Pattern, Regex, Syntax};

pub fn encode(program: &Program) -> Vec<u8> {
    let running = |lens: &mut dyn Iterator<Item = usize>| {
        let sums = lens.scan(0, |sum, len| {
            *sum += len;
            Some(*sum)
        });
        Vec::from_iter([0].into_iter().chain(sums))
    };
    let first_edges = running(&mut program.states.iter().map(Vec::len));
    let first_ranges = running(&mut program.sets.iter().map(|set| set.ranges().len()));
    let edges = program.edges().flat_map(|edge| {
        let [first, end] = match edge.label {
            Label::Symbol(set, _) => [first_ranges[set], first_ranges[set + 1]],
            Label::Reference(_) | Label::Accept => [0, 0],
        };
        let rest = cells([
            Some(first),
            Some(end),
            edge.label.target().map(|target| target.0),
        ]);
        [edge.holds.0, edge.marks]
            .into_iter()
            .flat_map(u64::to_le_bytes)
            .chain(rest)
    });
    let words = program
        .edges()
        .any(|edge| edge.holds.needs_words())
        .then(word_characters);
    sections([
        cells(first_edges.into_iter().map(Some)),
        edges.collect(),
        ranges(&program.sets),
        ranges(words.as_slice()),
    ])
}

fn ranges(sets: &[CharSet]) -> Vec<u8> {
    let symbols = sets
        .iter()
        .flat_map(CharSet::ranges)
        .flat_map(|&(first, last)| [first, last]);
    symbols.flat_map(u32::to_le_bytes).collect()
}

fn word_characters() -> CharSet {
    match Pattern::parse(r"\w", &Syntax::default()).map(|pattern| pattern.regex) {
        Ok(Regex::Set(set)) => set,
        _ => unreachable!(r"`\w` is a class"),
    }
}

/// Which bytes the symbols of a set can start with.
pub fn first_bytes(set: &CharSet, is_text: bool) -> [bool; 256] {
    let first = |symbol: u32| match symbol {
        _ if !is_text => symbol,
        ..0x80 => symbol,
        0x80..0x800 => 0xC0 | symbol >> 6,
        0x800..0x1_0000 => 0xE0 | symbol >> 12,
        _ => 0xF0 | symbol >> 18,
    };
    let mut bytes = [false; 256];
    for &(low, high) in set.ranges() {
        bytes[first(low) as usize..=first(high) as usize].fill(true);
    }
    if is_text {
        bytes[0x80..0xC0].fill(false);
    }
    bytes
}
