//! The grammars whose builds are timed.

use std::collections::BTreeSet;

use anyhow::Result;
use lexgen_bench_twins::logos::Twin;
use lexgen_bench_twins::{Grammar, example_path};

use crate::engines::Tool;

#[derive(Clone, Copy)]
pub enum Subject {
    Rust,
    Keywords(usize),
}

/// Uses the lexer, so that its code is compiled and linked.
const MAIN: &str = "
fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let kinds = Token::lexer(&input).flatten().map(|token| token as usize);
    println!(\"{}\", kinds.sum::<usize>());
}
";

impl Subject {
    /// A whole program.
    pub fn source(self, tool: Tool) -> Result<String> {
        let definition = match (self, tool) {
            (Self::Rust, Tool::Logos) => Twin::of_example("rust").definition(),
            (Self::Rust, _) => std::fs::read_to_string(example_path("rust"))?,
            (Self::Keywords(count), Tool::Logos) => {
                Twin::new(Grammar::parse(&keywords(count))?).definition()
            }
            (Self::Keywords(count), _) => keywords(count),
        };
        Ok(definition + MAIN)
    }
}

/// A grammar of seeded random words, of 3 to 12 letters, beside a name and a number.
fn keywords(count: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut words = BTreeSet::new();
    while words.len() < count {
        let length = random.u8(3..=12);
        words.insert((0..length).map(|_| random.lowercase()).collect::<String>());
    }
    let variants = words.iter().enumerate();
    let variants: String = variants
        .map(|(number, word)| format!("    #[token({word:?}, ignore(case))] Keyword{number},\n"))
        .collect();
    format!(
        r#"use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \t\r\n]+")]
enum Token {{
{variants}    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name,
    #[regex("[0-9]+")] Number,
}}
"#
    )
}
