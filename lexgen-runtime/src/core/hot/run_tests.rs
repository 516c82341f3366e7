//! Each way of passing over a run, against a loop over bytes.

use super::*;
use crate::core::hot::byte_set::Test;
use std::vec::Vec;

fn matches(tests: &[Test], byte: u8) -> bool {
    tests.iter().any(|&test| match test {
        Test::Byte(one) => byte == one,
        Test::Range(first, last) => (first..=last).contains(&byte),
        Test::Folded(first, last) => (first..=last).contains(&(byte | 0x20)),
    })
}

fn for_each_set(check: impl Fn(&Run<'_>)) {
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
        check(&Run {
            sets: members,
            bit: 1,
            closing_byte: 0,
            tests,
            tests_stop,
        });
    }
}

fn bytes_where(set: &Run<'_>, member: bool) -> Vec<u8> {
    (0..=255)
        .filter(|&byte| (set.sets[usize::from(byte)] != 0) == member)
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
                        set.pass(Input::new(bytes), align),
                        set.pass_bytes(bytes, align)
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
            assert_eq!(set.pass(Input::new(&bytes), 0), set.pass_bytes(&bytes, 0));
        }
    });
}

#[test]
fn every_test_counts_however_many_there_are() {
    let all = Vec::from_iter((0..20).map(|index| Test::Byte(2 * index)));
    for tests in (1..=all.len()).map(|len| &all[..len]) {
        let members = &core::array::from_fn(|byte| u8::from(!matches(tests, byte as u8)));
        let set = Run {
            sets: members,
            bit: 1,
            closing_byte: 0,
            tests,
            tests_stop: true,
        };
        for stop in bytes_where(&set, false) {
            let mut bytes = [1; 32];
            bytes[5] = stop;
            assert_eq!(set.pass(Input::new(&bytes), 0), (5, Some(stop)));
        }
    }
}

#[test]
fn an_offset_past_the_end_reads_nothing() {
    for_each_set(|set| {
        assert_eq!(
            set.pass(Input::new(&[b' '; 40]), usize::MAX - 3),
            (usize::MAX - 3, None)
        )
    });
}

#[test]
fn ranges_stop_at_the_first_byte_outside_them_or_before_the_last_block() {
    let all = [
        *b"Aa0_\x19\x19\x09\0",
        [0x20, 0x23, 0x5D, 0x20, 1, 0x38, 0xA2, 1],
        [0, 0, 0, 0, 0xFE, 0, 0, 0],
    ];
    for ranges in all {
        let is_member =
            |byte: u8| (0..4).any(|range| byte.wrapping_sub(ranges[range]) <= ranges[4 + range]);
        for (byte, at, len) in (0..=255)
            .flat_map(|byte| (0..40).flat_map(move |at| [40, 47, 48].map(|len| (byte, at, len))))
        {
            let mut bytes = std::vec![ranges[0]; len];
            bytes[at] = byte;
            let in_blocks = if vector::IS_PRESENT { len / 16 * 16 } else { 0 };
            let expected = if at < in_blocks && !is_member(byte) {
                ControlFlow::Break(at)
            } else {
                ControlFlow::Continue(in_blocks)
            };
            assert_eq!(
                pass_ranges(
                    &core::array::from_fn(|at| *ranges.get(at).unwrap_or(&0)),
                    &bytes,
                    0
                ),
                expected
            );
        }
    }
}

#[test]
fn a_run_with_a_closing_byte_never_passes_the_pair() {
    let sets = &core::array::from_fn(|byte| u8::from(byte != usize::from(b'*')));
    let run = Run {
        sets,
        bit: 1,
        tests: &[Test::Byte(b'*')],
        tests_stop: true,
        closing_byte: b'/',
    };
    let ranges = [0, b'+', 0, 0, b')', 0xFF - b'+', 0, 0, b'/'];
    for (len, at) in (2..70).flat_map(|len| (0..len - 1).map(move |at| (len, at))) {
        let mut bytes = std::vec![b'*'; len];
        bytes[at + 1] = b'/';
        let in_blocks = if vector::IS_PRESENT {
            (len - 1) / 16 * 16
        } else {
            0
        };
        assert_eq!(
            run.pass(Input::new(&bytes), 0),
            (at.min(in_blocks), Some(b'*'))
        );
        let (ControlFlow::Break(end) | ControlFlow::Continue(end)) =
            pass_ranges(&ranges, &bytes, 0);
        assert_eq!(end, at.min(in_blocks));
    }
}
