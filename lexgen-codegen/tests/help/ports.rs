//! In a file, the derives beside ours can be seen, and so can Logos's attributes be judged.

use crate::{analysis, only_error};

#[test]
fn logos_attributes_are_refused_where_no_derive_reads_them() {
    let settings = r#"#[logos(subpattern a = "a")] { #[regex("(?&a)")] A }"#;
    assert_eq!(
        only_error(settings).message,
        "`Lexer` does not read `#[logos]`"
    );
    let variant = r#"#[derive(Debug)] { #[token("a")] A, #[error] E }"#;
    assert_eq!(
        only_error(variant).message,
        "`Lexer` has no `#[error]` variant"
    );
}

#[test]
fn they_are_left_to_any_derive_that_might() {
    for other in [
        "derive(Logos)",
        "derive(thiserror::Error)",
        "cfg_attr(test, derive(Logos))",
    ] {
        let grammar = format!(r#"#[{other}] #[logos(skip " ")] {{ #[token("a")] A, #[error] E }}"#);
        assert_eq!(analysis(&grammar).diagnostics, [], "beside {other}");
    }
}
