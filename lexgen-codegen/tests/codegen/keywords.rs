//! Keywords that ignore case are looked up by hash, as other keywords are.

use lexgen_codegen::generate;

#[test]
fn keywords_that_ignore_ascii_case_cost_no_code_on_the_hot_path() {
    let hot_path = |keywords: &[&str]| {
        let rule = |word: &&str| format!(r#"#[regex("{word}", ignore(ascii_case))]"#);
        let rules = String::from_iter(keywords.iter().map(rule));
        let source = format!(
            r#"#[derive(Lexer)] enum T {{ #[token("ask", ignore(ascii_case))] {rules} Key, #[regex(r"\w+")] Name }}"#
        );
        let code = generate(&source, &Default::default()).unwrap();
        let (_, from_hot_path) = code.split_once("fn __lexgen_main").unwrap();
        from_hot_path.split_once("impl").unwrap().0.to_owned()
    };
    let few = hot_path(&[]);
    assert!(few.contains("'__keyword"), "no look-up in {few}");
    let many = hot_path(&["sink", "keys?", "kiss|lock", "select"]);
    assert_eq!(many.lines().count(), few.lines().count());
}
