#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

/// Derives a lexer from the patterns on an enum.
///
#[doc = include_str!("../attributes.md")]
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexgen_codegen::derive(input.into()).into()
}

/// Derives a lexer from the patterns on an enum, as Logos 0.16 reads them. lexgen-logos re-exports it.
///
/// Every option and setting of `#[derive(Lexer)]` can be used too, in `#[logos(..)]` or `#[lexer(..)]`.
#[cfg(feature = "logos")]
#[proc_macro_derive(Logos, attributes(logos, lexer, token, regex, error, extras, end))]
pub fn derive_logos(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexgen_codegen::tools::derive_logos(input.into()).into()
}

/// Says what to write in place of a `#[logos]` that no derive has claimed.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn __logos(
    settings: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    lexgen_codegen::tools::refuse_logos(settings.into(), item.into()).into()
}
