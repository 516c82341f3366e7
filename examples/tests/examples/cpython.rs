//! The Python example against CPython's `tokenize`, on the standard library that comes with it.

use std::env;
use std::process::Command;

use lexgen_examples::python::Token;
use lexgen_runtime::Lexer;

use crate::reference::{Classified, for_each_file};
use crate::{shown, shown_streamed};

/// Files that `tokenize` cannot decode: CPython's tests of just that.
const REFUSED: &[&str] = &["bad_coding.py", "bad_coding2.py", "badsyntax_pep3120.py"];

/// The one file with other tokens, and where they part. `tokenize` takes `\w+` for a name, and so
/// not a variation selector. Python's compiler goes by `XID_Continue`, as the example does.
const DIFFERENT: (&str, &str) = ("test/test_unicode_identifiers.py", r#"NAME "x\u{e0100}""#);

fn by_example(source: &str) -> Vec<Classified<'static>> {
    let classify = |(item, span): (_, std::ops::Range<usize>)| {
        let kind = match item {
            Ok(Token::Integer | Token::Float | Token::Imaginary) => "NUMBER",
            Ok(Token::String) => "STRING",
            Ok(Token::Comment) => "COMMENT",
            Ok(Token::Newline) => "NEWLINE",
            Ok(Token::Indent) => "INDENT",
            Ok(Token::Dedent) => "DEDENT",
            Ok(Token::End) => "ENDMARKER",
            Ok(Token::Name) => "NAME",
            Ok(_keyword) if source.as_bytes()[span.start].is_ascii_alphabetic() => "NAME",
            Ok(_) => "OP",
            Err(_) => "ERRORTOKEN",
        };
        (kind, span)
    };
    Token::lexer(source).spanned().map(classify).collect()
}

/// The arguments are those of `cpython_tokens.py`.
fn assert_agree(pattern: &str, rewrite: &str) {
    let mut python = Command::new(env::var_os("PYTHON").unwrap_or("python3".into()));
    python.args(["tests/examples/cpython_tokens.py", pattern, rewrite]);
    let (mut files, mut tokens, mut different) = (0, 0, 0);
    let refused = for_each_file(&mut python, |file| {
        match file.difference(&by_example(file.source)) {
            None => (files, tokens) = (files + 1, tokens + file.tokens.len()),
            Some(found) if file.name == DIFFERENT.0 && found.starts_with(DIFFERENT.1) => {
                different += 1
            }
            Some(found) => panic!("{}, {rewrite}: {found}", file.name),
        }
    });
    for (name, reason) in &refused {
        let is_known = REFUSED.iter().any(|known| name.ends_with(known));
        assert!(is_known, "{name}, {rewrite}: {reason}");
    }
    println!(
        "Python, {rewrite}: {files} files and {tokens} tokens agree; \
         files with the known difference: {different}; refused by tokenize: {}",
        refused.len()
    );
    assert!(files >= 100, "only {files} files were found");
}

#[test]
#[ignore = "needs Python 3.11"]
fn agrees_with_tokenize_on_the_standard_library() {
    assert_agree("**/*.py", "unchanged");
}

/// On the top folder alone, since `tokenize` is slow.
#[test]
#[ignore = "needs Python 3.11"]
fn agrees_with_tokenize_on_other_line_ends_and_tabs() {
    for rewrite in ["CRLF", "tabs", "no last newline"] {
        assert_agree("*.py", rewrite);
    }
}

#[test]
fn only_statements_have_a_layout() {
    let source = "if a:\n\n # b\n\tc([\n{\n}\n]\n)\n        d\\\ne";
    let expected = "If:if Name:a Colon:: Newline:\n Comment:# b Indent: Name:c OpenParen:( OpenBracket:[ OpenBrace:{ \
        CloseBrace:} CloseBracket:] CloseParen:) Newline:\n Name:d Name:e Newline: Dedent: End:";
    assert_eq!(shown::<Token>(source), expected);
    assert_eq!(shown_streamed::<Token>(source), expected);
}
