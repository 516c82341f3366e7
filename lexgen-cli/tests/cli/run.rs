#[cfg(unix)]
mod progress;

use crate::support::{CONFLICT, Folder, Ran, WORDS};
use serde_json::json;
use std::io::{BufRead, BufReader, Write};

fn run(grammar: &str, options: &[&str], input: impl AsRef<[u8]>) -> Ran {
    Folder::with_grammar(grammar).pipe(&[&["run", "g.rs"], options].concat(), input)
}

#[test]
fn the_table() {
    let ran = run(WORDS, &[], "let größe\n  42");
    let rows = [
        r#"    1:1    Let     "let""#,
        r#"    1:5    Name    "größe""#,
        r#"    2:3    Byte    "42""#,
    ];
    assert_eq!(ran.exits(0).stdout, rows.join("\n") + "\n3 tokens\n");
    assert_eq!(ran.stderr, "");
    assert_eq!(run(WORDS, &[], "").exits(0).stdout, "0 tokens\n");
}

#[test]
fn lines_of_json() {
    assert_eq!(
        run(WORDS, &["--format", "jsonl", "--skips"], "é\n$")
            .exits(1)
            .objects(),
        [
            json!({"token": "Name", "text": "é", "line": 1, "column": 1, "start": 0, "end": 2}),
            json!({"token": null, "text": "\n", "line": 1, "column": 2, "start": 2, "end": 3, "skip": true}),
            json!({"token": null, "text": "$", "line": 2, "column": 1, "start": 3, "end": 4, "error": "no token matches"}),
        ]
    );
}

#[test]
fn a_file_or_standard_input() {
    let folder = Folder::with_grammar(WORDS);
    folder.write("input.txt", "file");
    folder
        .pipe(&["run", "g.rs", "input.txt"], "pipe")
        .exits(0)
        .prints(&["\"file\""]);
    folder
        .pipe(&["run", "g.rs", "-"], "pipe")
        .exits(0)
        .prints(&["\"pipe\""]);
    for unreadable in ["absent.txt", "."] {
        folder
            .run(&["run", "g.rs", unreadable])
            .exits(2)
            .warns(&["cannot read", unreadable]);
    }
}

#[test]
fn an_error_item_is_shown_in_its_line() {
    let expected = "\nerror: no token matches\n --> <stdin>:2:3\n  |\n2 | é $$ b\n  |   ^^\n\n";
    let ran = run(WORDS, &[], "a\né $$ b\nc");
    assert!(ran.exits(1).stdout.contains(expected), "{ran:?}");
    ran.prints(&["3:1 Name", "4 tokens, 2 error items"]);
    run(WORDS, &[], "a 'b\nc\nd").prints(&["through 2 more lines", "1 | a 'b\n| ^^\n"]);
    run(WORDS, &[], "'a\nb' 256").exits(1).prints(&[
        "invalid value",
        "<stdin>:2:4",
        "2 | b' 256\n| ^^^\n",
    ]);
}

#[test]
fn of_a_long_line_only_the_part_around_the_error_is_shown() {
    for stretch in ["éé ".repeat(1_000), "é".repeat(3_000)] {
        let ran = run(WORDS, &[], format!("{stretch}${stretch}"));
        ran.exits(1).prints(&["<stdin>:1:3001", "1 | …"]);
        assert!(ran.stdout.lines().all(|line| line.chars().count() < 150));
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let controls = "\x1B[2J\x07\x08\0\x7F\u{9B}\u{202E}\r";
    let folder = Folder::with_grammar(format!("{WORDS} // {controls}"));
    for options in [&[][..], &["--trace"], &["--format", "jsonl"]] {
        // Without colour, escapes would be stripped on the way out and hide a fault.
        let mut command = folder.command(&[&["run", "g.rs"], options].concat());
        let input = format!("'{controls}' {controls}");
        let ran = crate::support::finish(command.env("CLICOLOR_FORCE", "1"), input.as_bytes());
        assert!(!ran.stdout.contains("\x1B[2J"), "{ran:?}");
        assert!(
            !ran.stdout
                .contains(|c| !"\x1B[2J".contains(c) && controls.contains(c)),
            "{ran:?}"
        );
    }
    let objects = run(WORDS, &["--format", "jsonl"], format!("'{controls}'")).objects();
    assert_eq!(objects[0]["text"], format!("'{controls}'"));
}

#[test]
fn tokens_come_out_before_the_input_ends() {
    let folder = Folder::with_grammar(WORDS);
    let mut child = folder.command(&["run", "g.rs"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut lines = BufReader::new(stdout).lines();
    for word in ["a", "b"] {
        writeln!(stdin, "{word}").unwrap();
        assert!(
            lines
                .next()
                .unwrap()
                .unwrap()
                .ends_with(&format!("\"{word}\""))
        );
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_enum_may_be_in_a_module_and_one_of_several() {
    let grammar = r#"
        mod outer { pub mod inner { #[derive(Lexer)] enum First { #[token("a")] One } } }
        #[derive(Debug)] enum Unrelated { A }
        #[derive(lexgen_runtime::Lexer)] enum Second { #[token("a")] Two }"#;
    run(grammar, &[], "a")
        .exits(2)
        .warns(&["`outer::inner::First` and `Second`", "--enum"]);
    run(grammar, &["--enum", "First"], "a")
        .exits(0)
        .prints(&["One"]);
    run(grammar, &["--enum", "Second"], "a")
        .exits(0)
        .prints(&["Two"]);
    run(grammar, &["--enum", "Third"], "a")
        .exits(2)
        .warns(&["no token enum `Third`"]);
}

#[test]
fn among_bytes_a_payload_of_text_has_to_be_utf8() {
    for (payload, status) in [
        ("&'s str", 1),
        ("Cow<'s, str>", 1),
        ("String", 1),
        ("&'s [u8]", 0),
    ] {
        let grammar =
            format!(r#"#[lexer(utf8 = false)] enum Token<'s> {{ #[regex(b".")] Any({payload}) }}"#);
        run(&grammar, &[], "a").exits(0);
        run(&grammar, &[], b"a\xE9").exits(status);
    }
}

#[test]
fn what_needs_the_compiler_is_named_once() {
    let grammar = r#"enum Token {
        #[token("a", first)] #[token("b", |_| true)] Called,
        #[cfg(unix)] #[token("c")] Optional,
        #[token("d")] Custom(Mine),
        #[token("e")] Plain(String),
    }"#;
    let ran = run(grammar, &[], "abcdeabcde");
    ran.exits(0).prints(&["10 tokens"]);
    ran.warns(&[
        "`cfg`",
        "`Optional`",
        "callbacks",
        "`Called`",
        "payloads",
        "`Custom`",
    ]);
    assert_eq!(
        ["Optional", "Called", "Custom", "Plain"].map(|name| ran.stderr.matches(name).count()),
        [1, 1, 1, 0]
    );
}

#[test]
fn variants_under_cfg_may_never_meet() {
    let grammar =
        r#"enum Token { #[cfg(unix)] #[token("a")] Unix, #[cfg(not(unix))] #[token("a")] Other }"#;
    run(grammar, &[], "a")
        .exits(0)
        .prints(&["Unix"])
        .warns(&["warning: `Other` can never match", "only if"]);
    run(&grammar.replace("#[cfg(unix)]", ""), &[], "a").exits(2);
}

#[test]
fn the_enum_may_be_in_any_body() {
    let token = r#"#[derive(Lexer)] enum Token { #[token("a")] Found }"#;
    for file in [
        format!("impl Parser {{ fn parse() {{ {token} }} }}"),
        format!("fn main() {{ if true {{ let _ = || {{ {token} }}; }} }}"),
        format!("const _: () = {{ {token} }};"),
    ] {
        run(&file, &[], "a").exits(0).prints(&["Found"]);
    }
    let unexpanded = format!("macro_rules! define {{ () => {{ {token} }} }}");
    run(&unexpanded, &[], "a").exits(2).warns(&["no enum"]);
}

#[test]
fn a_conflict_stops_the_run() {
    assert!(
        run(CONFLICT, &[], "let")
            .exits(2)
            .warns(&["error:", "never match"])
            .stdout
            .is_empty()
    );
}

#[test]
fn a_grammar_of_bytes_gets_the_bytes_as_they_are() {
    let grammar = r#"#[lexer(utf8 = false)] enum Token { #[regex(r"(?-u)\xFF[\x80-\xFF]")] Mark }"#;
    run(grammar, &["--trace"], b"\xFF\xFE\x80")
        .exits(1)
        .prints(&[r#"1:1 Mark "\xFF\xFE""#, r#"1:3 error "\x80""#]);
    assert_eq!(
        run(grammar, &["--format", "jsonl"], b"\xFF\xFE").objects()[0]["bytes"],
        json!([0xFF, 0xFE])
    );
}

#[test]
fn a_trace_says_why_a_token_won() {
    run(WORDS, &["--trace"], "let..éé$").exits(1).prints(&[
        "1:1 Let",
        "Let, Name\n\".\" dead\n`Let` ties with `Name`, and is declared first\n",
        "1:4 Dot",
        "\"é\" dead\nfalls back 1 character",
        "1:6 Name",
        "\"éé\"",
        "no rule matches",
    ]);
    let grammar = r#"enum Token {
        #[regex("[a-z]")] Letter,
        #[token("x", priority = 1)] X,
        #[regex("[a-z]+", followed_by = "!")] Shout,
    }"#;
    run(grammar, &["--trace"], "xy").exits(0).prints(&[
        "the end\nthe trailing context of `Shout` rules a match out\nfalls back 1 character",
        "`X` ties with `Letter`, and has the higher priority\n`X` ranks above `Shout`, whether",
    ]);
    let grammar = r#"enum Token { #[token("-")] Minus, #[regex("-+>")] Arrow }"#;
    run(grammar, &["--trace"], "-".repeat(502))
        .exits(0)
        .prints(&[
            "1:1 Minus",
            "not followed further\nfalls back 500 characters or more to",
            "1:3 Minus",
            "the end\nfalls back 499 characters to",
        ]);
    run(WORDS, &["--trace", "--format", "jsonl"], "").exits(2);
}

#[test]
fn the_input_keeps_its_letters_but_for_those_with_a_second_code() {
    Folder::with_grammar(WORDS)
        .pipe(&["run", "g.rs"], "\u{430} \u{212A}")
        .prints(&["Name \"\u{430}\"", r#"Name "\u{212a}""#]);
}

#[test]
fn an_unclosed_mode_says_where_it_was_pushed() {
    let grammar = r#"#[derive(Lexer)] #[lexer(skip r"\s")]
        enum T { #[token("(", push = Main)] Open, #[token(")", pop)] Close }"#;
    Folder::with_grammar(grammar)
        .pipe(&["run", "g.rs"], "(\n  ( ()")
        .exits(1)
        .prints(&["in the mode that was pushed at 2:3"]);
}
