//! A program whose grammar has no groups, closers or roles links none of their code. This one looks at
//! its own symbols, and so must hold no other lexer.

#![cfg(target_os = "linux")]

use lexgen_runtime::{Lexer, Reader, Scanner};
use std::process::Command;

#[derive(Lexer)]
#[lexer(skip " ")]
enum Token {
    #[regex("(?<unused>[a-z]+)", |_| ())]
    Name,
    #[token("+")]
    Plus,
}

#[test]
fn a_plain_grammar_links_no_layer() {
    assert_eq!(Token::lexer("a + b").count(), 3);
    assert!(
        Reader::<Token, _>::new(&b"a"[..])
            .next_token()
            .unwrap()
            .is_some()
    );
    assert!(size_of::<Scanner<'_, Token>>() <= 160);

    let program = std::env::current_exe().unwrap();
    let output = Command::new("nm").arg("--demangle").arg(program).output();
    let symbols = String::from_utf8(output.expect("binutils are installed").stdout).unwrap();
    let of_module = |module| {
        let path = format!("_runtime::{module}::");
        Vec::from_iter(symbols.lines().filter(|line| line.contains(&path)))
    };
    assert!(!cfg!(debug_assertions) || !of_module("core").is_empty());
    for module in ["closers", "groups", "layered", "pause", "program", "roles"] {
        assert_eq!(of_module(module), [""; 0]);
    }
}
