//! What the derive writes, as tokens. A user's `forbid(unsafe_code)` does not see inside a derive.

use lexgen_test_grammars::{Family, seeds};
use proc_macro2::{TokenStream, TokenTree};

fn has_word(tokens: TokenStream, word: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == word,
        TokenTree::Group(group) => has_word(group.stream(), word),
        _ => false,
    })
}

#[test]
fn emitted_code_is_safe_and_the_same_on_every_run() {
    for (family, count) in [(Family::Realistic, 12), (Family::Tiny, 100)] {
        for seed in seeds(count) {
            let source = family.grammar(seed).0.to_string();
            // Each hash map gets keys of its own, so an order that came from one would differ here.
            let [first, second] = [(); 2].map(|()| lexgen_codegen::derive(source.parse().unwrap()));
            assert!(first.to_string() == second.to_string(), "{source}");
            assert!(
                has_word(first.clone(), "impl") && !has_word(first.clone(), "compile_error"),
                "{source}"
            );
            assert!(!has_word(first, "unsafe"), "{source}");
        }
    }
}
