//! How the commands show groups, closers, `after` and roles.

use crate::support::Folder;
use serde_json::json;

fn folder() -> Folder {
    Folder::with_grammar(include_str!("grammars/declared.rs"))
}

#[test]
fn run_lists_groups_and_the_tokens_of_roles() {
    let ran = folder().pipe(&["run", "g.rs"], " 1.5 7");
    ran.exits(0).prints(&[
        "Indent",
        r#""1.5"  whole: "1"  fraction: "5""#,
        r#"fraction: none"#,
        "Dedent",
        "End",
        "6 tokens",
    ]);
    let objects = folder()
        .pipe(&["run", "g.rs", "--format", "jsonl", "--skips"], "\n7'a'")
        .objects();
    assert_eq!(
        (&objects[0]["skip"], &objects[0]["text"]),
        (&json!(true), &json!("\n"))
    );
    assert_eq!(
        objects[1]["groups"],
        json!({"whole": "7", "fraction": null})
    );
    assert_eq!(objects[2]["groups"], json!({"inside": "a"}));
}

#[test]
fn run_shows_the_new_errors_in_their_lines() {
    let ran = folder().pipe(&["run", "g.rs"], "a\n   b\n  c 300 'd");
    ran.exits(1).prints(&[
        "indentation matches no outer block",
        "never closed",
        "invalid value",
        "3 error items",
    ]);
}

#[test]
fn a_trace_says_what_else_than_the_pattern_counted() {
    let ran = folder().pipe(&["run", "g.rs", "--trace"], "\na/b/ 'c' `d`");
    ran.exits(0).prints(&[
        "a newline is dropped",
        "`Regex` is not active, by its `after` or `not_after`",
        r#"goes on to the closer r"\k<quote>""#,
        "`unmatched` takes all up to where one does",
        "added by the role `end`",
    ]);
    assert!(!ran.stdout.contains("falls back"), "{}", ran.stdout);
}

#[test]
fn check_counts_the_written_rules_and_names_the_token_before() {
    folder()
        .run(&["check", "g.rs"])
        .exits(0)
        .prints(&["13 rules in 2 modes, no errors\n"]);
    let tied = Folder::with_grammar(
        r#"#[derive(Lexer)] enum T { #[token("a")] A, #[token("-", after = A)] B, #[token("-")] C }"#,
    );
    tied.run(&["check", "g.rs"]).prints(&["after `A`"]);
    assert_eq!(
        tied.run(&["check", "g.rs", "--format", "json"]).objects()[0]["overlaps"][0]["before"],
        "after `A`"
    );
}

#[test]
fn an_entry_names_all_tokens_that_share_it() {
    let grammar = r#"#[derive(Lexer)] enum T { #[token("a")] A, #[token("b")] B, #[token("c", not_after = [A, B])] C }"#;
    let ran = Folder::with_grammar(grammar).run(&["graph", "g.rs"]);
    ran.exits(0)
        .prints(&["after any other", "after `A`, `B`\""]);
}

#[test]
fn a_graph_has_an_entry_for_each_token_before() {
    for stage in ["nfa", "dfa", "minimal"] {
        let ran = folder().run(&["graph", "g.rs", "--stage", stage]);
        for piece in [
            "Main, at the start, or after any other",
            "Main, after `Number`",
            "Comment, until",
            "Quoted, unmatched",
            "Newline, newline",
        ] {
            ran.exits(0).prints(&[piece]);
        }
    }
}

#[test]
fn a_trace_names_unmatched_where_its_payload_fails() {
    let folder = Folder::with_grammar(
        r#"#[derive(Lexer)] enum T { #[token("a")] A, #[lexer(unmatched)] Rest(u8) }"#,
    );
    let ran = folder.pipe(&["run", "g.rs", "--trace"], "300a");
    ran.exits(1)
        .prints(&["takes all up to where one does, but then: invalid value"]);
    assert!(!ran.stdout.contains("a rule matches"), "{}", ran.stdout);
}
