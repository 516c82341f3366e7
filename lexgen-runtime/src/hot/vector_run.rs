//! A run, sixteen bytes at a time. It is written once, over the target's `Block`.

use super::{ByteSet, Input, Test};
use crate::count::{Event, count, count_many};
use crate::hot::unlikely;
use crate::unchecked::Block;
use core::ops::ControlFlow;

/// Breaks with the end of the run, or continues with the offset from which to go on by bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run(set: &ByteSet<'_>, input: Input<'_>, mut offset: usize) -> ControlFlow<usize, usize> {
    if set.tests.is_empty() {
        return ControlFlow::Continue(offset);
    }
    while let Some(chunk) = input.block(offset) {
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
        if let Some(len) = stop {
            count_many(Event::RunByte, len);
            return ControlFlow::Break(offset + len);
        }
        if set.is_short {
            unlikely();
        }
        count_many(Event::RunByte, chunk.len());
        offset += chunk.len();
    }
    unlikely();
    ControlFlow::Continue(offset)
}
