//! The generated code of a few small grammars, and the plan of one, so that a change to `plan` or
//! `emit` shows in a diff. Unlike a frozen lexer, a snapshot is meant to change:
//!
//! ```sh
//! LEXGEN_UPDATE_SNAPSHOTS=1 cargo test -p lexgen-codegen --test snapshots
//! ```

#![cfg(feature = "generate")]

use std::path::{Path, PathBuf};
use std::{env, fs};

const UPDATE: &str = "LEXGEN_UPDATE_SNAPSHOTS";

fn path_of(file: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/snapshots")
        .join(file)
}

fn grammar(name: &str) -> String {
    fs::read_to_string(path_of(&format!("{name}.rs"))).unwrap()
}

/// Compares the output for `NAME.rs` with `NAME.snap`.
fn assert_snapshot(name: &str) {
    let code = lexgen_codegen::generate(&grammar(name), &Default::default()).unwrap();
    assert_stored(&format!("{name}.snap"), &code);
}

fn assert_stored(file: &str, text: &str) {
    let path = path_of(file);
    if env::var_os(UPDATE).is_some_and(|value| value == "1") {
        fs::write(&path, text).unwrap();
    }
    let stored = fs::read_to_string(&path).unwrap_or_default();
    let pairs = text.lines().zip(stored.lines());
    let alike = pairs.take_while(|(new, old)| new == old).count();
    assert_eq!(
        text.lines().nth(alike),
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

#[test]
fn groups_closers_and_roles() {
    assert_snapshot("parts");
}

#[test]
fn a_plan_is_printed() {
    let analysis = lexgen_codegen::tools::analyze(&grammar("words"), None).unwrap();
    assert_stored("words.plan.snap", &analysis.printed_plan().unwrap());
}
