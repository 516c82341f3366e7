//! What every command owes to the shell around it.

use crate::support::{CONFLICT, Folder, WORDS, finish, lexgen};

#[test]
fn bad_usage() {
    for args in [
        &[][..],
        &["nonsense"],
        &["equiv", "a"],
        &["explain", "--verbose"],
        &["graph", "a", "--stage", "x"],
    ] {
        let ran = lexgen(args);
        assert!(
            ran.exits(2).stdout.is_empty() && !ran.stderr.is_empty(),
            "{args:?}"
        );
    }
    lexgen(&["explain", "--", "--verbose"]).exits(0);
}

#[test]
fn a_regex_that_blows_up_is_refused() {
    let nested = format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000));
    for (regex, reason) in [
        ("[01]*1[01]{24}", "too large"),
        ("(a{1000}){1000}", "too large"),
        (&nested, "nested"),
    ] {
        let folder = Folder::with_grammar(format!(
            "enum Token {{ #[regex(\"[0-9a-z]+!\")] Innocent, #[regex({regex:?})] Guilty }}"
        ));
        for args in [
            &["explain", regex][..],
            &["equiv", "a", regex],
            &["graph", regex],
        ] {
            assert!(folder.run(args).exits(2).warns(&[reason]).stdout.is_empty());
        }
        for command in ["run", "check", "graph", "generate"] {
            assert!(
                folder
                    .run(&[command, "g.rs"])
                    .exits(2)
                    .warns(&["`Guilty`"])
                    .stdout
                    .is_empty()
            );
        }
    }
}

#[test]
fn a_grammar_that_cannot_be_used() {
    for (source, reason) in [
        ("fn main() {}", "g.rs: the file has no enum"),
        ("", "g.rs: the file has no enum"),
        ("enum Token { #[token(\"a\")] A B }", "not valid Rust"),
        ("enum Token { #[token(\"a", "not valid Rust"),
        (r#"enum Token { #[regex("\d+")] A }"#, "need a raw string"),
        ("enum Token { #[regex(\"a(\")] A }", "unclosed group"),
        (
            "enum Token { #[token(\"a\", priorty = 1)] A }",
            "did you mean",
        ),
    ] {
        let folder = Folder::with_grammar(source);
        for command in ["run", "check", "graph", "generate"] {
            assert!(
                folder
                    .run(&[command, "g.rs"])
                    .exits(2)
                    .warns(&[reason])
                    .stdout
                    .is_empty()
            );
            folder
                .run(&[command, "absent.rs"])
                .exits(2)
                .warns(&["cannot read absent.rs"]);
        }
    }
}

#[test]
fn deeply_nested_rust_beside_the_grammar() {
    let (open, close) = ("(".repeat(2000), ")".repeat(2000));
    let folder = Folder::with_grammar(format!("{WORDS} const X: i32 = {open}1{close};"));
    folder
        .run(&["check", "g.rs"])
        .exits(0)
        .prints(&["no errors"]);
}

#[test]
fn colour_is_for_terminals() {
    let is_coloured = |variables: &[&str]| {
        let folder = Folder::new();
        let mut command = folder.command(&["equiv", "a+?", "b"]);
        let ran = finish(command.envs(variables.iter().map(|name| (name, "1"))), b"");
        [ran.stdout, ran.stderr].map(|text| text.contains('\x1B'))
    };
    assert_eq!(is_coloured(&[]), [false; 2]);
    assert_eq!(is_coloured(&["CLICOLOR_FORCE"]), [true; 2]);
    assert_eq!(is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]), [false; 2]);
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let folder = Folder::with_grammar(WORDS);
    folder.write("conflict.rs", CONFLICT);
    folder.write("long.txt", "@".to_owned() + &" word".repeat(20_000));
    for (args, status) in [
        (&["explain", "a"][..], 0),
        (&["run", "g.rs", "long.txt"], 1),
        (&["graph", "a"], 0),
        (&["completions", "bash"], 0),
        (&["equiv", "a", "b"], 1),
        (&["run", "g.rs"], 0),
        (&["run", "g.rs", "--format", "jsonl"], 0),
        (&["check", "g.rs"], 0),
        (&["check", "conflict.rs", "--format", "json"], 1),
        (&["generate", "g.rs"], 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = finish(folder.command(args).stdout(writer), b"let x");
        assert_eq!(ran.exits(status).stderr, "");
    }
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell", "PowerShell"] {
        lexgen(&["completions", shell])
            .exits(0)
            .prints(&["explain", "minimize"]);
    }
}

#[test]
fn the_value_of_an_option_may_have_capitals() {
    let folder = Folder::with_grammar(WORDS);
    for args in [
        &["check", "g.rs", "--format", "JSON"][..],
        &["run", "g.rs", "--format", "JSONL"],
        &["graph", "a", "--stage", "NFA", "--format", "Mermaid"],
        &["explain", "a", "--minimize", "Table"],
    ] {
        folder.run(args).exits(0);
    }
}

#[test]
fn a_file_name_in_place_of_a_regex_is_pointed_out() {
    let folder = Folder::new();
    folder.write("rules.txt", "");
    for (args, status) in [
        (&["explain", "token.rs"][..], 0),
        (&["explain", "rules.txt"], 0),
        (&["equiv", "a", "token.rs"], 1),
        (&["equiv", r"src\token.rs", "a"], 1),
    ] {
        folder
            .run(args)
            .exits(status)
            .warns(&["is read as a regex"]);
    }
    for regex in [r"token\.rs", "a.b", "."] {
        assert_eq!(folder.run(&["explain", regex]).exits(0).stderr, "");
    }
}
