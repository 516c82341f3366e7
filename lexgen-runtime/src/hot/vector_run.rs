//! A run, sixteen bytes at a time. It is written once, over the target's `Block`.

use super::{ByteSet, Input, Outcome, Test};
use crate::count::{Event, count, count_many};
use crate::hot::unlikely;
use crate::unchecked::Block;
use core::ops::ControlFlow;

/// As many as `pass_block` applies.
const MOST_TESTS: usize = 16;

/// Whether the set is simple enough.
#[inline(always)]
pub fn can_test(set: &ByteSet<'_>) -> bool {
    (1..=MOST_TESTS).contains(&set.tests.len())
}

/// Breaks with the end of the run and the byte there, or continues with the offset from which to go
/// on by bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(set: &ByteSet<'_>, input: Input<'_>, mut offset: usize) -> Outcome {
    if !can_test(set) {
        return ControlFlow::Continue(offset);
    }
    // Most short runs end in their first block. Outside the loop, its constants need no registers.
    if set.is_short
        && let Some(chunk) = input.block(offset)
    {
        offset = pass_block(set, chunk, offset)?;
        unlikely();
    }
    while let Some(chunk) = input.block(offset) {
        offset = pass_block(set, chunk, offset)?;
    }
    unlikely();
    ControlFlow::Continue(offset)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn pass_block(set: &ByteSet<'_>, chunk: &[u8; 16], offset: usize) -> Outcome {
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
    let stop = stops.first_set();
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
