#![doc = include_str!("../README.md")]
//!
//! ```text
//! parse   Rust tokens -> a plain Grammar, and the Rust that only emit needs
//! check   patterns -> automata, or diagnostics that say what is wrong
//! plan    automata -> the table, and a hot path proved to agree with it
//! emit    the plan -> Rust tokens
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod check;
mod emit;
mod parse;
mod plan;

mod diagnostic;
mod grammar;

#[cfg(feature = "generate")]
mod analysis;
#[cfg(feature = "generate")]
mod generate;
#[cfg(feature = "generate")]
mod grammar_text;
#[cfg(feature = "generate")]
mod output_file;

pub use diagnostic::{Diagnostic, DiagnosticKind, Label, Place, Position};
#[cfg(feature = "generate")]
pub use generate::{GenerateError, GenerateOptions, generate, generate_file};

/// A grammar and its automata, for this project's command line and tests. Not a stable API.
#[doc(hidden)]
pub mod tools {
    #[cfg(feature = "generate")]
    pub use crate::analysis::{Analysis, analyze};
    pub use crate::check::{Automata, Overlap};
    pub use crate::grammar::*;
    #[cfg(feature = "generate")]
    pub use crate::grammar_text::{ByteOrder, Opening, decode, normalize};
    #[cfg(feature = "generate")]
    pub use crate::output_file::{Existing, write as write_output};
    pub use crate::parse::refuse_logos;

    /// What the `#[derive(Logos)]` of lexgen-logos expands to, as [`derive`](crate::derive) has it.
    pub fn derive_logos(input: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
        match syn::parse2(input) {
            Ok(item) => crate::expand(&item, Derive::Logos)
                .unwrap_or_else(|(rust, errors)| crate::emit::stub(&rust, &errors)),
            Err(error) => error.into_compile_error(),
        }
    }
}

use grammar::Derive;
use proc_macro2::TokenStream;

/// What `#[derive(Lexer)]` expands to for this item. Mistakes come back as `compile_error!` calls,
/// beside a stub impl that keeps them from causing more.
pub fn derive(input: TokenStream) -> TokenStream {
    let item = match syn::parse2(input) {
        Ok(item) => item,
        Err(error) => return error.into_compile_error(),
    };
    let mut output = expand(&item, Derive::Lexer).unwrap_or_else(|(rust, errors)| {
        match parse::unported(&item) {
            Some((rust, error)) => emit::stub(&rust, &[error]),
            None => emit::stub(&rust, &errors),
        }
    });
    if parse::may_have_stray_logos(&item) {
        output.extend(emit::logos_trap(
            &parse::parse(&item, Derive::Lexer, &mut Vec::new()).1,
        ));
    }
    output
}

/// The whole pipeline.
fn expand(
    item: &syn::DeriveInput,
    derive: Derive,
) -> Result<TokenStream, (Box<parse::Rust>, Vec<Diagnostic>)> {
    let mut errors = Vec::new();
    let (grammar, rust) = parse::parse(item, derive, &mut errors);
    let automata = check::check(&grammar, &mut errors);
    let (errors, _): (Vec<_>, Vec<_>) = errors.into_iter().partition(Diagnostic::is_error);
    let Some(automata) = automata.filter(|_| errors.is_empty()) else {
        return Err((Box::new(rust), errors));
    };
    let plan = plan::plan(&grammar, &automata);
    Ok(emit::emit(&grammar, rust, &plan))
}
