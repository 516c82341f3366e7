//! A grammar whose keywords have more prefixes than the lanes of token arrays have states for.

use crate::model::{Grammar, Rule, Source};
use fastrand::Rng;

pub fn many_keywords() -> Grammar {
    let rng = &mut Rng::with_seed(0);
    let mut rules = Vec::from_iter((0..800).map(|index| {
        let word = String::from_iter((0..rng.u8(5..=10)).map(|_| rng.lowercase()));
        Rule {
            variant: Some(index / 10),
            ..Rule::token(&word)
        }
    }));
    rules.extend([Rule::regex("[a-z]+"), Rule::skip(" +")]);
    Grammar::new(Source::Text, rules)
}
