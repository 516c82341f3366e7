//! A grammar gives the same items under Logos and under `compat = logos`.

mod generated;
mod spellings;

use std::ops::Range;

/// A token or an error as text, since the twins are different types, and its span.
type Item = (Result<String, String>, Range<usize>);
type Lex = fn(&[u8]) -> Vec<Item>;

/// Compares the twins, and returns how many tokens they agreed on. The one difference allowed is
/// how far an error reaches into what is not ASCII, so there the first error's start is the last
/// thing compared.
#[track_caller]
fn assert_twins(
    [original, port]: [Lex; 2],
    input: &[u8],
    grammar: &dyn std::fmt::Display,
) -> usize {
    let [expected, found] = [original, port].map(|lex| {
        let mut items = lex(input);
        if let Some(error) = items
            .iter()
            .position(|item| item.0.is_err())
            .filter(|_| !input.is_ascii())
        {
            items.truncate(error + 1);
            items[error].1.end = items[error].1.start;
        }
        items
    });
    if let Some(index) = (0..=found.len()).find(|&index| found.get(index) != expected.get(index)) {
        let (found, expected) = (found.get(index), expected.get(index));
        panic!(
            "lexgen {found:?}\n Logos {expected:?}\non \"{}\" in\n{grammar}",
            input.escape_ascii()
        );
    }
    found.iter().filter(|item| item.0.is_ok()).count()
}
