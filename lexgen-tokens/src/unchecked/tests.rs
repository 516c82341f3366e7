//! Each function against a plain loop, at every length and alignment, on each backend.
//! They use no other crate, so that rustc alone can build them for another processor.

extern crate std;

use super::backend::GROUP;
use super::{
    Cell, Event, LANES, LEG, Matches, Once, State, Transitions, Vectors, append, as_kinds,
};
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
    #[cfg(target_arch = "x86_64")]
    assert_eq!(has("Avx512"), std::is_x86_feature_detected!("avx512vbmi2"));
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
fn add_events_lists_the_places_and_the_codes() {
    let codes = [0, 1, 0xFF, 0x100, 0x7FF, 0xF801, 0xFFFF].map(Code);
    let event = |code| Event::of(code).unwrap();
    let events = [
        &[event(codes[0]), Event::NONE],
        &codes.map(event)[..],
        &[Event::NONE; 4],
    ]
    .concat();
    let code = |&of: &Event| codes.into_iter().find(|&code| event(code) == of);
    let find = |vectors: Vectors, events: &[Event], places: &mut Vec<u16>| {
        let (kept, mut found) = (places.len(), vec![Code(7); events.len() % 2]);
        let expected = Vec::from_iter(found.iter().copied().chain(events.iter().filter_map(code)));
        vectors.add_events(events, places, &mut found);
        assert_eq!(found, expected, "{vectors:?} on {events:?}");
        assert!(found.len() <= found.capacity());
        assert!(places.drain(..kept).all(|place| place == 9));
    };
    assert_finds(&events, |event| event != Event::NONE, find);
    assert_eq!([0x800, 0x8000, 0xF800].map(Code).map(Event::of), [None; 3]);
}

#[test]
fn find_top_bits_lists_the_specials() {
    let codes = [0x8000, 0x7FFF, 0, 0x80, 0xFF, 0xFFFF].map(Code);
    assert_finds(&codes, |code| code.0 >= 0x8000, Vectors::find_top_bits);
}

/// A store past the end of a vector would seldom show.
#[test]
fn room_is_reserved_for_the_whole_of_the_last_group() {
    for vectors in Vectors::available() {
        for len in 1..100_usize {
            let (mut places, mut codes) = (vec![0], vec![Code::SKIP]);
            vectors.add_events(&vec![Event::NONE; len], &mut places, &mut codes);
            let room = places.capacity().min(codes.capacity()) - 1;
            assert!(room >= len.next_multiple_of(GROUP), "{vectors:?} on {len}");
        }
    }
}

const CANARY: (Code, Offsets) = (Code(0x5A5A), [0x5A5A_5A5A; 2]);

/// What `keep_items` writes into a room of this size. The slots around it must stay as they are.
fn kept(vectors: Vectors, matches: Matches<'_>, size: usize) -> Vec<(Code, Offsets)> {
    let (before, after) = (size % 4, 32);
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
        for size in expected.len()..expected.len() + 34 {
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
    let others = [1, 0xFF, 0x7FFE, 0x7F00, 0x8000, 0xFFFF].map(Code);
    let codes = mixed(&[&others[..], &[Code::SKIP; 4]].concat(), 100);
    for len in 0..=80 {
        (0..16).for_each(|start| assert_keeps(&codes[start..][..len], &bounds[start..]));
        assert_keeps(&vec![Code::SKIP; len], &bounds);
        assert_keeps(&vec![Code(1); len], &bounds);
    }
    let numbered = (1..).zip(every_mask(true, false));
    let codes = numbered.map(|(at, is_item)| if is_item { Code(at) } else { Code::SKIP });
    assert_keeps(&Vec::from_iter(codes), &bounds);
}

#[test]
fn keep_items_panics_if_they_do_not_fit() {
    for vectors in Vectors::available() {
        for len in [1, 8, 9, 16, 32, 33, 64] {
            let (bounds, codes) = (&[0; 65][..=len], &[Code(1); 64][..len]);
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
            source_len: 0,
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

    let write = |parts: &[Range<u16>], rooms: &mut [Room<'_>]| {
        for (part, room) in parts.iter().zip(rooms).rev() {
            part.clone()
                .for_each(|at| room.push(Code(at), [at.into(); 2]));
        }
    };
    let (mut arrays, mut end) = (Arrays::default(), 0);
    for count in 0..20 {
        let parts = Vec::from_iter(numbers(12).take(count).map(|len| {
            end += len as u16;
            end - len as u16..end
        }));
        let lens = Vec::from_iter(parts.iter().map(Range::len));
        append_in_parts(&mut arrays, &lens, |rooms| write(&parts, rooms));
    }
    for claimed in [2, 4] {
        assert!(panics(|| append_in_parts(
            &mut arrays,
            &[3, claimed],
            |rooms| write(&[0..3, 3..6], rooms)
        )));
    }
    assert_eq!(arrays.codes, Vec::from_iter((0..end).map(Code)));
    assert_eq!(
        arrays.spans,
        Vec::from_iter((0..end).map(|at| [at.into(); 2]))
    );
}

/// A transition, as a plain function gives it.
type Step = (State, Event);

/// A random automaton of five symbols, and the same as a plain function. Zero changes no state.
fn automaton(states: usize) -> (Transitions, impl Fn(State, u8) -> Step) {
    const SYMBOLS: usize = 5;
    let event = |code| {
        Event::of(Code(code as u16))
            .filter(|_| code % 3 == 0)
            .unwrap_or(Event::NONE)
    };
    let steps = (numbers(states).zip(numbers(0x7FF)).enumerate()).map(|(at, (target, code))| {
        match at % SYMBOLS {
            0 => (State::new((at / SYMBOLS) as u16), Event::NONE),
            _ => (State::new(target as u16), event(code)),
        }
    });
    let steps = Vec::from_iter(steps.take(states * SYMBOLS));
    let symbols = core::array::from_fn(|byte| (byte % SYMBOLS) as u8);
    let transitions = Transitions::new(states, &symbols, |index, cells| {
        for (cell, &(target, event)) in cells.iter_mut().zip(&steps[index * SYMBOLS..][..SYMBOLS]) {
            *cell = Cell::new(target, event);
        }
    });
    (transitions, move |state: State, byte| {
        steps[state.index() * SYMBOLS + usize::from(byte) % SYMBOLS]
    })
}

/// Each byte's event, and the state after each leg.
fn walk(
    next: impl Fn(State, u8) -> Step,
    mut state: State,
    bytes: &[u8],
) -> (Vec<Event>, Vec<State>) {
    let (events, states): (_, Vec<_>) = (bytes.iter())
        .map(|&byte| {
            let event;
            (state, event) = next(state, byte);
            (event, state)
        })
        .unzip();
    (
        events,
        Vec::from_iter(states.into_iter().skip(LEG - 1).step_by(LEG)),
    )
}

fn assert_steps<const LEN: usize>(states: u16) {
    let (transitions, next) = automaton(states.into());
    let text = Vec::from_iter(numbers(256).take(LANES * LEN + 32).map(|byte| byte as u8));
    let untouched = (Event::of(Code(1)).unwrap(), State::new(u16::MAX));
    for start in 0..32 {
        let (first, guess) = (State::new(start % states), State::new(states - 1));
        let start = usize::from(start);
        let text = &text[start..][..LANES * LEN];
        let (mut events, mut noted) = (vec![untouched.0; start], vec![]);
        for (lane, bytes) in text.chunks(LEN).enumerate() {
            let walked = walk(&next, if lane == 0 { first } else { guess }, bytes);
            events.extend(walked.0);
            noted.extend(walked.1);
        }
        events.push(untouched.0);
        noted.push(untouched.1);
        let mut found = (
            vec![untouched.0; events.len()],
            vec![untouched.1; noted.len()],
        );
        transitions.step_lanes::<LEN>(
            [text, &[]],
            [first, guess],
            &mut found.0[start..],
            &mut found.1,
        );
        assert_eq!(found, (events, noted));
    }
}

#[test]
fn lanes_step_as_one_state_at_a_time_does() {
    for states in [1, 2, 7, 300, Transitions::MOST as u16] {
        assert_steps::<LEG>(states);
        assert_steps::<{ 9 * LEG }>(states);
    }
}

#[test]
fn stitching_mends_a_lane_and_stops_where_it_was_right() {
    let (mut early, mut never) = (0, 0);
    for states in [2, 7, 300] {
        let (transitions, next) = automaton(states);
        for still in 0..100 {
            let mut text = Vec::from_iter(
                numbers(256)
                    .skip(still)
                    .take(6 * LEG)
                    .map(|byte| byte as u8),
            );
            text[still % 7..still.min(6 * LEG)].fill(0);
            let (right, guess) = (State::new(0), State::new(1));
            let (expected, mut found) = (walk(&next, right, &text), walk(&next, guess, &text));
            let met = (0..6).find(|&leg| expected.1[leg] == found.1[leg]);
            let done = transitions.stitch(right, &text, &mut found.0, &mut found.1);
            assert_eq!(
                (found, done),
                (expected, met.map_or(6, |leg| leg + 1) * LEG)
            );
            *(if met.is_some() {
                &mut early
            } else {
                &mut never
            }) += 1;
        }
    }
    assert!(early > 20 && never > 20, "{early}, {never}");
}

#[test]
fn stitching_keeps_the_events_of_a_state_that_leads_to_itself() {
    let (state, event) = (State::new(0), Event::of(Code(1)).unwrap());
    let symbols = core::array::from_fn(|byte| u8::from(byte == 1));
    let transitions = Transitions::new(2, &symbols, |_, cells| {
        cells[..2].copy_from_slice(&[Event::NONE, event].map(|event| Cell::new(state, event)));
    });
    for at in 0..3 * LEG {
        let (mut text, mut events) = ([0; 3 * LEG], [event; 3 * LEG]);
        text[at] = 1;
        transitions.stitch(state, &text, &mut events, &mut [State::new(1); 3]);
        assert_eq!(events, text.map(|byte| [Event::NONE, event][byte as usize]));
    }
}

#[test]
fn transitions_refuse_what_would_lead_outside_them() {
    let new = |states, target| {
        Transitions::new(states, &[3; 256], |_, cells| {
            cells[3] = Cell::new(State::new(target), Event::NONE)
        })
    };
    assert!(panics(|| drop(new(2, 2))));
    assert!(panics(|| drop(new(0, 0))));
    assert!(panics(|| drop(new(Transitions::MOST + 1, 0))));

    let (transitions, good, bad) = (new(2, 1), State::new(1), State::new(2));
    assert!(panics(|| _ = transitions.stitch(
        bad,
        &[0; LEG],
        &mut [Event::NONE; LEG],
        &mut [good]
    )));
    let lanes_panic = |starts, [text, events, noted]: [usize; 3]| {
        let (text, events, noted) = (
            &vec![0; text],
            &mut vec![Event::NONE; events],
            &mut vec![good; noted],
        );
        panics(|| transitions.step_lanes::<LEG>([text, &[]], starts, events, noted))
    };
    let len = LANES * LEG;
    assert!(!lanes_panic([good, good], [len, len, LANES]));
    assert!(lanes_panic([bad, good], [len, len, LANES]));
    assert!(lanes_panic([good, bad], [len, len, LANES]));
    assert!(lanes_panic([good, good], [len - 1, len, LANES]));
    assert!(lanes_panic([good, good], [len, len - 1, LANES]));
    assert!(lanes_panic([good, good], [len, len, LANES - 1]));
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
    drop(once);
    assert_eq!(alloc::sync::Arc::strong_count(&owners), 1);
}
