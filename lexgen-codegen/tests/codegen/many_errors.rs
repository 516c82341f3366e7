//! Grammars with thousands of mistakes.

use lexgen_codegen::Diagnostic;
use lexgen_codegen::tools::analyze;

fn errors(settings: &str, attributes: impl Iterator<Item = String>) -> Vec<Diagnostic> {
    let variants = attributes
        .enumerate()
        .map(|(n, attribute)| format!("#[{attribute}] V{n},\n"));
    let source = format!("{settings} enum T {{ {} }}", String::from_iter(variants));
    analyze(&source, None).unwrap().diagnostics
}

#[test]
fn one_keyword_many_times_is_one_error() {
    let errors = errors("", (0..5_000).map(|_| "token(\"a\")".to_owned()));
    assert_eq!((errors.len(), errors[0].labels.len()), (1, 4_999));
    assert!(
        errors[0]
            .to_string()
            .contains("they all match the same input")
    );
}

#[test]
fn each_missing_declaration_is_one_error_whose_size_is_its_own() {
    let longest = |count: usize| {
        let declared = (0..count).map(|n| format!("#[lexer(subpattern declared_{n} = \"a\")]"));
        let rules = (0..2 * count).map(|n| format!("regex(\"(?&x{})\")", n % count));
        let errors = errors(&String::from_iter(declared), rules);
        assert_eq!(errors.len(), count);
        assert!(errors.iter().all(|error| error.labels.len() == 1));
        errors.iter().map(|error| error.to_string().len()).max()
    };
    assert_eq!(longest(300), longest(450));
}
