//! The algorithms of the feature `toolbox`.

mod by_hand;
mod constructions;
mod languages;
mod worked;

use crate::support;
use automata_core::toolbox::Language;
use automata_core::{Nfa, Regex, Syntax, Universe};

fn written(text: &str) -> Regex {
    Regex::as_written(text, &Syntax::default()).unwrap()
}

fn thompson(text: &str) -> Nfa {
    support::nfa_of(&[written(text).into()], Universe::Chars).unwrap()
}

fn language(text: &str) -> Language {
    Language::new(&written(text), Universe::Chars).unwrap()
}

/// Every string of the symbols up to a length, shortest first and then in their order.
fn strings(symbols: &str, longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut index = 0;
    while all[index].chars().count() < longest {
        let stem = all[index].clone();
        all.extend(symbols.chars().map(|symbol| format!("{stem}{symbol}")));
        index += 1;
    }
    all
}
