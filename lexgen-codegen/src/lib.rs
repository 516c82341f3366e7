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
mod intern;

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
    pub use crate::plan::{Cause, CostlyRule, WorstCase};

    /// What the `#[derive(Logos)]` of lexgen-logos expands to for this item.
    pub fn derive_logos(input: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
        let item = match syn::parse2(input) {
            Ok(item) => item,
            Err(error) => return error.into_compile_error(),
        };
        match crate::expand(&item, Derive::Logos) {
            Ok(expansion) => [expansion.lexer, expansion.warnings].into_iter().collect(),
            Err((rust, errors)) => crate::emit::stub(*rust, &errors),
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
    let mut output = match expand(&item, Derive::Lexer) {
        Ok(expansion) => expansion.lexer,
        Err((rust, errors)) => match parse::unported(&item) {
            Some((rust, error)) => emit::stub(rust, &[error]),
            None => emit::stub(*rust, &errors),
        },
    };
    if parse::may_have_stray_logos(&item) {
        let (_, rust) = parse::parse(&item, Derive::Lexer, &mut Vec::new());
        output.extend(emit::logos_trap(&rust));
    }
    output
}

struct Expansion {
    lexer: TokenStream,
    /// Items that make the compiler warn. Only `#[derive(Logos)]` has any.
    warnings: TokenStream,
}

/// The whole pipeline.
fn expand(
    item: &syn::DeriveInput,
    derive: Derive,
) -> Result<Expansion, (Box<parse::Rust>, Vec<Diagnostic>)> {
    let mut errors = Vec::new();
    let (grammar, rust) = parse::parse(item, derive, &mut errors);
    let automata = check::check(&grammar, &mut errors);
    let oddities = check::take_oddities(&grammar, &mut errors);
    let Some(automata) = automata.filter(|_| errors.is_empty()) else {
        return Err((Box::new(rust), errors));
    };
    let plan = plan::plan(&grammar, &automata);
    Ok(Expansion {
        warnings: emit::warnings(&rust, &oddities),
        lexer: emit::emit(&grammar, rust, &automata, &plan),
    })
}
