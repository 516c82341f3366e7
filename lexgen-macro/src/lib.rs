//! The derive macro of lexgen. Depend on `lexgen-runtime`, which re-exports it.

#![forbid(unsafe_code)]

/// Derives a lexer from the patterns on an enum.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexgen_codegen::derive(input.into()).into()
}
