//! Rewrites an example grammar for each engine of the benchmark, so that every grammar is
//! written once and the engines cannot drift apart.
//!
//! It has its own reader for the attributes, of just what the examples use. Sharing lexgen's
//! would rebuild every peer, for minutes, after each change to lexgen. This runs in build
//! scripts, so it panics on what it cannot translate.

mod byte_pattern;
pub mod c;
mod grammar;
pub mod lexgen;
pub mod logos;
mod observe;

use std::path::{Path, PathBuf};

pub use grammar::Grammar;

const ALL: &[&str] = &[
    "c",
    "rust",
    "javascript",
    "python",
    "sql",
    "json",
    "json_values",
    "prose",
    "markup",
];

/// Enough for the benchmark's own tests, and quick to compile.
const SMALL: &[&str] = &["json", "json_values", "markup"];

/// The examples that the calling build script should translate. An unoptimized build can
/// measure nothing, so `cargo test` and `cargo clippy` don't wait for the large ones.
pub fn grammars_to_build() -> &'static [&'static str] {
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        SMALL
    } else {
        ALL
    }
}

/// The examples of these languages declare what no peer can, such as closers and blocks. So the
/// benchmark has its own, in `grammars`, with callbacks that each peer can have too.
const WITH_OWN_GRAMMAR: &[&str] = &["rust", "javascript", "python"];

/// The file of a grammar.
pub fn example_path(name: &str) -> PathBuf {
    let folder = match WITH_OWN_GRAMMAR.contains(&name) {
        true => "grammars",
        false => "../examples/src",
    };
    benches_folder().join(format!("{folder}/{name}.rs"))
}

fn benches_folder() -> &'static Path {
    let twins = Path::new(env!("CARGO_MANIFEST_DIR"));
    twins.parent().expect("this crate is inside `benches`")
}
