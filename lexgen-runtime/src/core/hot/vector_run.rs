//! A run, sixteen bytes at a time. It is written once, over the target's `Block`.

use crate::core::hot::byte_set::{Run, Test};
use crate::count::{Event, count, count_many};
use crate::unchecked::{Block, Input, Ranges, unlikely};
use core::ops::ControlFlow;

/// Where a run ends and the byte there, or else how far it has come.
type Passed = ControlFlow<(usize, u8), usize>;

#[cfg(test)]
pub const IS_PRESENT: bool = true;

/// As many as `pass_block` applies.
const MOST_TESTS: usize = 16;

/// Whether the set is simple enough.
#[inline(always)]
pub fn can_test(set: &Run<'_>) -> bool {
    (1..=MOST_TESTS).contains(&set.tests.len())
}

/// Breaks with the end of the run and the byte there, or continues with the offset from which to go
/// on by bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(set: &Run<'_>, input: Input<'_>, mut offset: usize) -> Passed {
    if !can_test(set) {
        return ControlFlow::Continue(offset);
    }
    while let Some(chunks) = blocks(input, offset, set.closing_byte) {
        offset = pass_block(set, chunks, offset)?;
    }
    unlikely();
    ControlFlow::Continue(offset)
}

/// The same for one that mostly ends in its first block. Outside the loop, its constants need no registers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn short_run(set: &Run<'_>, input: Input<'_>, mut offset: usize) -> Passed {
    if let Some(chunks) = blocks(input, offset, set.closing_byte) {
        offset = pass_block(set, chunks, offset)?;
        unlikely();
    }
    run(set, input, offset)
}

/// Sixteen bytes, and if the run has a closing byte, a test for that on the byte after each.
type Blocks<'s> = (&'s [u8; 16], Option<Block>);

#[cfg_attr(not(debug_assertions), inline(always))]
fn blocks(input: Input<'_>, offset: usize, closing_byte: u8) -> Option<Blocks<'_>> {
    let chunk = input.block(offset)?;
    if closing_byte == 0 {
        return Some((chunk, None));
    }
    Some((
        chunk,
        Some(Block::load(input.block(offset + 1)?).equals(closing_byte)),
    ))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn pass_block(set: &Run<'_>, (chunk, closes): Blocks<'_>, offset: usize) -> Passed {
    count(Event::VectorRun);
    let block = Block::load(chunk);
    // Either way the stops come out set, since inverting a mask would delay every token after it.
    let mut stops = Block::splat(if set.tests_stop { 0 } else { 0xFF });
    // Left as a loop, more than a few tests are not folded into constants, and are slower than bytes.
    macro_rules! unrolled {
        ($($index:literal)*) => {'tests: {$(
            let Some(&test) = set.tests.get($index) else { break 'tests };
            stops = apply(test, set.tests_stop, block, stops);
        )*}};
    }
    unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    let stop = closes.map_or(stops, |closes| stops.and(closes)).first_set();
    count_many(Event::RunByte, stop.unwrap_or(chunk.len()));
    match stop {
        Some(len) => ControlFlow::Break((offset + len, chunk[len])),
        None => ControlFlow::Continue(offset + chunk.len()),
    }
}

/// The stops after one more test.
#[cfg_attr(not(debug_assertions), inline(always))]
fn apply(test: Test, tests_stop: bool, block: Block, stops: Block) -> Block {
    let folded = block.or(Block::splat(0x20));
    match (test, tests_stop) {
        (Test::Byte(byte), true) => stops.or(block.equals(byte)),
        (Test::Range(first, last), true) => stops.or(block.within(first, last)),
        (Test::Folded(first, last), true) => stops.or(folded.within(first, last)),
        (Test::Byte(byte), false) => stops.and_not(block.equals(byte)),
        (Test::Range(first, last), false) => stops.and(block.outside(first, last)),
        (Test::Folded(first, last), false) => stops.and(folded.outside(first, last)),
    }
}

/// A run of the table's, in whole blocks. It breaks with its end, or continues with how far it has come.
#[inline(always)]
pub fn pass_ranges(run: &[u8; 9], bytes: &[u8], mut offset: usize) -> ControlFlow<usize, usize> {
    let [ranges @ .., closing_byte] = run;
    let (ranges, input) = (Ranges::new(ranges), Input::new(bytes));
    while let Some((chunk, closes)) = blocks(input, offset, *closing_byte) {
        count(Event::TableRun);
        let stops = ranges.outside(Block::load(chunk));
        let stop = closes.map_or(stops, |closes| stops.and(closes)).first_set();
        count_many(Event::RunByte, stop.unwrap_or(chunk.len()));
        if let Some(len) = stop {
            return ControlFlow::Break(offset + len);
        }
        offset += chunk.len();
    }
    ControlFlow::Continue(offset)
}
