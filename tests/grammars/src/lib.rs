//! Seeded random grammars. A build script compiles some, and the tests make the same ones again
//! from their seeds, to know what each compiled lexer should do.

mod captures;
mod delimited;
mod large_script;
mod layered;
mod many_keywords;
mod model;
mod portable;
mod realistic;
mod roles;
mod tiny;

pub use many_keywords::many_keywords;
pub use model::{Closer, Dialect, Grammar, ModeAction, Rule, Source};
pub use roles::{After, Role};

use fastrand::Rng;
use lexgen_codegen::DiagnosticKind;
use lexgen_codegen::tools::{Analysis, analyze};
use std::ops::Range;

/// The variable that moves every test to other seeds.
pub const SEED_VARIABLE: &str = "LEXGEN_TEST_SEED";
/// The variable that multiplies the number of grammars.
pub const SCALE_VARIABLE: &str = "LEXGEN_TEST_SCALE";

/// The seeds for a test that takes `count` grammars in an ordinary run.
pub fn seeds(count: u64) -> Range<u64> {
    let setting = |name| {
        let value = std::env::var(name).ok()?;
        Some(value.parse::<u64>().expect("the variable holds a number"))
    };
    let first = setting(SEED_VARIABLE).unwrap_or(0);
    first..first + count * setting(SCALE_VARIABLE).unwrap_or(1)
}

/// A kind of random grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Shaped like a programming language, which is what the hot path's shortcuts look for.
    Realistic,
    /// Arbitrary patterns over a few characters, so that the rules get in each other's way.
    Tiny,
    /// A tiny one, under hundreds of Chinese keywords.
    LargeScript,
    /// Comments and strings, which overshoot when they are left open.
    Delimited,
    /// A tiny one, with closers, `after` and roles.
    Layered,
    /// So many patterns with groups, each in a mode of its own.
    Captures(u8),
}

impl Family {
    /// The grammar of this seed, without the rules that the derive would refuse.
    pub fn grammar(self, seed: u64) -> (Grammar, Analysis) {
        self.draw(seed, |draft| draft)
    }

    /// The same, cut down to what Logos can say.
    pub fn logos_grammar(self, seed: u64) -> Grammar {
        self.draw(seed, portable::for_logos).0
    }

    fn draw(self, seed: u64, adapt: fn(Grammar) -> Grammar) -> (Grammar, Analysis) {
        let rng = &mut Rng::with_seed(seed);
        loop {
            let draft = match self {
                Self::Realistic => realistic::grammar(seed, rng),
                Self::Delimited => delimited::grammar(rng),
                Self::Layered => layered::grammar(rng),
                Self::Captures(count) => captures::grammar(rng, count),
                Self::Tiny => tiny::grammar(rng),
                Self::LargeScript => large_script::grammar(rng),
            };
            if let Some(sound) = repair(adapt(draft)) {
                return sound;
            }
        }
    }
}

/// Drops the rules that can never win, tie, match nothing or are too large, and those whose
/// closer is refused, unless a mode is left bare or indentation has no newline.
fn repair(mut grammar: Grammar) -> Option<(Grammar, Analysis)> {
    loop {
        let is_used = |mode| grammar.rules.iter().any(|rule| rule.modes.contains(&mode));
        if !(0..grammar.mode_count).all(is_used) || grammar.variant_count() == 0 {
            return None;
        }
        if grammar.added.contains(&Role::Indent) && grammar.with_role(Role::Newline).is_none() {
            return None;
        }
        let (source, analysis) = (grammar.to_string(), grammar.analyze());
        let lines = analysis.diagnostics.iter().map(|diagnostic| {
            use DiagnosticKind::{DeadRule, EmptyMatch, Overlap, TooLarge};
            let is_expected = matches!(diagnostic.kind, DeadRule | EmptyMatch | Overlap | TooLarge);
            let of_closer = ["lazy repeat", "cannot match the empty string", "quadratic"];
            let is_of_closer = of_closer
                .iter()
                .any(|words| diagnostic.message.contains(words));
            assert!(is_expected || is_of_closer, "{diagnostic:?} in\n{source}");
            diagnostic.place.start.line
        });
        let refused = Vec::from_iter(lines);
        if refused.is_empty() {
            return Some((grammar, analysis));
        }
        let mut read = analysis.grammar.rules.iter();
        let count = grammar.rules.len();
        grammar.rules.retain(|_| {
            let rule = read.next().expect("every rule was read");
            !refused.contains(&rule.pattern.place.start.line)
        });
        assert!(grammar.rules.len() < count, "{refused:?} in\n{source}");
        grammar.number_variants();
    }
}

impl Grammar {
    /// What lexgen makes of it.
    pub fn analyze(&self) -> Analysis {
        analyze(&self.to_string(), None).unwrap_or_else(|error| panic!("{error:?} in\n{self}"))
    }
}
