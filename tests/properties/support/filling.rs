//! The ways to fill token arrays, and what is asked of each.

use super::engine::{Engine, Entry};
use lexgen_runtime::__private::take_counts;
use lexgen_runtime::{Lexer, Span};
use lexgen_tokens::__private::{Method, Tally, Threads, Use, Vectors, refill_by};
use lexgen_tokens::Tokens;
use std::fmt::Debug;
use std::ops::AddAssign;

/// The lanes on every block, on one thread.
pub const LANES: Method = Method {
    lanes: Use::Always,
    ..Method::SERIAL
};

pub const fn in_pieces(len: usize) -> Method {
    Method {
        threads: Threads::Pieces(len),
        ..LANES
    }
}

/// Each set of instructions: on one thread, and in pieces of less than a block, of short blocks, and
/// with a long one. All use the lanes.
pub fn methods() -> Vec<Method> {
    let with_each_set = |method| {
        Vectors::available().map(move |vectors| Method {
            vectors: Some(vectors),
            ..method
        })
    };
    let ways = [LANES, in_pieces(397), in_pieces(2500), in_pieces(9999)];
    ways.into_iter().flat_map(with_each_set).collect()
}

/// Those that may leave some or all of a text to the scanner.
pub fn choosing_methods() -> [Method; 4] {
    let (never, where_they_pay) = (Use::Never, Use::WhereTheyPay);
    [
        Method::SERIAL,
        Method::PARALLEL,
        Method {
            lanes: where_they_pay,
            ..in_pieces(5000)
        },
        Method {
            lanes: never,
            ..in_pieces(5000)
        },
    ]
}

pub fn fill<'s, T: Lexer<'s>>(
    source: &'s T::Source,
    extras: T::Extras,
    method: Method,
) -> (Tokens<'s, T>, T::Extras, Tally) {
    let mut tokens = Tokens::default();
    let (extras, tally) = refill_by(&mut tokens, source, extras, method).unwrap();
    (tokens, extras, tally)
}

/// The sum of some tallies.
#[derive(Default)]
pub struct Totals(pub Tally);

impl AddAssign<Tally> for Totals {
    fn add_assign(&mut self, tally: Tally) {
        macro_rules! add {
            ($($field:ident)*) => { $(self.0.$field += tally.$field;)* };
        }
        add!(lane_bytes piece_bytes stitched_bytes decoded followed_items scanned_bytes);
        add!(specials troubles wrong_modes moves redone_blocks);
    }
}

/// The scanner mends whatever the lanes leave to it, so equal items alone do not show that they work.
macro_rules! assert_reached {
    ($totals:expr, $($field:ident >= $least:expr),+) => {{
        let tally = $totals.0;
        println!("{tally:?}");
        $(assert!(tally.$field >= $least, "`{}` is hardly tested: {tally:?}", stringify!($field));)+
    }};
}

/// Fails at the first difference, and shows the text around it.
#[track_caller]
pub fn assert_same_items<K: PartialEq + Debug>(
    found: &[(K, Span)],
    expected: &[(K, Span)],
    input: &[u8],
    what: impl Fn() -> String,
) {
    if found == expected {
        return;
    }
    let index = (0..).find(|&at| found.get(at) != expected.get(at)).unwrap();
    let (found, expected) = (found.get(index), expected.get(index));
    let offset = expected.or(found).unwrap().1.start;
    let near = offset.saturating_sub(40)..input.len().min(offset + 40);
    panic!(
        "item {index}:\n   found {found:?}\nexpected {expected:?}\nwhere {near:?} of {} is \"{}\"\nby {}",
        input.len(),
        input[near.clone()].escape_ascii(),
        what()
    );
}

pub fn scanned(engine: &dyn Engine, input: &[u8]) -> Vec<Entry> {
    Vec::from_iter(engine.scanner(input).map(|item| (item.kind, item.span)))
}

/// Arrays take the scanner's steps, and a few for each byte. The inputs are long enough for any
/// quadratic term to pass that.
#[track_caller]
pub fn assert_few_more_steps(engine: &dyn Engine, input: &[u8], what: impl Fn() -> String) {
    take_counts();
    let expected = scanned(engine, input);
    let (alone, len) = (take_counts().steps() as usize, input.len());
    for method in [LANES, in_pieces(1500)] {
        let what = || format!("{method:?}, {}", what());
        let (found, tally) = engine.arrays(input, method);
        let (scanner, lanes) = (
            take_counts().steps() as usize,
            tally.lane_bytes + tally.stitched_bytes,
        );
        assert_same_items(&found, &expected, input, what);
        assert!(
            scanner <= 2 * alone + 2 * len && lanes <= 4 * len,
            "{scanner} steps and {tally:?} for {len} bytes that take {alone} steps alone, by {}",
            what()
        );
    }
}
