use crate::support::lexgen;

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
    let labels = [r#""\"""#, r#""\\\\""#, r#""&amp;""#, r#""<""#, r#""\\x1B""#];
    lexgen(&["graph", regex]).exits(0).prints(&labels);
    let labels = [
        "#34;", "#92;#92;", "#38;", "#60;", "#35;", "#96;", "#92;x1B",
    ]
    .map(|l| format!("|\"{l}\"|"));
    lexgen(&["graph", regex, "--format", "mermaid"]).prints(&labels.each_ref().map(String::as_str));
}

#[test]
fn assertions_are_conditions_on_starts_and_acceptance() {
    lexgen(&["graph", r"(?m:^)a\z"])
        .exits(0)
        .prints(&["(before end)", r"(after start, \\n)"]);
}
