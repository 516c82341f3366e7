//! What is too large is refused, at the rule that causes it.

use lexgen_codegen::DiagnosticKind;
use lexgen_codegen::tools::analyze;

/// The message of the only error, which must be that something is too large.
fn refusal(settings: &str, variants: &str) -> String {
    let source = format!(
        r#"{settings} enum T {{ #[regex("[a-z]+!")] Before, {variants} #[regex("[0-9]+;")] After }}"#
    );
    let errors = analyze(&source, None).unwrap().diagnostics;
    let [error] = &errors[..] else {
        panic!("{} errors", errors.len());
    };
    assert_eq!(error.kind, DiagnosticKind::TooLarge, "{error}");
    error.message.clone()
}

fn refused_pattern(pattern: &str) -> String {
    refusal("", &format!("#[regex({pattern:?})] Guilty,"))
}

#[test]
fn exponential_states() {
    assert_eq!(
        refused_pattern("[01]*1[01]{24}"),
        "`Guilty` makes the automaton too large"
    );
}

#[test]
fn rules_that_are_too_large_together() {
    let variants =
        r#"#[regex("[012]*[12][012]{10}x")] Guilty, #[regex("[012]*[02][012]{8}y")] Lesser,"#;
    assert_eq!(
        refusal("", variants),
        "the automaton is too large, and `Guilty` adds the most to it"
    );
}

#[test]
fn nested_counts() {
    for pattern in [
        "(a{1000}){1000}",
        "((a{4294967295}){4294967295}){4294967295}",
    ] {
        assert_eq!(
            refused_pattern(pattern),
            "the pattern of `Guilty` is too large"
        );
    }
}

#[test]
fn nested_groups() {
    assert_eq!(
        refused_pattern(&format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000))),
        "the pattern of `Guilty` is too large: it nests more than 250 deep"
    );
}

#[test]
fn subpatterns_that_double() {
    let doubling = |n| format!(r#"#[lexer(subpattern s{} = "(?&s{n})(?&s{n})")]"#, n + 1);
    let settings = (0..64).map(doubling).collect::<String>() + r#"#[lexer(subpattern s0 = "a")]"#;
    assert_eq!(
        refusal(&settings, r#"#[regex("(?&s64)")] Innocent,"#),
        "the pattern of the subpattern `s15` is too large"
    );
}

#[test]
fn a_long_chain_of_subpatterns_in_classes() {
    let link = |n| format!(r#"#[lexer(subpattern s{} = "[(?&s{n})(?&s{n})]")]"#, n + 1);
    let settings =
        |len| (1..len).map(link).collect::<String>() + r#"#[lexer(subpattern s1 = "a")]"#;
    assert_eq!(
        refusal(&settings(400), r#"#[regex("(?&s400)")] Innocent,"#),
        "the pattern of the subpattern `s251` is too large: it nests more than 250 deep"
    );
    // Under other flags, the whole chain is written out again.
    let longest = format!(
        r#"{} enum T {{ #[regex("(?i)(?&s250)")] A }}"#,
        settings(250)
    );
    assert_eq!(analyze(&longest, None).unwrap().diagnostics, []);
}

#[test]
fn a_unicode_subpattern_in_many_classes_is_not_too_large() {
    let pattern = "[(?&word)%]".repeat(40);
    let source =
        format!(r#"#[lexer(subpattern word = r"\w")] enum T {{ #[regex("{pattern}")] A }}"#);
    assert_eq!(analyze(&source, None).unwrap().diagnostics, []);
}

#[test]
fn too_many_rules() {
    let variants: String = (0..10_000)
        .map(|n| format!("#[token(\"k{n}\")] K{n},"))
        .collect();
    assert_eq!(
        refusal("", &variants),
        "the grammar is too large: it has more than 10,000 rules"
    );
}

#[test]
fn too_many_modes() {
    let modes: String = (0..256).map(|n| format!("M{n},")).collect();
    let source = format!(r#"#[lexer(modes({modes}))] enum T {{ #[token("a", mode(*))] A }}"#);
    let errors = analyze(&source, None).unwrap().diagnostics;
    assert_eq!(
        Vec::from_iter(errors.iter().map(ToString::to_string)),
        ["a lexer can have at most 256 modes"]
    );
}

#[test]
fn contexts_that_overlap_in_every_combination() {
    // Each rule looks at one digit, so every set of them matches some input.
    let rules = |count: usize| -> String {
        let rule = |n| {
            format!(
                r#"#[regex("<[01]{{{n}}}1[01]{{{}}}", followed_by = ">")] Bit{n},"#,
                count - 1 - n
            )
        };
        (0..count).map(rule).collect()
    };
    assert_eq!(
        refusal("", &rules(13)),
        "the automaton is too large: `Bit12` and other rules with a trailing context overlap in too many ways"
    );
    let largest = analyze(&format!("enum T {{ {} }}", rules(12)), None).unwrap();
    assert_eq!(largest.diagnostics, []);
    assert!(largest.interpreter_table().is_some());
}
