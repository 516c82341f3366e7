//! A run, sixteen bytes at a time. It is written once, over the target's `Block`.

use super::{ByteSet, Input, Outcome, Test};
use crate::count::{Event, count, count_many};
use crate::hot::unlikely;
use crate::unchecked::Block;
use core::ops::ControlFlow;

/// Breaks with the end of the run and the byte there, or continues with the offset from which to go
/// on by bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(set: &ByteSet<'_>, input: Input<'_>, mut offset: usize) -> Outcome {
    if set.tests.is_empty() {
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
    let folded = block.or(Block::splat(0x20));
    // Either way the stops come out set, since inverting a mask would delay every token after it.
    let mut stops = Block::splat(if set.tests_stop { 0 } else { 0xFF });
    for &test in set.tests {
        stops = match (test, set.tests_stop) {
            (Test::Byte(byte), true) => stops.or(block.equals(byte)),
            (Test::Range(first, last), true) => stops.or(block.within(first, last)),
            (Test::Folded(first, last), true) => stops.or(folded.within(first, last)),
            (Test::Byte(byte), false) => stops.and_not(block.equals(byte)),
            (Test::Range(first, last), false) => stops.and(block.outside(first, last)),
            (Test::Folded(first, last), false) => stops.and(folded.outside(first, last)),
        };
    }
    let stop = stops.first_set();
    count_many(Event::RunByte, stop.unwrap_or(chunk.len()));
    match stop {
        Some(len) => ControlFlow::Break((offset + len, chunk[len])),
        None => ControlFlow::Continue(offset + chunk.len()),
    }
}
