//! Random grammars.

use super::{Lex, assert_twins};
use crate::support::engine::FromBytes;
use crate::support::reference::Reference;
use crate::support::sample;
use fastrand::Rng;
use lexgen_runtime::Lexer;
use lexgen_test_grammars::Family;
use logos::Logos;

macro_rules! indices {
    ($token:ty) => {
        |input| {
            let items = <$token>::lexer(FromBytes::from_bytes(input)).spanned();
            let index = |token: $token| (token as usize).to_string();
            items
                .map(|(token, span)| (token.map(index).map_err(|()| String::new()), span))
                .collect()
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
    for &(family, seed, twins) in GENERATED {
        let grammar = family.logos_grammar(seed);
        for mut input in sample::inputs(&Reference::new(&grammar), Rng::with_seed(seed), 400) {
            assert_twins(twins, &input, &grammar);
            input.retain(u8::is_ascii);
            tokens += assert_twins(twins, &input, &grammar);
        }
    }
    assert!(tokens > 10_000);
}
