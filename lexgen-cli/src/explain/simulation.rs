//! The NFA and the DFA on a sample, side by side.

use super::page::{Page, nfa_set, nowhere};
use crate::notation::letters;
use crate::terminal::{BAD, GOOD, paint};
use automata_core::{Dfa, Nfa};
use std::io;

pub fn simulation(page: &mut Page<'_>, nfa: &Nfa, dfa: &Dfa, sample: &str) -> io::Result<()> {
    let (limit, universe) = (page.limit, page.universe);
    let input = universe.symbols(sample);
    page.section(format!("Simulation on {}", universe.quote_input(&input)))?;
    // The NFA is slow, so it runs only as far as is shown.
    let (sets, states) = (
        nfa.trace(&input[..input.len().min(limit)]),
        dfa.trace(&input),
    );
    let row = |step: usize| {
        vec![
            input[..step]
                .last()
                .map_or(String::new(), |&symbol| universe.quote_input(&[symbol])),
            nfa_set(sets.get(step).map_or(&[], Vec::as_slice), limit),
            states.get(step).copied().map_or(nowhere(), letters),
        ]
    };
    page.table(
        ["after", "NFA", "DFA"],
        (0..=states.len().min(input.len())).map(row),
    )?;
    page.line(match states.get(input.len()) {
        _ if !dfa.matches(sample).is_empty() => paint(GOOD, "accepted"),
        Some(&last) => format!(
            "{}: {} does not accept",
            paint(BAD, "rejected"),
            letters(last)
        ),
        None => format!(
            "{}: no transition on symbol {}",
            paint(BAD, "rejected"),
            states.len()
        ),
    })
}
