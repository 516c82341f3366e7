//! A tiny grammar under hundreds of Chinese keywords, so that most rows of its table are exceptions
//! to others, and its classes outnumber a byte.

use crate::model::{Grammar, Rule, Source};
use fastrand::Rng;
use std::collections::BTreeSet;

pub fn grammar(rng: &mut Rng) -> Grammar {
    let small = loop {
        let small = crate::tiny::grammar(rng);
        if small.source == Source::Text {
            break small;
        }
    };
    let character = |rng: &mut Rng| match rng.u8(..20) {
        0 => rng.char('𠀀'..='𠀟'),
        _ => rng.char('一'..='俿'),
    };
    let words = (0..200).map(|_| String::from_iter((0..rng.u8(1..4)).map(|_| character(rng))));
    let words = Vec::from_iter(BTreeSet::from_iter(words));
    let mut rules = Vec::from_iter(words.iter().map(|word| Rule::token(word)));
    let some = words[..30].join("|");
    let others = [
        Rule::regex(r"\p{Han}{1,3}"),
        Rule::regex(&format!(r"(?s)\p{{Han}}.*?(?:{some})!")),
        Rule::regex(r"\p{Han}+!").followed_by(&format!(r"\w*(?:{some})")),
        Rule::regex(r"\b\p{Han}+\b"),
        Rule::regex(r"\w+"),
    ];
    rules.extend(others.into_iter().filter(|_| rng.bool()));
    rules.extend(small.rules);
    Grammar::new(Source::Text, rules)
}
