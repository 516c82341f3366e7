//! Closers, `after` and the roles.

mod edges;
mod moves;
mod payloads;
mod random;
mod room;
mod steps;
mod written;

use crate::support::case::{self, Case};
use crate::support::compiled::Lexers;
use lexgen_test_grammars::Family;

include!(concat!(env!("OUT_DIR"), "/layered.rs"));

fn compiled() -> impl Iterator<Item = Case> {
    GENERATED
        .iter()
        .map(|&(family, seed, lexers)| Case::random(family, seed, lexers()))
}

fn interpreted(count: u64) -> impl Iterator<Item = Case> {
    case::interpreted(Family::Layered, count)
}
