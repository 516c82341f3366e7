//! However an input is cut, a stream gives the items, spans and locations of the whole.

use crate::support::case::{self, Case};
use crate::support::chunks::{OVERHEAD, both_ways, cut, whole};
use crate::support::engine::Engine;
use crate::support::sample;
use fastrand::Rng;
use lexgen_runtime::{LexErrorKind, StreamErrorKind};
use lexgen_test_grammars::Source;

fn for_each_input(count: usize, mut check: impl FnMut(&Case, &str, &dyn Engine, &[u8], &mut Rng)) {
    for case in case::compiled_and_interpreted(200) {
        let rng = &mut case.rng();
        case.for_each_engine(|name, engine| {
            for input in sample::inputs(&case.reference, rng.fork(), count) {
                check(&case, name, engine, &input, rng);
            }
        });
    }
}

#[test]
fn every_way_of_cutting_a_short_input_gives_the_whole() {
    const MOST_BYTES: usize = 7;
    for_each_input(3, |case, name, engine, _, rng| {
        let input = sample::unit(&case.reference, rng);
        let expected = whole(engine, &input);
        for cuts in 0..1_u32 << (input.len().min(MOST_BYTES) - 1) {
            let mut index = 0;
            let chunks = Vec::from_iter(input.split_inclusive(|_| {
                index += 1;
                cuts >> (index - 1) & 1 == 1
            }));
            for found in both_ways(engine, &chunks, input.len()) {
                case.assert_same(&found.items, &expected, &input, || {
                    format!("{name} on {chunks:?}")
                });
                assert_eq!(found.error, None);
            }
        }
    });
}

#[test]
fn random_cuts_of_a_long_input_give_the_whole() {
    for_each_input(16, |case, name, engine, input, rng| {
        let (expected, chunks) = (whole(engine, input), cut(input, rng));
        for found in both_ways(engine, &chunks, input.len()) {
            case.assert_same(&found.items, &expected, input, || {
                format!("{name} on {chunks:?}")
            });
            assert_eq!(found.error, None);
        }
    });
}

#[test]
fn a_tiny_buffer_gives_the_whole_or_stops_at_the_first_attempt_that_does_not_fit() {
    let (mut fitted, mut stopped) = (0, 0);
    for_each_input(16, |case, name, engine, input, rng| {
        let (expected, chunks, limit) = (whole(engine, input), cut(input, rng), rng.usize(1..40));
        for found in both_ways(engine, &chunks, limit) {
            let what = || {
                format!(
                    "{name} with a limit of {limit} on {chunks:?}, {:?}",
                    found.error
                )
            };
            let mut count = expected.len();
            if let Some(error) = &found.error {
                let offset = error.offset as usize;
                assert_eq!(error.kind, StreamErrorKind::TooLong);
                count = expected.partition_point(|(item, _)| item.span.end <= offset);
                let splits_an_item = expected
                    .get(count)
                    .is_some_and(|(item, _)| item.span.start < offset);
                if splits_an_item || input.len() - offset <= limit {
                    case.fail(input, &what());
                }
                stopped += 1;
            } else {
                fitted += usize::from(input.len() > limit + OVERHEAD);
            }
            case.assert_same(&found.items, &expected[..count], input, what);
        }
    });
    assert!(
        fitted > 500 && stopped > 500,
        "{fitted} fitted, and {stopped} stopped"
    );
}

#[test]
fn invalid_text_is_an_error_after_the_items_before_it() {
    let endings: [&[u8]; 5] = [
        b"\xFFa",
        b"\x80",
        b"\xC3",
        b"\xF0\x9F\x98",
        b"\xED\xA0\x80 a",
    ];
    for_each_input(4, |case, name, engine, valid, rng| {
        if case.grammar.source == Source::Bytes {
            return;
        }
        let mut expected = whole(engine, valid);
        expected.retain(|(item, _)| item.kind != Err(LexErrorKind::UnclosedMode));
        let input = [valid, rng.choice(endings).unwrap()].concat();
        let chunks = cut(&input, rng);
        for found in both_ways(engine, &chunks, input.len()) {
            case.assert_same(&found.items, &expected, &input, || {
                format!("{name} on {chunks:?}")
            });
            let error = found.error.map(|error| (error.kind, error.offset));
            assert_eq!(
                error,
                Some((StreamErrorKind::InvalidUtf8, valid.len() as u64))
            );
        }
    });
}
