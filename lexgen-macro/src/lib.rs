#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

/// Derives a lexer from the patterns on an enum.
///
#[doc = include_str!("../attributes.md")]
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexgen_codegen::derive(input.into()).into()
}
