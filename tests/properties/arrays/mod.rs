//! Token arrays hold the items of `spanned()`, by whichever method they are filled.

mod boundaries;
mod callbacks;
mod choice;
mod keywords;
mod modes;
mod random;
mod steps;
mod symbols;
mod threads;

use crate::support::filling::{LANES, Totals, assert_same_items, choosing_methods, fill, methods};
use fastrand::Rng;
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::Method;
use std::fmt::Debug;

/// A written grammar, whose items and extras can be compared.
trait Comparable<'s>:
    Lexer<'s, Error: Clone + PartialEq + Debug, Extras: Default + PartialEq + Debug>
    + Clone
    + PartialEq
    + Debug
{
}

impl<'s, T> Comparable<'s> for T where
    T: Lexer<'s, Error: Clone + PartialEq + Debug, Extras: Default + PartialEq + Debug>
        + Clone
        + PartialEq
        + Debug
{
}

#[track_caller]
fn assert_agrees_by<'s, T: Comparable<'s>>(source: &'s T::Source, methods: &[Method]) -> Totals {
    let (mut scanner, mut expected) = (T::lexer(source), Vec::new());
    while let Some(item) = scanner.next() {
        expected.push((item, scanner.span()));
    }
    let mut totals = Totals::default();
    for &method in methods {
        let (tokens, extras, tally) = fill::<T>(source, Default::default(), method);
        let found = Vec::from_iter(&tokens);
        assert_same_items(&found, &expected, source.as_ref(), || format!("{method:?}"));
        assert_eq!(tokens.len(), expected.len());
        assert!(extras == scanner.extras, "the extras differ by {method:?}");
        totals += tally;
    }
    totals
}

/// By every method.
#[track_caller]
fn assert_agrees<'s, T: Comparable<'s>>(source: &'s T::Source) -> Totals {
    assert_agrees_by::<T>(source, &[&methods()[..], &choosing_methods()].concat())
}

/// The same, and the lanes leave the scanner no more than a token or two of each block.
#[track_caller]
fn assert_lanes_do_it_all<'s, T: Comparable<'s>>(source: &'s T::Source) -> Totals {
    let tally = assert_agrees_by::<T>(source, &[LANES]).0;
    assert_eq!((tally.troubles, tally.wrong_modes, tally.moves), (0, 0, 0));
    assert!(
        tally.scanned_bytes < source.as_ref().len() / 50,
        "{tally:?}"
    );
    assert_agrees::<T>(source)
}

/// Longer than a long block and two short ones.
const LEN: usize = 12_000;

/// The scraps in a random order, up to `len` bytes or a few more.
fn jumble(scraps: &[impl AsRef<str>], len: usize) -> String {
    let (mut text, mut rng) = (String::new(), Rng::with_seed(1));
    while text.len() < len {
        text += rng.choice(scraps).unwrap().as_ref();
    }
    text
}

/// Each of the words, with a space after it.
fn spaced(words: &str) -> Vec<String> {
    Vec::from_iter(words.split_whitespace().map(|word| format!("{word} ")))
}
