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

#[test]
fn several_files_are_all_checked_and_the_worst_sets_the_status() {
    let folder = Folder::with_grammar(TIES);
    folder.write("conflict.rs", CONFLICT);
    let alone = folder.run(&["check", "g.rs"]).stdout;
    assert!(alone.starts_with("2 overlaps"));
    folder.run(&["check", "g.rs", "g.rs"]).exits(0);
    folder
        .run(&["check", "conflict.rs", "g.rs"])
        .exits(1)
        .prints(&["Checking conflict.rs", "1 error", "Checking g.rs", &alone]);
    let ran = folder.run(&[
        "check",
        "g.rs",
        "absent.rs",
        "conflict.rs",
        "--format",
        "json",
    ]);
    let objects = ran.exits(2).warns(&["cannot read absent.rs"]).objects();
    let files = Vec::from_iter(objects.iter().map(|object| object["file"].clone()));
    assert_eq!(files, ["g.rs", "conflict.rs"]);
}

#[test]
fn warnings_leave_the_status_alone() {
    let folder = Folder::with_grammar(
        r##"enum Token {
            #[regex("#(?<n>[0-9]+)")] Ref(u32),
            #[regex("(?s).+?", followed_by = "X")] Text,
        }"##,
    );
    folder
        .run(&["check", "g.rs"])
        .exits(0)
        .warns(&[
            "warning: nothing uses the group `n`",
            "g.rs:2:21",
            "warning: the lazy",
            "one character",
            "[^X]+",
        ])
        .prints(&["no errors, 2 warnings"]);
    let ran = folder.run(&["check", "g.rs", "--format", "json"]);
    let object = ran.exits(0).objects().remove(0);
    assert_eq!((&object["diagnostics"], &ran.stderr[..]), (&json!([]), ""));
    let kinds = [0, 1].map(|index| object["warnings"][index]["kind"].clone());
    assert_eq!(kinds, ["unused_group", "lazy_end"]);
    assert_eq!(folder.run(&["generate", "g.rs"]).exits(0).stderr, "");
}

#[test]
fn thousands_of_keywords_listed_twice() {
    const KEYWORDS: usize = 4_990;
    let variant = |n| format!("#[token(\"k{}\")] V{n},\n", n % KEYWORDS);
    let variants = String::from_iter((0..2 * KEYWORDS).map(variant));
    let ran = Folder::with_grammar(format!("enum T {{\n{variants}}}")).run(&["check", "g.rs"]);
    assert_eq!(ran.status, 1);
    assert_eq!(ran.stderr.matches("error: ").count(), KEYWORDS);
    let first: Vec<_> = ran.stderr.lines().skip(1).take(6).collect();
    assert_eq!(
        first,
        [
            "    --> g.rs:4992:9",
            "     |",
            "   2 | #[token(\"k0\")] V0,",
            "     |         ---- this takes the input",
            "...",
            "4992 | #[token(\"k0\")] V4990,",
        ]
    );
}

#[test]
fn a_report_has_the_true_column_in_a_long_line() {
    let gap = "/* é */".repeat(100);
    let source = format!("enum T {{ {gap}#[token(\"a\")] A, {gap}#[token(\"a\")] B }}");
    Folder::with_grammar(source)
        .run(&["check", "g.rs"])
        .exits(1)
        .warns(&["g.rs:1:1435\n", "^^^"]);
}

#[test]
fn an_example_that_looks_like_another_is_escaped() {
    let source = r#"enum T { #[regex(r"\p{L}")] A, #[token("\u{212A}")] B }"#;
    Folder::with_grammar(source)
        .run(&["check", "g.rs"])
        .warns(&[r#"note: "\u{212a}" is lexed as"#])
        .prints(&[r#""\u{212a}" A"#]);
}

#[test]
fn a_large_worst_case_names_its_rules_and_leaves_the_status_alone() {
    let long = |n| format!("#[regex(\"<{n}[^>]{{1,{n}00}}>\")] Tag{n},\n");
    let variants = String::from_iter((2..9).map(long));
    let folder = Folder::with_grammar(format!("enum T {{ #[token(\"<\")] Less, {variants} }}"));
    let ran = folder.run(&["check", "g.rs"]);
    ran.exits(0).prints(&[
        "803 steps a byte, at most 3212",
        "801 Tag8 \"<8[^>]{1,800}>\" bounded overshoot\n701 Tag7",
        "and 2 more rules",
        "help: let the opener be no token by itself",
        "no errors\n",
    ]);
    assert_eq!(ran.stderr, "");
    let ran = folder.run(&["check", "g.rs", "--format", "json"]);
    let worst = &ran.exits(0).objects()[0]["worst_case"];
    assert_eq!([&worst["steps_a_byte"], &worst["at_most"]], [803, 3212]);
    let last = &worst["rules"][6];
    assert_eq!(
        [&last["token"], &last["cause"]],
        ["Tag2", "bounded_overshoot"]
    );
}

#[test]
fn ordinary_grammars_have_a_small_worst_case_and_no_rule_is_named() {
    let figures = ["json", "c", "javascript", "markup", "python", "rust", "sql"].map(|name| {
        let path = format!("{}/../examples/src/{name}.rs", env!("CARGO_MANIFEST_DIR"));
        let folder = Folder::with_grammar(std::fs::read_to_string(path).unwrap());
        let ran = folder.run(&["check", "g.rs", "--format", "json"]);
        let worst = &ran.exits(0).objects()[0]["worst_case"];
        assert_eq!(worst["rules"], json!([]), "{name}");
        worst["steps_a_byte"].as_u64().unwrap()
    });
    assert_eq!((figures[0], figures.iter().min()), (4, Some(&4)));
}
