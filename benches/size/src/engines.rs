//! The columns of the table, and where their programs are kept.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use lexgen_bench_support::cargo;

use crate::c_programs::{self, FLEX, RE2C};
use crate::grammars::Grammar;
use crate::rust_programs::{self, Library};
use crate::targets::Target;

#[derive(Clone, Copy)]
pub enum Engine {
    Lexgen,
    Table,
    Logos,
    Re2c,
    Flex,
}

pub const ENGINES: [(Engine, &str); 5] = [
    (Engine::Lexgen, "lexgen"),
    (Engine::Table, "table"),
    (Engine::Logos, "logos"),
    (Engine::Re2c, "re2c"),
    (Engine::Flex, "flex"),
];

impl Engine {
    pub fn name(self) -> &'static str {
        ENGINES[self as usize].1
    }

    /// Fails with what is missing.
    pub fn check_tools(self, target: Target) -> Result<()> {
        let generator = match self {
            Self::Lexgen | Self::Table | Self::Logos => return Ok(()),
            Self::Re2c => RE2C,
            Self::Flex => FLEX,
        };
        ensure!(target == Target::Host, "C is only built for the host");
        generator.versions().map(drop)
    }

    /// Links a program with this engine's lexer.
    pub fn link(self, grammar: Grammar, target: Target) -> Result<PathBuf> {
        let name = format!("{}-{}", grammar.name(), self.name());
        eprintln!("linking {name} for {}", target.name());
        let in_rust =
            |library, source: String| rust_programs::with_lexer(&name, library, &source, target);
        let program = match self {
            Self::Lexgen => in_rust(Library::Lexgen, grammar.source()?),
            Self::Table => in_rust(Library::Lexgen, grammar.source_with_table_backend()?),
            Self::Logos => in_rust(Library::Logos, grammar.source_for_logos()?),
            Self::Re2c => RE2C.with_lexer(&name, grammar),
            Self::Flex => FLEX.with_lexer(&name, grammar),
        };
        keep(&program?, &name, target)
    }

    /// Links the program with no lexer, in this engine's language.
    pub fn link_baseline(self, target: Target) -> Result<PathBuf> {
        match self {
            Self::Lexgen | Self::Table | Self::Logos => {
                keep(&rust_programs::baseline(target)?, "baseline", target)
            }
            Self::Re2c | Self::Flex => keep(&c_programs::baseline()?, "baseline-in-c", target),
        }
    }
}

fn keep(program: &Path, name: &str, target: Target) -> Result<PathBuf> {
    let folder = cargo::scratch(&format!("size/{}", target.name()))?;
    let kept = folder.join(format!("{name}{}", target.suffix()));
    fs::copy(program, &kept)?;
    Ok(kept)
}
