//! Random grammars give the reference's items, however the input reaches them.

use super::{compiled, interpreted};
use crate::support::case::Case;
use crate::support::chunks::{both_ways, cut, whole};
use crate::support::engine::{Engine, FromBytes, Item, Place};
use crate::support::filling::{Totals, choosing_methods, methods, scanned};
use crate::support::reference::{BYTE_ORDER_MARK, Seen};
use crate::support::sample;
use fastrand::Rng;
use lexgen_runtime::__private::{Event, Interpreted, Interpreter, take_counts};
use lexgen_runtime::{Lexer, Span, StreamErrorKind};
use lexgen_test_grammars::Source;

/// An input, with the items that every way of feeding it has to give.
struct Trial<'t> {
    case: &'t Case,
    name: &'t str,
    engine: &'t dyn Engine,
    input: &'t [u8],
    items: Vec<(Item, Place)>,
}

impl Trial<'_> {
    fn stream_in(&self, chunks: &[&[u8]]) {
        for found in both_ways(self.engine, chunks, self.input.len()) {
            let what = || format!("{} on {chunks:?}, {:?}", self.name, found.error);
            self.case
                .assert_same(&found.items, &self.items, self.input, what);
            assert_eq!(found.error, None);
        }
    }

    /// A stream may stop, but only between items, and where more is left than it has room for.
    fn stream_with_little_room(&self, rng: &mut Rng, seen: &mut Seen) {
        let (chunks, limit) = (cut(self.input, rng), rng.usize(1..60));
        for found in both_ways(self.engine, &chunks, limit) {
            let what = || {
                format!(
                    "{} with a limit of {limit} on {chunks:?}, {:?}",
                    self.name, found.error
                )
            };
            let mut count = self.items.len();
            if let Some(error) = &found.error {
                let offset = error.offset as usize;
                count = count.min(found.items.len());
                let (given, rest) = self.items.split_at(count);
                if error.kind != StreamErrorKind::TooLong
                    || given.last().is_some_and(|(item, _)| item.span.end > offset)
                    || rest
                        .first()
                        .is_some_and(|(item, _)| item.span.start < offset)
                    || self.input.len() - offset <= limit
                {
                    self.case.fail(self.input, &what());
                }
            }
            if self.input.len() > 2 * limit + 8 {
                let key = if found.error.is_some() {
                    "stopped"
                } else {
                    "fitted"
                };
                *seen.entry(key.to_owned()).or_default() += 1;
            }
            self.case
                .assert_same(&found.items, &self.items[..count], self.input, what);
        }
    }

    /// Bad UTF-8 is not the end of the text, so only the first `count` items come.
    fn stream_invalid(&self, count: usize, rng: &mut Rng) {
        let input = [self.input, rng.choice([&b"\xFFa"[..], b"\xC3"]).unwrap()].concat();
        let chunks = cut(&input, rng);
        for found in both_ways(self.engine, &chunks, input.len()) {
            let what = || format!("{} on {chunks:?}", self.name);
            self.case
                .assert_same(&found.items, &self.items[..count], &input, what);
            let error = found.error.map(|error| (error.kind, error.offset as usize));
            assert_eq!(
                error,
                Some((StreamErrorKind::InvalidUtf8, self.input.len()))
            );
        }
    }
}

/// Tries `count` inputs on each case. All that the reference can tell of must come up `least` times.
fn assert_agree(cases: impl Iterator<Item = Case>, count: usize, least: usize) {
    let mut seen = Seen::new();
    take_counts();
    for case in cases {
        let rng = &mut case.rng();
        for input in &Vec::from_iter(sample::inputs(&case.reference, rng.fork(), count)) {
            let (expected, before_end) = case.reference.items(input, &mut seen);
            case.for_each_engine(|name, engine| {
                let found = Vec::from_iter(engine.scanner(input).take(expected.len() + 1));
                case.assert_same(&found, &expected, input, || name.to_owned());
                let items = whole(engine, input);
                let trial = Trial {
                    case: &case,
                    name,
                    engine,
                    input,
                    items,
                };
                trial.stream_in(&cut(input, rng));
                trial.stream_with_little_room(rng, &mut seen);
                if case.grammar.source == Source::Text && rng.u8(..4) == 0 {
                    trial.stream_invalid(before_end, rng);
                }
            });
        }
    }
    let counts = take_counts();
    for event in [Event::LiteralCloser, Event::GeneralCloser] {
        seen.insert(format!("{event:?}"), counts.of(event) as usize);
    }
    println!("{seen:?}");
    let wanted = "LiteralCloser, GeneralCloser, Unclosed, unmatched, end, trivia, newline, opens, closes, \
        indent, dedent, BadIndent, blank line, newline in brackets, first item lexed otherwise, fitted, stopped";
    for what in wanted.split(", ") {
        assert!(seen.get(what) >= Some(&least), "`{what}` is hardly tested");
    }
}

#[test]
fn compiled_lexers_agree_with_the_reference() {
    assert_agree(compiled(), 60, 1);
}

#[test]
fn the_interpreter_agrees_with_the_reference() {
    assert_agree(interpreted(160), 12, 20);
}

#[test]
fn token_arrays_hold_the_scanners_items() {
    let methods = [&methods()[..], &choosing_methods()].concat();
    let mut totals = Totals::default();
    for case in compiled().chain(interpreted(20)) {
        let rng = &mut case.rng();
        case.for_each_engine(|name, engine| {
            for len in [0, 40, 3000] {
                let mut input = Vec::new();
                while input.len() < len {
                    input.extend(sample::input(&case.reference, rng, 8));
                }
                let expected = scanned(engine, &input);
                for _ in 0..3 {
                    let method = *rng.choice(&methods).unwrap();
                    let (found, tally) = engine.arrays(&input, method);
                    case.assert_same(&found, &expected, &input, || {
                        format!("{name} by {method:?}")
                    });
                    totals += tally;
                }
            }
        });
    }
    assert_reached!(
        totals,
        lane_bytes >= 10_000,
        piece_bytes >= 5000,
        scanned_bytes >= 10_000
    );
}

#[test]
fn items_skips_and_dropped_newlines_cover_the_input() {
    fn spans<S: FromBytes + ?Sized>(input: &[u8], interpreter: &Interpreter<'_>) -> Vec<Span> {
        let scanner = Interpreted::<S>::lexer_with_extras(S::from_bytes(input), interpreter);
        scanner.spanned().map(|(_, span)| span).collect()
    }
    for case in interpreted(50) {
        let mut interpreter = Interpreter::read(&case.table);
        interpreter.shows_skips = true;
        for input in sample::inputs(&case.reference, case.rng(), 8) {
            let spans = match case.grammar.source {
                Source::Text => spans::<str>(&input, &interpreter),
                Source::Bytes => spans::<[u8]>(&input, &interpreter),
            };
            let starts = Vec::from_iter(spans.iter().map(|span| span.start).chain([input.len()]));
            let is_mark_skipped = input.starts_with(BYTE_ORDER_MARK) && starts[0] > 0;
            let first = usize::from(is_mark_skipped) * BYTE_ORDER_MARK.len();
            let ends = Vec::from_iter([first].into_iter().chain(spans.iter().map(|span| span.end)));
            case.assert_same(&starts, &ends, &input, || {
                "the starts of the spans".to_owned()
            });
            let mut shown = spans.iter();
            for item in case.reference.items(&input, &mut Seen::new()).0 {
                if !shown.any(|span| *span == item.span) {
                    case.fail(&input, &format!("{item:?} is lost when skips are shown"));
                }
            }
        }
    }
}
