//! The grammars that are weighed, as source for each engine.

use std::fs;

use anyhow::{Result, ensure};
use lexgen_bench_twins::logos::Twin;
use lexgen_bench_twins::{self as twins, example_path};

/// An example, as it is or changed.
#[derive(Clone, Copy, PartialEq)]
pub enum Grammar {
    Example(&'static str),
    CWithAsciiNames,
    /// The grammar's two callbacks are its own code, and link `format!` and `str::find`.
    RustWithoutCallbacks,
}

/// Each grammar with its name, in the order of the rows.
pub const GRAMMARS: [(Grammar, &str); 7] = [
    (Grammar::Example("json"), "json"),
    (Grammar::CWithAsciiNames, "c-ascii"),
    (Grammar::RustWithoutCallbacks, "rust-rules"),
    (Grammar::Example("rust"), "rust"),
    (Grammar::Example("c"), "c"),
    (Grammar::Example("sql"), "sql"),
    (Grammar::Example("prose"), "prose"),
];

impl Grammar {
    pub fn name(self) -> &'static str {
        match self {
            Self::Example(name) => name,
            Self::CWithAsciiNames => "c-ascii",
            Self::RustWithoutCallbacks => "rust-rules",
        }
    }

    /// The file with the derive.
    pub fn source(self) -> Result<String> {
        match self {
            Self::Example(name) => Ok(fs::read_to_string(example_path(name))?),
            Self::CWithAsciiNames => {
                let source = Self::Example("c").source()?;
                let source = replace(&source, r"\p{XID_Start}", "a-zA-Z")?;
                replace(&source, r"\p{XID_Continue}", "a-zA-Z0-9_")
            }
            Self::RustWithoutCallbacks => {
                let source = Self::Example("rust").source()?;
                let source = replace(&source, ", rest_of_raw_string)]", ")]")?;
                replace(&source, ", rest_of_block_comment)]", ")]")
            }
        }
    }

    pub fn source_with_table_backend(self) -> Result<String> {
        let with_setting = "#[lexer(backend = table)]\npub enum Token";
        replace(&self.source()?, "pub enum Token", with_setting)
    }

    pub fn source_for_logos(self) -> Result<String> {
        let twin = match self {
            Self::Example(name) => Twin::of_example(name),
            Self::CWithAsciiNames => Twin::new(self.rules()?),
            Self::RustWithoutCallbacks => Twin::with_additions(self.rules()?, "rust"),
        };
        Ok(twin.definition())
    }

    pub fn rules(self) -> Result<twins::Grammar> {
        Ok(twins::Grammar::parse(&self.source()?)?)
    }
}

fn replace(source: &str, old: &str, new: &str) -> Result<String> {
    ensure!(source.contains(old), "the example has no `{old}`");
    Ok(source.replace(old, new))
}
