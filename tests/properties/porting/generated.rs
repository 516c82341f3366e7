//! Random grammars.

use super::{Item, Lex, assert_twins};
use crate::support::engine::FromBytes;
use crate::support::filling::{Totals, assert_same_items, fill, methods};
use crate::support::reference::Reference;
use crate::support::sample;
use crate::support::scraps::Scraps;
use fastrand::Rng;
use lexgen_runtime::Lexer;
use lexgen_test_grammars::Family;
use lexgen_tokens::__private::{Method, Tally};
use logos::Logos;

type Fill = fn(&[u8], Method) -> (Vec<Item>, Tally);

macro_rules! listed {
    ($items:expr) => {
        $items
            .map(|(token, span)| {
                let index = token.map(|token| (token as usize).to_string());
                (index.map_err(|()| String::new()), span)
            })
            .collect()
    };
}

macro_rules! indices {
    ($token:ty) => {
        |input| listed!(<$token>::lexer(FromBytes::from_bytes(input)).spanned())
    };
}

macro_rules! arrays {
    ($token:ty) => {
        |input, method| {
            let (tokens, (), tally) = fill::<$token>(FromBytes::from_bytes(input), (), method);
            (listed!(tokens.iter()), tally)
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/ported.rs"));

#[test]
fn random_grammars_port() {
    assert!(
        GENERATED.len() >= 25,
        "Logos accepts only {} grammars",
        GENERATED.len()
    );
    let mut tokens = 0;
    for &(family, seed, twins, _) in GENERATED {
        let grammar = family.logos_grammar(seed);
        for mut input in sample::inputs(&Reference::new(&grammar), Rng::with_seed(seed), 400) {
            assert_twins(twins, &input, &grammar);
            input.retain(u8::is_ascii);
            tokens += assert_twins(twins, &input, &grammar);
        }
    }
    assert!(tokens > 10_000);
}

#[test]
fn ports_fill_arrays_with_the_same_items() {
    let mut totals = Totals::default();
    for &(family, seed, [_, port], arrays) in GENERATED {
        let (grammar, rng) = (family.logos_grammar(seed), &mut Rng::with_seed(seed));
        let input = Scraps::new(&Reference::new(&grammar), rng).text(rng, 11_000);
        let expected = port(&input);
        for method in rng.choose_multiple(methods(), 3) {
            let (found, tally) = arrays(&input, method);
            assert_same_items(&found, &expected, &input, || {
                format!("{method:?} in\n{grammar}")
            });
            totals += tally;
        }
    }
    assert_reached!(
        totals,
        followed_items >= 50_000,
        troubles >= 1000,
        decoded >= 1000
    );
}
