use crate::support::{Folder, WORDS};

const LOGOS: &str = r#"#[derive(Debug, logos::Logos)]
#[logos(skip " ")]
enum Old {
    #[regex("[a-z]+")]
    Word,
    #[token("if")]
    If,
    #[regex("<.*?>")]
    #[end]
    Tag,
    #[token("_", logos::skip)]
    Gap,
}
"#;

#[test]
fn run_gives_the_tokens_of_logos() {
    let ran = Folder::with_grammar(LOGOS).pipe(&["run", "g.rs", "-"], "if_<a> <b>");
    ran.exits(0).prints(&["If", "Tag", "<a> <b>"]);
    assert!(!ran.stdout.contains("Gap"));
}

#[test]
fn check_warns_as_the_derive_does() {
    let check = |source: &str| Folder::with_grammar(source).run(&["check", "g.rs"]);
    (check(LOGOS).exits(0)).warns(&[
        "the lazy repeat in `Tag` runs greedily",
        "does nothing here",
    ]);
    assert_eq!(
        check(&format!("#[allow(deprecated)] {LOGOS}"))
            .exits(0)
            .stderr,
        ""
    );
}

#[test]
fn generate_leaves_none_of_its_attributes() {
    let ran = Folder::with_grammar(LOGOS).run(&["generate", "g.rs"]);
    ran.exits(0).prints(&[
        "#[derive(Debug)]\nenum Old {\n    Word,\n    If,\n    Tag,\n    Gap,\n}",
        "::logos::",
    ]);
}

#[test]
fn beside_a_lexer_enum_it_is_taken_by_name_only() {
    let folder = Folder::with_grammar(format!("{LOGOS}{WORDS}"));
    let generated = |args: &[&str]| folder.run(args).exits(0).stdout.contains("enum Old");
    assert!(!generated(&["generate", "g.rs"]));
    assert!(generated(&["generate", "g.rs", "--enum", "Old"]));
}
