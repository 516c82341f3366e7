//! Grammars whose tables store most rows as exceptions, and whose hot paths leave most keywords out.

use crate::support::case::{self, Case};
use crate::support::compiled::Lexers;
use crate::support::engine::Start;
use crate::support::sample;
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_test_grammars::Family;

include!(concat!(env!("OUT_DIR"), "/large_alphabets.rs"));

pub fn compiled() -> impl Iterator<Item = Case> {
    (GENERATED.iter()).map(|&(family, seed, lexers)| Case::random(family, seed, lexers()))
}

#[test]
fn they_agree_with_the_reference() {
    take_counts();
    for case in compiled().chain(case::interpreted(Family::LargeScript, 8)) {
        for input in sample::inputs(&case.reference, case.rng(), 40) {
            case.assert_lexes(&input, Start::default(), usize::MAX);
        }
    }
    let counts = take_counts();
    for event in [Event::Exception, Event::ModelRow, Event::AdvanceStep] {
        assert!(counts.of(event) >= 50, "{event:?} is hardly tested");
    }
}
