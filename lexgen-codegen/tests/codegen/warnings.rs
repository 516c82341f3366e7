//! What compiles, and is unlikely to be meant.

use lexgen_codegen::DiagnosticKind::{self, LazyEnd, UnusedGroup};
use lexgen_codegen::tools::analyze;

fn warnings(settings: &str, attribute: &str) -> Vec<DiagnosticKind> {
    let source = format!("{settings} enum T {{ #[{attribute}] A }}");
    let analysis = analyze(&source, None).unwrap();
    assert_eq!(analysis.diagnostics, [], "{source}");
    Vec::from_iter(analysis.warnings().iter().map(|warning| warning.kind))
}

#[test]
fn a_lazy_repeat_that_nothing_makes_go_on() {
    let up_to = r#"regex("(?s).+?", followed_by = "X")"#;
    assert_eq!(warnings("", up_to), [LazyEnd]);
    for pattern in [
        "#.*?",
        "a|b{2,5}?",
        "a.+?;?",
        "a(b.*?)?",
        "(?U)a+",
        "a(?&rest)",
    ] {
        let (settings, rule) = (
            r#"#[lexer(subpattern rest = ".*?")]"#,
            format!("regex({pattern:?})"),
        );
        assert_eq!(warnings(settings, &rule), [LazyEnd], "{pattern}");
    }
    for pattern in [
        "[^X]+",
        "(?s).*?END",
        "(?m).+?$",
        "a{2}?",
        "(a+?)+",
        "a.*?(b|c)",
    ] {
        assert_eq!(
            warnings("", &format!("regex({pattern:?})")),
            [],
            "{pattern}"
        );
    }
}

#[test]
fn a_named_group() {
    let digits = r#"#[lexer(subpattern d = "[0-9]")]"#;
    for (settings, attribute) in [
        ("", r##"regex("#(?<n>[0-9]+)")"##),
        ("", r#"regex(b"(?P<a>x)(?P<b>y)")"#),
        ("", r#"token("a", followed_by = "(?<n>b)")"#),
        (digits, r#"regex("(?<n>(?&d))[(?&d)]")"#),
        (r#"#[lexer(subpattern d = "(?<n>a)")]"#, r#"regex("(?&d)")"#),
    ] {
        assert_eq!(warnings(settings, attribute), [UnusedGroup], "{attribute}");
    }
    for attribute in [
        r#"regex("(a)<")"#,
        r#"regex("[(?<n>)]")"#,
        r#"token("(?<n>a)")"#,
    ] {
        assert_eq!(warnings("", attribute), [], "{attribute}");
    }
}
