//! Grammars of comments and strings over a few characters, whose openers are tokens too. Left open,
//! each overshoots, and some are searches and some only look like one.

use crate::model::{Grammar, Rule, Source};
use fastrand::Rng;

const OPENERS: &[&str] = &["<", "<a", "<<", "(?:<aab|a)", "b<", "<+a", "(?:<a|b)"];
const BODIES: &[&str] = &[
    "(?s:.*?)",
    "(?s:.*?)",
    ".*?",
    "[^>]*",
    r"[^>\n]*",
    r"(?:[^>\\]|\\(?s:.))*",
    "(?:[^b]|b[^>])*",
    "(?s:..)*?",
    "[^>]{20}[^>]*",
    "[^>é]*",
];
const CLOSERS: &[&str] = &[">", ">", "b>", "ab>", ">>", r">\b"];

pub fn grammar(rng: &mut Rng) -> Grammar {
    let pick = |rng: &mut Rng, choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let mut rules = Vec::new();
    for _ in 0..rng.u8(1..4) {
        let pattern = [OPENERS, BODIES, CLOSERS]
            .map(|choices| pick(rng, choices))
            .concat();
        rules.push(if rng.u8(..3) == 0 {
            Rule::skip(&pattern)
        } else {
            Rule::regex(&pattern)
        });
    }
    let context = pick(rng, &["[^>]*>", r"[^>\n]*b>", "(?:[^>][^>])*>"]);
    rules.extend(match rng.u8(..8) {
        0 => Some(Rule::regex("a+").followed_by(context)),
        1 => Some(Rule::regex("<<?").not_followed_by(context)),
        _ => None,
    });
    rules.extend([
        Rule::token("ab"),
        Rule::regex(pick(rng, &["[ab]+", "[ab]"])),
    ]);
    rules.extend([Rule::skip(" +"), Rule::regex(r"[<>\\\né]")]);
    Grammar::new(Source::Text, rules)
}
