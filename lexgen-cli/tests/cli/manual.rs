//! The manual's examples print what it says they do.

#[path = "grammars/manual.rs"]
mod grammar;

use crate::support::{Folder, finish};
use lexgen_runtime::Lexer;

const MANUAL: &str = include_str!("../../../docs/cli.md");
const TUTORIAL: &str = include_str!("../../../docs/tutorial.md");
const GRAMMAR: &str = include_str!("grammars/manual.rs");

fn blocks(page: &'static str, language: &str) -> impl Iterator<Item = &'static str> {
    page.split("```")
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

#[test]
fn the_grammar_is_the_one_compiled_here() {
    assert_eq!(Vec::from_iter(blocks(MANUAL, "rust")), [GRAMMAR]);
    assert_eq!(grammar::Token::lexer("if x 1.5").flatten().count(), 3);
}

/// A line `…` in the manual stands for any lines.
#[test]
fn each_command_prints_what_follows_it() {
    let folder = Folder::new();
    folder.write("token.rs", GRAMMAR);
    std::fs::create_dir(folder.path("src")).unwrap();
    folder.write("src/main.rs", blocks(TUTORIAL, "rust").next().unwrap());
    let consoles = blocks(MANUAL, "console").chain(blocks(TUTORIAL, "console"));
    let examples = Vec::from_iter(consoles.flat_map(|block| block[2..].split("\n$ ")));
    assert!(examples.len() > 4);
    for example in examples {
        let (script, expected) = example.split_once('\n').unwrap();
        let script = format!("lexgen() {{ \"$0\" \"$@\"; }}; {script}");
        let mut shell = folder.program("sh", &["-c", &script, env!("CARGO_BIN_EXE_lexgen")]);
        finish(&mut shell, b"").prints(&Vec::from_iter(expected.split("…\n")));
    }
}
