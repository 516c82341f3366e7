//! Seeded random patterns and inputs, over so few symbols that they often match.

use automata_core::{Symbol, Universe};
use fastrand::Rng;

/// What a family of patterns is made of.
pub struct Flavor {
    pub universe: Universe,
    pub atoms: &'static [&'static str],
    pub repeats: &'static [&'static str],
    pub symbols: &'static str,
}

const GREEDY: &[&str] = &["*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"];
const MIXED: &[&str] = &[
    "*", "+", "?", "{0,2}", "{2,}", "*?", "*?", "+?", "??", "{1}?", "{0,2}?", "{1,3}?", "{2,}?",
];

pub const PLAIN: Flavor = Flavor {
    universe: Universe::Chars,
    atoms: &["a", "a", "b", "b", "c", "[ab]", "[^a]", "ab", ""],
    repeats: GREEDY,
    symbols: "aaabbbcd",
};

pub const UNICODE: Flavor = Flavor {
    atoms: &[
        "a",
        "é",
        "𝄞",
        ".",
        "(?s:.)",
        "[^é]",
        r"\p{Greek}",
        "(?i:k)",
        "(?i:σ)",
        "[a-λ]",
        r"\x00",
        r"[\x{D7FF}-\x{E000}]",
        r"\x{10FFFF}",
        "[a&&b]",
    ],
    symbols: "aaéé𝄞λkK\u{212A}σςΣ\n\0\u{D7FF}\u{E000}\u{10FFFF}",
    ..PLAIN
};

pub const ASSERTIONS: Flavor = Flavor {
    atoms: &[
        "a",
        "a",
        "é",
        " ",
        r"\n",
        r"\r",
        "(?s:.)",
        "(?s:.)",
        "[^a]",
        "[aé_]",
        "^",
        "$",
        r"\A",
        r"\z",
        "(?m:^)",
        "(?m:$)",
        "(?Rm:^)",
        "(?Rm:$)",
        "(?R:.)",
        "(?R:$)",
        r"(?-u:\b)",
        r"(?-u:\B)",
        r"(?-u:\b{start})",
        r"(?-u:\b{end})",
        r"(?-u:\b{start-half})",
        r"(?-u:\b{end-half})",
    ],
    symbols: "aa_é \n\n\r\r→",
    ..PLAIN
};

pub const UNICODE_BOUNDARIES: Flavor = Flavor {
    atoms: &[
        "a",
        "é",
        " ",
        "(?s:.)",
        "(?s:.)",
        "[^a]",
        r"\b",
        r"\b",
        r"\B",
        r"\<",
        r"\>",
        r"\b{start-half}",
        r"\b{end-half}",
        r"(?-u:\b)",
        "(?m:$)",
    ],
    symbols: "a7éé \n→\u{301}",
    ..PLAIN
};

/// An input takes a character below U+0100 as that byte or as its UTF-8, at random.
pub const BYTES: Flavor = Flavor {
    universe: Universe::Bytes,
    atoms: &[
        "a",
        "é",
        ".",
        "[^é]",
        "[à-λ]",
        "(?i:k)",
        "(?s-u:.)",
        r"(?-u:\xFF)",
        r"(?-u:\xC3)",
        r"(?-u:[\x80-\xBF])",
        "(?-u:[^a])",
        r"(?-u:\b)",
        "(?m:^)",
        "$",
    ],
    repeats: MIXED,
    symbols: "aakéé\u{C3}\u{A9}\u{FF}λ\u{212A}𝄞\n",
};

pub const LAZY: Flavor = Flavor {
    repeats: MIXED,
    ..PLAIN
};

pub const LAZY_NULLABLE: Flavor = Flavor {
    atoms: &[
        "a", "b", "", "", "a*", "a*?", "b??", "(?:|a)", "(?:a|)", "[a&&b]",
    ],
    symbols: "aab",
    ..LAZY
};

pub const LAZY_ASSERTIONS: Flavor = Flavor {
    repeats: MIXED,
    ..ASSERTIONS
};

impl Flavor {
    pub fn pattern(&self, rng: &mut Rng, depth: u32) -> String {
        let kind = if depth == 0 { 0 } else { rng.u8(..8) };
        let mut parts = || -> Vec<_> {
            (0..rng.u8(2..=3))
                .map(|_| self.pattern(rng, depth - 1))
                .collect()
        };
        match kind {
            0 => (*rng.choice(self.atoms).unwrap()).to_owned(),
            1..=3 => parts().concat(),
            4 => format!("(?:{})", parts().join("|")),
            _ => {
                let inner = self.pattern(rng, depth - 1);
                format!("(?:{inner}){}", rng.choice(self.repeats).unwrap())
            }
        }
    }

    pub fn input(&self, rng: &mut Rng) -> Vec<Symbol> {
        let choices: Vec<char> = self.symbols.chars().collect();
        let mut input = Vec::new();
        for _ in 0..rng.u8(..7) {
            match *rng.choice(&choices).unwrap() {
                c @ ..='\u{FF}' if rng.bool() => input.push(c.into()),
                c => input.extend(self.universe.symbols(&c.to_string())),
            }
        }
        input
    }
}

/// A generator for each seed. `LEXGEN_SEEDS=100` runs a hundred times as many.
pub fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    let factor = std::env::var("LEXGEN_SEEDS").map_or(1, |factor| factor.parse().unwrap());
    (0..count * factor).map(Rng::with_seed)
}
