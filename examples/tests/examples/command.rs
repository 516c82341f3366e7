//! The runnable examples, as a shell sees them.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use crate::cargo;

/// cargo tells a test where binaries are, but not examples, so this asks it.
static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let messages = cargo(&[
        "build",
        "-p",
        "lexgen-examples",
        "--examples",
        "--message-format=json",
    ]);
    let program = messages
        .iter()
        .find_map(|message| message["executable"].as_str());
    PathBuf::from(program.unwrap()).with_file_name("")
});

fn start(example: &str, arguments: &[&str]) -> Child {
    let mut command = Command::new(FOLDER.join(example));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit status, the output and the error output.
fn finish(mut child: Child, input: &[u8]) -> (i32, String, String) {
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn prints_standard_input_with_positions() {
    let output = "1:1\tInt\t\"int\"\n2:2\tIdentifier\t\"é\"\n2:3\tSemicolon\t\";\"\n";
    for arguments in [&[][..], &["-"]] {
        let outcome = finish(start("c", arguments), "\u{FEFF}int\r\n é;".as_bytes());
        assert_eq!(outcome, (0, output.into(), String::new()));
    }
}

#[test]
fn counts_the_tokens_of_a_file() {
    let tokens = crate::tokens::<lexgen_examples::rust::Token>(include_str!("../../src/rust.rs"));
    let outcome = finish(start("rust", &["--count", "src/rust.rs"]), b"");
    assert_eq!(outcome, (0, format!("{}\n", tokens.len()), String::new()));
}

#[test]
fn counts_more_than_is_read_ahead() {
    let input = format!("\"{}\", 12 ", "é".repeat(45)).repeat(50_000);
    let outcome = finish(start("json", &["--count"]), input.as_bytes());
    assert_eq!(outcome, (0, "150000\n".into(), String::new()));
}

#[test]
fn goes_on_after_an_error_item() {
    let output = "1:1\terror: no token matches\t\"?\"\n1:2\tNumber\t\"1\"\n";
    let errors = "error: <stdin>: 1 error item\n";
    assert_eq!(
        finish(start("json", &[]), b"?1"),
        (1, output.into(), errors.into())
    );
}

#[test]
fn what_cannot_be_done_is_one_line() {
    for arguments in [
        &["no-such-file"][..],
        &["src"],
        &["--no-such-option"],
        &["a", "b"],
    ] {
        let (status, output, errors) = finish(start("json", arguments), b"");
        assert_eq!(
            (status, output.as_str(), errors.lines().count()),
            (2, "", 1)
        );
        assert!(errors.contains(arguments[arguments.len() - 1]), "{errors}");
    }
}

#[test]
fn invalid_utf8_comes_after_the_tokens_before_it() {
    let (status, output, errors) = finish(start("json", &[]), b"[ \xFF");
    assert_eq!((status, output.as_str()), (2, "1:1\tOpenBracket\t\"[\"\n"));
    assert!(errors.contains("UTF-8"), "{errors}");
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let mut child = start("json", &[]);
    drop(child.stdout.take());
    assert_eq!(finish(child, b"[1]"), (0, String::new(), String::new()));
}

#[test]
fn the_other_lexers_run() {
    for (example, input, token) in [
        ("dollar_quotes", "$a$ b $a$", "DollarQuoted"),
        ("heredocs", "cat <<A\nb\nA\n", "Heredoc"),
        ("indentation", "a:\n b", "Indent"),
        ("javascript", "a = /b/", "Regex"),
        ("python", "if a:\n b", "Dedent"),
        ("semicolons", "a\n", "Semicolon"),
        ("template_language", "a {{ b }}", "Text"),
        ("nested_comments", "/* /* */ */ a", "Word"),
        ("ranges", "1..2", "Range"),
        ("raw_strings", "r#\"a\"#", "RawString"),
        ("template_strings", "`${a}`", "Interpolation"),
    ] {
        let (status, output, _) = finish(start(example, &[]), input.as_bytes());
        assert!(status == 0 && output.contains(token), "{example}: {output}");
    }
}
