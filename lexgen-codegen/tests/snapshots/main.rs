//! The generated code of a few small grammars, so that a change to `plan` or `emit` shows in a diff.
//! Unlike a frozen lexer, a snapshot is meant to change:
//!
//! ```sh
//! LEXGEN_UPDATE_SNAPSHOTS=1 cargo test -p lexgen-codegen --test snapshots
//! ```

#![cfg(feature = "generate")]

use std::path::Path;
use std::{env, fs};

const UPDATE: &str = "LEXGEN_UPDATE_SNAPSHOTS";

/// Compares the output for `NAME.rs` with `NAME.snap`.
fn assert_snapshot(name: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots");
    let grammar = fs::read_to_string(folder.join(name).with_extension("rs")).unwrap();
    let code = lexgen_codegen::generate(&grammar, &Default::default()).unwrap();
    let path = folder.join(name).with_extension("snap");
    if env::var_os(UPDATE).is_some_and(|value| value == "1") {
        fs::write(&path, &code).unwrap();
    }
    let stored = fs::read_to_string(&path).unwrap_or_default();
    let pairs = code.lines().zip(stored.lines());
    let alike = pairs.take_while(|(new, old)| new == old).count();
    assert_eq!(
        code.lines().nth(alike),
        stored.lines().nth(alike),
        "at {}:{}; if the change is meant, run again with {UPDATE}=1 and read the diff",
        path.display(),
        alike + 1
    );
}

#[test]
fn keywords_runs_and_blanks() {
    assert_snapshot("words");
}

#[test]
fn modes_payloads_and_callbacks() {
    assert_snapshot("modes");
}

#[test]
fn contexts_anchors_and_characters_beyond_ascii() {
    assert_snapshot("contexts");
}

#[test]
fn bytes_on_the_table_alone() {
    assert_snapshot("table");
}
