//! What a scanner remembers of failed attempts never changes an item.

use crate::support::case::{self, Case};
use crate::support::compiled;
use crate::support::engine::Start;
use fastrand::Rng;
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_test_grammars::Family;

/// Stretches of a few pieces each. Most lack closers and line ends, so that attempts read far.
fn input(rng: &mut Rng) -> String {
    const COMMON: [&str; 9] = [
        "<",
        "<a",
        "<aab",
        "a",
        "b",
        "b<",
        " ",
        "ab ",
        "aaaaaaaaaaaaaaaaaa",
    ];
    const RARE: [&str; 7] = [">", "b>", "ab>", ">>", "\\>", "\n", "é"];
    let mut input = String::new();
    for _ in 0..rng.u8(1..5) {
        let pieces = [(); 3].map(|()| COMMON[rng.usize(..COMMON.len())]);
        input.extend((0..rng.u8(5..40)).map(|_| pieces[rng.usize(..pieces.len())]));
        // An attempt has to read far before it is found to have met another late.
        input += &" ".repeat(if rng.u8(..6) == 0 { 1500 } else { 0 });
        input.extend(RARE.get(rng.usize(..RARE.len() + 2)).copied());
    }
    input
}

#[test]
fn on_unclosed_comments_and_strings_all_agree_with_the_reference() {
    let compiled = compiled::cases_of(Family::Delimited).map(|case| (case, 60));
    let interpreted = case::interpreted(Family::Delimited, 60).map(|case| (case, 8));
    take_counts();
    for (case, count) in compiled.chain(interpreted) {
        let rng = &mut case.rng();
        for _ in 0..count {
            let input = input(rng);
            case.assert_lexes(input.as_bytes(), Start::default(), usize::MAX);
            assert_streams_agree(&case, input.as_bytes(), rng.usize(1..60));
        }
    }
    let counts = take_counts();
    for event in [
        Event::EarlyMeeting,
        Event::LateMeeting,
        Event::KnownContext,
        Event::FailedSearch,
        Event::HotFailedSearch,
    ] {
        println!("{event:?}: {}", counts.of(event));
        assert!(counts.of(event) >= 50, "{event:?} is hardly tested");
    }
}

fn assert_streams_agree(case: &Case, input: &[u8], chunk_len: usize) {
    let chunks = Vec::from_iter(input.chunks(chunk_len));
    case.for_each_engine(|name, engine| {
        let whole = Vec::from_iter(engine.scanner(input));
        let streamed = engine.stream(&chunks, input.len() + 8).items;
        let streamed = Vec::from_iter(streamed.into_iter().map(|(item, _)| item));
        case.assert_same(&streamed, &whole, input, || {
            format!("{name} in chunks of {chunk_len}")
        });
    });
}
