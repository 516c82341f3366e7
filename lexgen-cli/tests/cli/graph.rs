mod svg;

use crate::support::{CONFLICT, Folder, lexgen};

fn edges(picture: &str) -> Vec<&str> {
    picture
        .lines()
        .map(str::trim)
        .filter(|line| line.contains("->"))
        .collect()
}

#[test]
fn the_minimal_dfa_of_a_regex() {
    let ran = lexgen(&["graph", "[a-z_][a-z0-9]*"]);
    let expected = [
        "start0 -> 0",
        r#"0 -> 1 [label="[_a-z]"]"#,
        r#"1 -> 1 [label="[0-9a-z]"]"#,
    ];
    assert_eq!(edges(&ran.exits(0).stdout), expected);
    ran.prints(&["0 [label=\"0\"]", "1 [label=\"1\", peripheries=2"]);
}

#[test]
fn each_stage() {
    for (stage, states, last) in [("nfa", 11, "10"), ("dfa", 5, "E"), ("minimal", 4, "3")] {
        let ran = lexgen(&[
            "graph",
            "(a|b)*abb",
            "--stage",
            stage,
            "--format",
            "mermaid",
        ]);
        assert_eq!(
            ran.exits(0)
                .stdout
                .lines()
                .filter(|line| line.ends_with("))"))
                .count(),
            states
        );
        ran.prints(&[&format!("(((\"{last}\")))")]);
    }
}

#[test]
fn pattern_text_stays_text() {
    let regex = r#""\\&<#`\x1B"#;
    let labels = [
        r#""'\"'""#,
        r#""'\\\\'""#,
        r#""'&amp;'""#,
        r#""'<'""#,
        r#""\\x1B""#,
    ];
    lexgen(&["graph", regex]).exits(0).prints(&labels);
    let labels =
        ["#34;", "#92;#92;", "#38;", "#60;", "#35;", "#96;"].map(|l| format!("|\"#39;{l}#39;\"|"));
    lexgen(&["graph", regex, "--format", "mermaid"]).prints(&labels.each_ref().map(String::as_str));
}

#[test]
fn assertions_are_conditions_on_starts_and_acceptance() {
    lexgen(&["graph", r"(?m:^)a\z"])
        .exits(0)
        .prints(&["(before end)", r"(after start, \\n)"]);
}

#[test]
fn a_grammar_has_an_entry_for_each_mode_and_its_variants_on_accepting_states() {
    let folder = Folder::with_grammar(
        r#"#[lexer(modes(Text))]
        enum Token {
            #[token("<", push = Text)] Open,
            #[regex("[a-z]", mode = Text, followed_by = ">")] Last,
            #[regex("[a-z]", mode = Text)] Letter,
            #[token(">", mode = Text, pop)] Close,
        }"#,
    );
    for stage in ["nfa", "dfa", "minimal"] {
        let ran = folder.run(&["graph", "g.rs", "--stage", stage]);
        ran.exits(0).prints(&[
            r"\nOpen, push Text",
            r#"\nLast, followed by \">\""#,
            r"\nLetter",
        ]);
        ran.prints(&["label=\"Main\"", "label=\"Text\"", "label=\"[a-z]\""]);
    }
    folder
        .run(&["graph", "--regex", "g.rs"])
        .exits(0)
        .prints(&[r"[^\\n]"]);
    folder.run(&["graph", "--bytes", "g.rs"]).exits(2);
}

#[test]
fn a_grammar_with_a_conflict_is_drawn_with_a_warning() {
    let ran = Folder::with_grammar(CONFLICT).run(&["graph", "g.rs"]);
    ran.exits(0)
        .warns(&["warning:", "never match"])
        .prints(&["digraph", "Name"]);
}

#[test]
fn a_grammar_is_not_mistaken_for_a_regex() {
    lexgen(&["graph", "missing.r", "--enum", "Token"])
        .exits(2)
        .warns(&["cannot read missing.r"]);
    if cfg!(unix) {
        Folder::new()
            .pipe(&["graph", "/dev/stdin"], crate::support::WORDS)
            .exits(0)
            .prints(&["Quoted"]);
    }
}
