//! Each function against a plain loop, at every length and alignment, on each backend.
//! They use no other crate, so that rustc alone can build them for another processor.

extern crate std;

use super::{LANES, Matches, Once, State, Transitions, Vectors, append, as_kinds};
use crate::arrays::{Arrays, Code, Offsets};
use alloc::vec;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::panic::AssertUnwindSafe;

/// The same numbers on every run, each below `limit`.
fn numbers(limit: usize) -> impl Iterator<Item = usize> {
    let mut state = 1_u64;
    core::iter::repeat_with(move || {
        state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (state >> 33) as usize % limit
    })
}

fn mixed<V: Copy>(choices: &[V], len: usize) -> Vec<V> {
    Vec::from_iter(numbers(choices.len()).take(len).map(|at| choices[at]))
}

/// For each mask in turn, eight values: `yes` where it has a bit.
fn every_mask<V: Copy>(yes: V, no: V) -> Vec<V> {
    let bits = (0..=u8::MAX).flat_map(|mask| (0..8).map(move |bit| mask >> bit & 1 == 1));
    Vec::from_iter(bits.map(|bit| if bit { yes } else { no }))
}

fn panics(work: impl FnOnce()) -> bool {
    std::panic::catch_unwind(AssertUnwindSafe(work)).is_err()
}

/// `choices` starts with a value that passes `test` and one that fails it.
fn assert_finds<V: Copy + Debug>(
    choices: &[V],
    test: impl Fn(V) -> bool,
    find: impl Fn(Vectors, &[V], &mut Vec<u16>),
) {
    let (yes, no) = (choices[0], choices[1]);
    assert!(test(yes) && !test(no));
    let check = |values: &[V]| {
        let expected =
            Vec::from_iter((0..values.len() as u16).filter(|&at| test(values[at as usize])));
        for vectors in Vectors::available() {
            let mut places = vec![9; values.len() % 3];
            find(vectors, values, &mut places);
            assert_eq!(places, expected, "{vectors:?} on {values:?}");
            assert!(places.len() <= places.capacity());
        }
    };
    let values = mixed(choices, 20_000);
    for len in 0..=100 {
        (0..32).for_each(|start| check(&values[start..][..len]));
        check(&vec![yes; len]);
        check(&vec![no; len]);
        let mut alone = vec![no; 101];
        alone[len] = yes;
        check(&alone);
        check(&alone[..=len]);
    }
    check(&values);
    check(&every_mask(yes, no));
}

#[test]
fn every_processor_has_the_portable_backend_and_the_best_is_last() {
    let names = Vec::from_iter(Vectors::available().map(|vectors| std::format!("{vectors:?}")));
    let has = |name| names.iter().any(|other| other.contains(name));
    assert!(names[0].contains("Portable"));
    assert_eq!(Vectors::available().last(), Some(Vectors::best()));
    #[cfg(target_arch = "x86_64")]
    assert_eq!(has("Avx2"), std::is_x86_feature_detected!("avx2"));
    assert_eq!(has("Sse2"), cfg!(target_arch = "x86_64"));
    assert_eq!(
        has("Neon"),
        cfg!(all(target_arch = "aarch64", target_endian = "little"))
    );
}

#[test]
fn is_ascii_sees_each_byte_and_no_other() {
    for vectors in Vectors::available() {
        for odd in 0..140 {
            let mut bytes = [0x7F; 140];
            bytes[odd] = 0x80;
            for start in 0..32 {
                for end in [odd, odd + 1, 140].into_iter().filter(|&end| end >= start) {
                    let bytes = &bytes[start..end];
                    assert_eq!(
                        vectors.is_ascii(bytes),
                        bytes.is_ascii(),
                        "{vectors:?} on {bytes:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn find_leads_lists_the_first_bytes_of_long_characters() {
    let bytes = Vec::from_iter([0xC0, 0xBF].into_iter().chain(0..=u8::MAX));
    assert_finds(&bytes, |byte| byte >= 0xC0, Vectors::find_leads);
}

#[test]
fn find_states_below_compares_all_of_their_bits() {
    for limit in [1, 0x80, 0x100, 0x7FFF] {
        assert_finds(
            &[limit - 1, limit, 0, 0x7F, 0xFF, 0x100, 0x7FFF].map(State),
            |state| state.0 < limit,
            |vectors, states, places| vectors.find_states_below(states, limit, places),
        );
    }
}

#[test]
fn find_top_bits_lists_the_specials() {
    let codes = [0x8000, 0x7FFF, 0, 0x80, 0xFF, 0xFFFF].map(Code);
    assert_finds(&codes, |code| code.0 >= 0x8000, Vectors::find_top_bits);
}

const CANARY: (Code, Offsets) = (Code(0x5A5A), [0x5A5A_5A5A; 2]);

/// What `keep_items` writes into a room of this size. The slots around it must stay as they are.
fn kept(vectors: Vectors, matches: Matches<'_>, size: usize) -> Vec<(Code, Offsets)> {
    let (before, after) = (size % 4, 8);
    let mut arrays = Arrays::default();
    arrays.codes.resize(before + size + after, CANARY.0);
    arrays.spans.resize(before + size + after, CANARY.1);
    arrays.codes.truncate(before);
    arrays.spans.truncate(before);
    append(&mut arrays, |room| {
        let (codes, codes_after) = core::mem::take(&mut room.codes).split_at_mut(size);
        let (spans, spans_after) = core::mem::take(&mut room.spans).split_at_mut(size);
        (room.codes, room.spans) = (codes, spans);
        vectors.keep_items(matches, room);
        for (code, span) in codes_after.iter().zip(spans_after).take(after) {
            // SAFETY: `resize` has written these slots.
            assert_eq!(unsafe { (code.assume_init(), span.assume_init()) }, CANARY);
        }
    });
    let mut items = Vec::from_iter(arrays.codes.into_iter().zip(arrays.spans));
    assert!(items.drain(..before).all(|item| item == CANARY));
    items
}

/// Tries a room that is just large enough, and some larger ones.
fn assert_keeps(codes: &[Code], bounds: &[u16]) {
    let (base, bounds) = (0xFFFE_FF00, &bounds[..=codes.len()]);
    let span = |at: usize| [bounds[at], bounds[at + 1]].map(|bound| base + u32::from(bound));
    let items = (0..codes.len()).filter(|&at| codes[at] != Code::SKIP);
    let expected = Vec::from_iter(items.map(|at| (codes[at], span(at))));
    let matches = Matches {
        base,
        bounds,
        codes,
    };
    assert_eq!(matches.items(), expected.len());
    for vectors in Vectors::available() {
        for size in expected.len()..expected.len() + 10 {
            assert_eq!(
                kept(vectors, matches, size),
                expected,
                "{vectors:?} in {size} on {codes:?}"
            );
        }
    }
}

#[test]
fn keep_items_drops_the_skips_and_stays_in_its_room() {
    let bounds = Vec::from_iter(numbers(1 << 16).take(3000).map(|bound| bound as u16));
    let others = [0, 0xFF, 0x7FFE, 0x7F00, 0x8000, 0xFFFF].map(Code);
    let codes = mixed(&[&others[..], &[Code::SKIP; 4]].concat(), 100);
    for len in 0..=40 {
        (0..16).for_each(|start| assert_keeps(&codes[start..][..len], &bounds[start..]));
        assert_keeps(&vec![Code::SKIP; len], &bounds);
        assert_keeps(&vec![Code(1); len], &bounds);
    }
    let numbered = (0..).zip(every_mask(true, false));
    let codes = numbered.map(|(at, is_item)| if is_item { Code(at) } else { Code::SKIP });
    assert_keeps(&Vec::from_iter(codes), &bounds);
}

#[test]
fn keep_items_panics_if_they_do_not_fit() {
    for vectors in Vectors::available() {
        for len in [1, 8, 9, 16] {
            let (bounds, codes) = (&[0; 17][..=len], &[Code(1); 16][..len]);
            let matches = Matches {
                base: 0,
                bounds,
                codes,
            };
            assert!(panics(|| drop(kept(vectors, matches, len - 1))));
        }
    }
}

#[test]
fn a_room_is_what_both_arrays_have_left() {
    for (codes, spans) in [(0, 0), (3, 9), (9, 3)] {
        let mut arrays = Arrays {
            codes: Vec::with_capacity(codes),
            spans: Vec::with_capacity(spans),
        };
        let size = arrays.codes.capacity().min(arrays.spans.capacity()) as u16;
        for at in 0..size {
            append(&mut arrays, |room| room.push(Code(at), [at.into(); 2]));
        }
        assert!(panics(
            || append(&mut arrays, |room| room.push(Code(0), [0; 2]))
        ));
        assert_eq!(arrays.codes, Vec::from_iter((0..size).map(Code)));
        assert_eq!(
            arrays.spans,
            Vec::from_iter((0..size).map(|at| [at.into(); 2]))
        );
    }
}

#[test]
#[cfg(feature = "rayon")]
fn parts_are_appended_in_order_and_have_to_be_full() {
    use super::{Room, append_in_parts};
    use core::ops::Range;

    let write = |part: &Range<u16>, room: &mut Room<'_>| {
        part.clone()
            .for_each(|at| room.push(Code(at), [at.into(); 2]));
    };
    let (mut arrays, mut end) = (Arrays::default(), 0);
    for count in 0..20 {
        let parts = Vec::from_iter(numbers(12).take(count).map(|len| {
            end += len as u16;
            end - len as u16..end
        }));
        append_in_parts(&mut arrays, &parts, Range::len, write);
    }
    for claimed in [2, 4] {
        assert!(panics(|| append_in_parts(
            &mut arrays,
            &[0..3, 3..6],
            |_| claimed,
            write
        )));
    }
    assert_eq!(arrays.codes, Vec::from_iter((0..end).map(Code)));
    assert_eq!(
        arrays.spans,
        Vec::from_iter((0..end).map(|at| [at.into(); 2]))
    );
}

/// A random automaton, and its transitions as a plain function.
fn automaton(states: usize) -> (Transitions, impl Fn(State, u8) -> State) {
    const COLUMNS: u8 = 5;
    let cells = numbers(states).take(states * usize::from(COLUMNS));
    let cells = Vec::from_iter(cells.map(|state| State(state as u16)));
    let columns = core::array::from_fn(|byte| byte as u8 % COLUMNS);
    let transitions = Transitions::new(cells.clone(), states, &columns);
    let next =
        move |state: State, byte| cells[usize::from(byte % COLUMNS) * states + state.index()];
    (transitions, next)
}

fn walk(next: impl Fn(State, u8) -> State, mut state: State, bytes: &[u8]) -> Vec<State> {
    Vec::from_iter(bytes.iter().map(|&byte| {
        state = next(state, byte);
        state
    }))
}

fn assert_steps<const LEN: usize>(states: u16) {
    let (transitions, next) = automaton(states.into());
    let text = Vec::from_iter(numbers(256).take(LANES * LEN + 32).map(|byte| byte as u8));
    for start in 0..32 {
        let (first, guess) = (State(start % states), State(states - 1));
        let (start, untouched) = (usize::from(start), State(u16::MAX));
        let text = &text[start..][..LANES * LEN];
        let mut expected = vec![untouched; start];
        for (lane, bytes) in text.chunks(LEN).enumerate() {
            expected.extend(walk(&next, if lane == 0 { first } else { guess }, bytes));
        }
        expected.push(untouched);
        let mut found = vec![untouched; expected.len()];
        transitions.step_lanes::<LEN>(text, [first, guess], &mut found[start..]);
        assert_eq!(found, expected);

        let (bytes, mut after) = (text.first_chunk().unwrap(), [untouched; LEN]);
        let last = transitions.step(first, bytes, &mut after);
        assert_eq!(
            (&after[..], last),
            (&expected[start..][..LEN], after[LEN - 1])
        );
        let loops = after.iter().all(|&state| state == first);
        assert_eq!(transitions.loops_on(first, bytes), loops);
    }
}

#[test]
fn lanes_step_as_one_state_at_a_time_does() {
    for states in [1, 2, 7, 300] {
        assert_steps::<1>(states);
        assert_steps::<3>(states);
        assert_steps::<8>(states);
        assert_steps::<136>(states);
    }
}

#[test]
fn transitions_refuse_what_would_lead_outside_them() {
    let new = |cells: &[u16], states, column| {
        let cells = Vec::from_iter(cells.iter().copied().map(State));
        Transitions::new(cells, states, &[column; 256])
    };
    assert!(panics(|| drop(new(&[0, 2], 2, 0))));
    assert!(panics(|| drop(new(&[0, 1, 0], 2, 1))));
    assert!(panics(|| drop(new(&[], 0, 0))));

    let (transitions, good, bad) = (new(&[0, 1], 2, 0), State(1), State(2));
    assert!(panics(|| _ = transitions.step(bad, &[0], &mut [good])));
    assert!(panics(|| _ = transitions.loops_on(bad, &[0])));
    let lanes_panic = |text, starts, after| {
        panics(|| transitions.step_lanes::<1>(&vec![0; text], starts, &mut vec![good; after]))
    };
    assert!(!lanes_panic(LANES, [good, good], LANES));
    assert!(lanes_panic(LANES, [bad, good], LANES));
    assert!(lanes_panic(LANES, [good, bad], LANES));
    assert!(lanes_panic(LANES - 1, [good, good], LANES));
    assert!(lanes_panic(LANES, [good, good], LANES - 1));
}

#[test]
fn kinds_are_the_codes_in_place() {
    let codes = [1, 0x8001, 2, 0xFFFF].map(Code);
    for start in 0..=codes.len() {
        let kinds = as_kinds::<u64>(&codes[start..]);
        assert_eq!(kinds.as_ptr().addr(), codes[start..].as_ptr().addr());
        assert_eq!(size_of_val(kinds), size_of_val(&codes[start..]));
    }
}

#[test]
fn once_keeps_one_value_and_drops_the_others() {
    let (once, owners) = (Once::new(), alloc::sync::Arc::new(()));
    assert!(once.get().is_none());
    let seen = std::thread::scope(|scope| {
        let (once, owners) = (&once, &owners);
        let set = |index| scope.spawn(move || once.get_or_set((index, owners.clone())).0);
        [0, 1, 2, 3].map(set).map(|thread| thread.join().unwrap())
    });
    assert_eq!(seen, [once.get().unwrap().0; 4]);
    assert_eq!(alloc::sync::Arc::strong_count(&owners), 2);
}
