#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

mod callback;
mod lexer;
mod logos;
mod open_types;
#[allow(unsafe_code)]
mod same_layout;
pub mod source;
mod spanned;

pub use callback::{Filter, FilterResult, skip};
pub use lexer::Lexer;
#[cfg(feature = "export_derive")]
pub use lexgen_macro::Logos;
pub use logos::Logos;
pub use source::Source;
pub use spanned::SpannedIter;

/// All that lexgen adds, for a crate that does not depend on it by name.
pub use lexgen_runtime;
pub use lexgen_runtime::{Skip, Span};

/// What generated code calls. Not for use by hand. Checked-in code names these items, so what the
/// generator has once emitted must go on compiling.
#[doc(hidden)]
pub mod __private {
    pub use crate::callback::{PayloadReturn, SkipReturn, UnitReturn, call};
    pub use crate::logos::{Derived, default_error};
    pub use crate::open_types::guess;
    pub use crate::same_layout::as_lexer;
}
