//! Tokens that are there only to make an error or a warning, or to make one of the compiler's say more.

use super::runtime_path;
use crate::Diagnostic;
use crate::parse::{OPTIONS, Rust};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// An error spans from the first token of its invocation to the last.
pub fn compile_error(error: &Diagnostic, first: Span, last: Span) -> TokenStream {
    let mut message = Literal::string(&error.to_string());
    message.set_span(last);
    let arguments = quote_spanned!(last=> { #message });
    quote_spanned!(first=> ::core::compile_error! #arguments)
}

/// On stable Rust a macro can warn only by using something deprecated, whose note is the message.
pub fn warnings(rust: &Rust, oddities: &[Diagnostic]) -> TokenStream {
    let warnings = oddities.iter().map(|oddity| {
        let (note, (first, _)) = (oddity.to_string(), rust.spans(oddity.place));
        let used = quote_spanned!(first=> ODD_GRAMMAR);
        quote!(const _: () = { #[deprecated = #note] const ODD_GRAMMAR: () = (); #used };)
    });
    warnings.collect()
}

/// Imports an attribute macro `logos`, which says what to write. If the enum derives `Logos` too,
/// that derive's claim to the name comes first. A glob can be repeated, and yields to other items.
pub fn logos_trap(rust: &Rust) -> TokenStream {
    let runtime = runtime_path(rust);
    quote!(use #runtime::__private::left_over::*;)
}

/// The path of a callback. An option without its value reads as one, and only the compiler knows
/// whether there is such a function. If there is not, it names the macro that the word came through,
/// so that name is the help.
pub fn callback_path(path: &syn::ExprPath) -> TokenStream {
    let word = path.path.get_ident().map(ToString::to_string);
    let help = match word.as_deref() {
        Some(word @ ("push" | "switch")) => {
            format_ident!("to_enter_a_mode_write_{word}_equals_its_name")
        }
        Some(word) if word != "pop" && OPTIONS.contains(&word) => {
            format_ident!("the_option_{word}_needs_a_value")
        }
        _ => return quote!(#path),
    };
    quote!(({ macro_rules! #help { () => { #path } } #help!() }))
}
