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
    let mut hits = Block::splat(0);
    for &test in set.tests {
        hits = hits.or(match test {
            Test::Byte(byte) => block.equals(byte),
            Test::Range(first, last) => block.within(first, last),
            Test::Folded(first, last) => block.or(Block::splat(0x20)).within(first, last),
        });
    }
    let stop = if set.tests_stop {
        hits.first_set()
    } else {
        hits.first_clear()
    };
    count_many(Event::RunByte, stop.unwrap_or(chunk.len()));
    match stop {
        Some(len) => ControlFlow::Break((offset + len, chunk[len])),
        None => ControlFlow::Continue(offset + chunk.len()),
    }
}
