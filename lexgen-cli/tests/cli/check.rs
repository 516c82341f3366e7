use crate::support::{CONFLICT, Folder, WORDS};
use serde_json::json;

const TIES: &str = r#"enum Token {
    #[token("if")] If,
    #[regex("[a-z]+")] Name,
    #[regex("x+y", priority = 1)] Special,
}"#;

#[test]
fn overlaps_then_sizes() {
    let ran = Folder::with_grammar(TIES).run(&["check", "g.rs"]);
    ran.exits(0).prints(&[
        "2 overlaps",
        "\"if\" If \"if\" Name \"[a-z]+\" order\n",
        "\"xy\" Special \"x+y\" Name \"[a-z]+\" priority\n",
        "NFA 12 states\nDFA 6 states\nminimal DFA 6 states, 6 classes\ntable ",
        "Token: 3 rules in 1 mode, no errors",
    ]);
    assert_eq!(ran.stderr, "");
}

#[test]
fn a_conflict_is_a_finding_shown_at_each_of_its_places() {
    let ran = Folder::with_grammar(CONFLICT).run(&["check", "g.rs"]);
    ran.exits(1)
        .warns(&["error:", "never match", "--> g.rs:", "help:"])
        .prints(&["1 error"]);
    for (line, literal) in [("3 |", "\"[a-zé]+\""), ("4 |", "\"let\"")] {
        let mut lines = ran
            .stderr
            .lines()
            .skip_while(|text| !text.starts_with(line));
        let (source, marks) = (lines.next().unwrap(), lines.next().unwrap());
        let marked = source
            .chars()
            .zip(marks.chars())
            .filter(|(_, mark)| "^-".contains(*mark));
        assert_eq!(marked.map(|(c, _)| c).collect::<String>(), literal);
    }
}

#[test]
fn so_are_a_denied_overlap_and_an_empty_match() {
    let denied = format!("#[lexer(deny_overlap)] {TIES}");
    Folder::with_grammar(denied)
        .run(&["check", "g.rs"])
        .exits(1)
        .warns(&["deny_overlap", "\"if\""]);
    Folder::with_grammar(WORDS.replace("[0-9]+", "[0-9]*"))
        .run(&["check", "g.rs"])
        .exits(1)
        .warns(&["empty"]);
}

#[test]
fn json_for_editors() {
    let check = |grammar: &str, status| {
        let ran = Folder::with_grammar(grammar).run(&["check", "g.rs", "--format", "json"]);
        assert_eq!(ran.exits(status).stderr, "");
        ran.objects().remove(0)
    };
    let clean = check(TIES, 0);
    assert_eq!(clean["diagnostics"], json!([]));
    let overlap = &clean["overlaps"][1];
    assert_eq!(
        [
            &overlap["winner"]["token"],
            &overlap["example"],
            &overlap["decided_by"]
        ],
        ["Special", "xy", "priority"]
    );
    let place = json!({"start": {"line": 3, "column": 13}, "end": {"line": 3, "column": 21}});
    assert_eq!(overlap["loser"]["place"], place);
    assert_eq!(clean["sizes"]["minimal_states"], 6);

    assert_eq!(check(CONFLICT, 1)["diagnostics"][0]["kind"], "dead_rule");
    for (grammar, kind) in [
        (&TIES.replace("x+y", "x(")[..], "pattern"),
        ("enum {", "misuse"),
    ] {
        let broken = check(grammar, 2);
        assert_eq!(
            [&broken["diagnostics"][0]["kind"], &broken["sizes"]],
            [&json!(kind), &json!(null)]
        );
    }
}
