//! Runs: passing over all the bytes on which a state loops, sixteen at a time where the target can.

use super::Input;
use crate::count::{Event, count};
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
    use super::{ByteSet, ControlFlow, Input, Outcome};

    #[inline(always)]
    pub fn can_test(_: &ByteSet<'_>) -> bool {
        false
    }

    #[inline(always)]
    pub fn run(_: &ByteSet<'_>, _: Input<'_>, offset: usize) -> Outcome {
        ControlFlow::Continue(offset)
    }
}

/// Where a run ends and the byte there, or else how far it has come.
type Outcome = ControlFlow<(usize, u8), usize>;

/// Where a run ends, and the byte there unless the input ends too.
pub type Stop = (usize, Option<u8>);

/// One term of a vector test.
#[derive(Clone, Copy, Debug)]
pub enum Test {
    /// This byte.
    Byte(u8),
    /// This inclusive range.
    Range(u8, u8),
    /// This inclusive range, once bit 5 is set: `a-z` then takes in `A-Z`.
    Folded(u8, u8),
}

/// The bytes that continue a run.
pub struct ByteSet<'t> {
    /// Non-zero for each member.
    pub members: &'t [u8; 256],
    /// The same set as a few terms, or none if that would take too many.
    pub tests: &'t [Test],
    /// Whether `tests` match the bytes that stop the run, and not its members.
    pub tests_stop: bool,
    /// Whether a run is likely to end within one block, as a word does and a comment does not.
    pub is_short: bool,
}

impl ByteSet<'_> {
    /// The first offset from `offset` on whose byte is not in the set, and that byte; or else the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, input: Input<'_>, offset: usize) -> Stop {
        match vector::run(self, input, offset) {
            ControlFlow::Break((end, byte)) => (end, Some(byte)),
            ControlFlow::Continue(offset) => self.portable_run(input.bytes(), offset),
        }
    }

    /// [`run`](Self::run), unless it comes near the end of the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run_in_blocks(&self, input: Input<'_>, offset: usize) -> Option<(usize, u8)> {
        count(Event::RunToken);
        if vector::can_test(self) {
            return vector::run(self, input, offset).break_value();
        }
        let (end, byte) = self.portable_run(input.bytes(), offset);
        Some((end, byte?))
    }

    /// [`run`](Self::run) a byte at a time: for the last bytes, for intricate sets, and for other targets.
    #[inline(always)]
    fn portable_run(&self, bytes: &[u8], mut offset: usize) -> Stop {
        count(Event::ScalarRun);
        while let Some(&byte) = bytes.get(offset) {
            if self.members[usize::from(byte)] == 0 {
                return (offset, Some(byte));
            }
            count(Event::RunByte);
            offset += 1;
        }
        (offset, None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    fn matches(tests: &[Test], byte: u8) -> bool {
        tests.iter().any(|&test| match test {
            Test::Byte(one) => byte == one,
            Test::Range(first, last) => (first..=last).contains(&byte),
            Test::Folded(first, last) => (first..=last).contains(&(byte | 0x20)),
        })
    }

    fn for_each_set(check: impl Fn(&ByteSet<'_>)) {
        let terms: [&[Test]; 7] = [
            &[Test::Byte(b' ')],
            &[Test::Byte(0), Test::Byte(0xFF)],
            &[Test::Range(b'0', b'9')],
            &[Test::Range(0, 0x1F), Test::Byte(b'"'), Test::Byte(b'\\')],
            &[Test::Range(0x80, 0xFF)],
            &[Test::Range(1, 0xFE)],
            &[
                Test::Folded(b'a', b'z'),
                Test::Range(b'0', b'9'),
                Test::Byte(b'_'),
            ],
        ];
        for (tests, tests_stop) in terms
            .into_iter()
            .flat_map(|tests| [(tests, false), (tests, true)])
        {
            let members =
                &core::array::from_fn(|byte| u8::from(matches(tests, byte as u8) != tests_stop));
            check(&ByteSet {
                members,
                tests,
                tests_stop,
                is_short: tests_stop,
            });
        }
    }

    fn bytes_where(set: &ByteSet<'_>, member: bool) -> Vec<u8> {
        (0..=255)
            .filter(|&byte| (set.members[usize::from(byte)] != 0) == member)
            .collect()
    }

    #[test]
    fn a_run_equals_its_portable_twin_at_every_length_alignment_and_stop() {
        for_each_set(|set| {
            let (members, stops) = (bytes_where(set, true), bytes_where(set, false));
            // Members lie past the end too, so that a read beyond it would lengthen the run.
            let mut buffer: Vec<u8> = members.iter().copied().cycle().take(128).collect();
            for (align, len) in (0..16).flat_map(|align| (0..=80).map(move |len| (align, len))) {
                for stop in align..=align + len {
                    let member = buffer[stop];
                    if stop < align + len {
                        buffer[stop] = stops[(stop + len) % stops.len()];
                    }
                    let bytes = &buffer[..align + len];
                    let expected = (stop, bytes.get(stop).copied());
                    assert_eq!(
                        (
                            set.run(Input::new(bytes), align),
                            set.portable_run(bytes, align)
                        ),
                        (expected, expected)
                    );
                    buffer[stop] = member;
                }
            }
        });
    }

    #[test]
    fn every_byte_is_judged_alike_in_every_lane() {
        for_each_set(|set| {
            let member = bytes_where(set, true)[0];
            for (byte, lane) in (0..=255).flat_map(|byte| (0..32).map(move |lane| (byte, lane))) {
                let mut bytes = [member; 32];
                bytes[lane] = byte;
                assert_eq!(set.run(Input::new(&bytes), 0), set.portable_run(&bytes, 0));
            }
        });
    }

    #[test]
    fn every_test_counts_however_many_there_are() {
        let all = Vec::from_iter((0..20).map(|index| Test::Byte(2 * index)));
        for tests in (1..=all.len()).map(|len| &all[..len]) {
            let members = &core::array::from_fn(|byte| u8::from(!matches(tests, byte as u8)));
            let set = ByteSet {
                members,
                tests,
                tests_stop: true,
                is_short: true,
            };
            for stop in bytes_where(&set, false) {
                let mut bytes = [1; 32];
                bytes[5] = stop;
                assert_eq!(set.run(Input::new(&bytes), 0), (5, Some(stop)));
            }
        }
    }

    #[test]
    fn an_offset_past_the_end_reads_nothing() {
        for_each_set(|set| {
            assert_eq!(
                set.run(Input::new(&[b' '; 40]), usize::MAX - 3),
                (usize::MAX - 3, None)
            )
        });
    }
}
