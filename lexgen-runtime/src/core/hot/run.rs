//! Runs: passing over all the bytes on which a state loops, sixteen at a time where the target can.

use super::byte_set::Run;
use crate::count::{Event, count};
use crate::unchecked::Input;
use core::ops::ControlFlow;

#[cfg(all(
    not(lexgen_portable),
    any(
        target_feature = "sse2",
        all(
            target_arch = "aarch64",
            target_feature = "neon",
            target_endian = "little"
        )
    )
))]
#[path = "vector_run.rs"]
mod vector;

/// Without vectors, a look-up for each byte beats any imitation of them.
#[cfg(not(all(
    not(lexgen_portable),
    any(
        target_feature = "sse2",
        all(
            target_arch = "aarch64",
            target_feature = "neon",
            target_endian = "little"
        )
    )
)))]
mod vector {
    use super::{ControlFlow, Input, Run};

    #[cfg(test)]
    pub const IS_PRESENT: bool = false;

    #[inline(always)]
    pub fn can_test(_: &Run<'_>) -> bool {
        false
    }

    #[inline(always)]
    pub fn run(_: &Run<'_>, _: Input<'_>, offset: usize) -> ControlFlow<(usize, u8), usize> {
        ControlFlow::Continue(offset)
    }

    pub use run as short_run;

    #[inline(always)]
    pub fn pass_ranges(_: &[u8; 9], _: &[u8], offset: usize) -> ControlFlow<usize, usize> {
        ControlFlow::Continue(offset)
    }
}

pub(crate) use vector::pass_ranges;

/// Where a run ends, and the byte there unless the input ends too.
pub type Stop = (usize, Option<u8>);

impl Run<'_> {
    /// The first offset from `offset` on whose byte is not in the set, and that byte; or else the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass(&self, input: Input<'_>, offset: usize) -> Stop {
        match vector::run(self, input, offset) {
            ControlFlow::Break((end, byte)) => (end, Some(byte)),
            ControlFlow::Continue(offset) => self.pass_bytes(input.bytes(), offset),
        }
    }

    /// [`pass`](Self::pass), unless it comes near the end of the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass_in_blocks(&self, input: Input<'_>, offset: usize) -> Option<(usize, u8)> {
        count(Event::RunToken);
        if vector::can_test(self) {
            return vector::short_run(self, input, offset).break_value();
        }
        let (end, byte) = self.pass_bytes(input.bytes(), offset);
        Some((end, byte?))
    }

    /// [`pass`](Self::pass) a byte at a time: for the last bytes, for intricate sets, and for other targets.
    #[inline(always)]
    fn pass_bytes(&self, bytes: &[u8], mut offset: usize) -> Stop {
        count(Event::ScalarRun);
        while let Some(&byte) = bytes.get(offset) {
            if self.sets[usize::from(byte)] & self.bit == 0 {
                return (offset, Some(byte));
            }
            count(Event::RunByte);
            offset += 1;
        }
        (offset, None)
    }
}

#[cfg(test)]
#[path = "run_tests.rs"]
mod tests;
