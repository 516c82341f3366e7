//! `run` and the derive give the same items.

#[path = "grammars/declared.rs"]
mod declared;
#[path = "grammars/features.rs"]
mod features;

use crate::support::Folder;
use lexgen_runtime::Lexer;
use std::fs;
use std::path::{Path, PathBuf};

/// A variant or else an error, the span, the line and the column.
type Item = (String, u64, u64, u64, u64);

/// The items of the compiled lexer.
macro_rules! derived {
    ($token:ty) => {
        |input: &str| {
            let (mut scanner, mut items) = (<$token>::lexer(input), Vec::new());
            while let Some(item) = scanner.next() {
                let name = match item {
                    Ok(token) => format!("{token:?}").split(['(', ' ']).take(1).collect(),
                    Err(error) => error.kind.to_string(),
                };
                let (span, at) = (scanner.span(), scanner.location());
                items.push((
                    name,
                    span.start as u64,
                    span.end as u64,
                    at.line as u64,
                    at.column as u64,
                ));
            }
            items
        }
    };
}

/// Pieces of many languages, thrown together.
fn jumble(seed: u64) -> String {
    const PIECES: &str = "if|int|def|SELECT|from|true|null|x|größe|ſelect|f(|0|42|300|-40000|1.5e3|1.e|1..2|0x1F|\
        \"s\"|\"\\\"\"|'c'|'|\"|`|${|`a${b}c`|/*|*/|/* c */|//|--|#|<a b=\"c\">|</a>|<!--|-->|&amp;|{|}|[|]|(|)|\
        ,|:|;|.|...|=|<<=|->|+|\\|$|→|😀|\0| | | |\t|\n|\n|\r\n|\r";
    let (mut rng, pieces) = (
        fastrand::Rng::with_seed(seed),
        Vec::from_iter(PIECES.split('|')),
    );
    (0..1_000).map(|_| *rng.choice(&pieces).unwrap()).collect()
}

fn compare(grammar: &Path, derived: fn(&str) -> Vec<Item>) {
    let own_text = fs::read_to_string(grammar).unwrap();
    for input in [own_text, jumble(1), jumble(2), jumble(3)] {
        let ran = Folder::new().pipe(
            &["run", grammar.to_str().unwrap(), "--format", "jsonl"],
            &input,
        );
        assert_eq!(ran.stderr, "");
        let item = |object: &serde_json::Value| {
            let name = object["token"]
                .as_str()
                .or(object["error"].as_str())
                .unwrap();
            let [start, end, line, column] =
                ["start", "end", "line", "column"].map(|key| object[key].as_u64().unwrap());
            (name.to_owned(), start, end, line, column)
        };
        let (found, expected) = (
            Vec::from_iter(ran.objects().iter().map(item)),
            derived(&input),
        );
        assert_eq!(
            found.iter().zip(&expected).find(|(a, b)| a != b),
            None,
            "{grammar:?}"
        );
        assert!(
            found.len() == expected.len() && !found.is_empty(),
            "{grammar:?}"
        );
    }
}

fn in_package(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[test]
fn on_payloads_modes_contexts_and_assertions() {
    compare(
        &in_package("tests/cli/grammars/features.rs"),
        derived!(features::Token),
    );
}

#[test]
fn on_groups_closers_and_roles() {
    compare(
        &in_package("tests/cli/grammars/declared.rs"),
        derived!(declared::Token),
    );
}

#[test]
fn on_every_example_that_needs_no_callback() {
    let mut compared = Vec::new();
    macro_rules! examples {
        ($($name:ident)*) => {$(
            let path = in_package(concat!("../examples/src/", stringify!($name), ".rs"));
            compare(&path, derived!(lexgen_examples::$name::Token));
            compared.push(path);
        )*};
    }
    examples!(c javascript json markup prose python rust sql);
    examples!(dollar_quotes heredocs indentation nested_comments ranges raw_strings semicolons);
    examples!(template_language template_strings);

    for entry in fs::read_dir(in_package("../examples/src")).unwrap() {
        let path = entry.unwrap().path();
        if !compared.contains(&path) {
            let ran = Folder::new().run(&["run", path.to_str().unwrap()]);
            assert!(
                !ran.stderr.is_empty(),
                "{path:?} needs no callback: add it to the list"
            );
        }
    }
}
