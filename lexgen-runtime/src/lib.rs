#![doc = include_str!("../README.md")]
//!
//! | To | See |
//! |---|---|
//! | write a grammar | [the derive](macro@Lexer) |
//! | lex a string or a byte slice | [`Scanner`] |
//! | lex a file or a socket | `Reader`, behind the `std` feature |
//! | lex chunks without `std` | [`Stream`] |

#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

#[cfg(any(feature = "std", test))]
extern crate std;

// What users hold.
mod callback;
mod error;
mod iterators;
mod lexer;
mod location;
mod lookahead;
mod modes;
mod scanner;
mod source;
mod stream;

// How a token is found, and then made.
mod action;
mod driver;
mod hot;
mod openings;
mod own_error;
mod payload;
mod table;

mod atomic;
mod count;
#[cfg(feature = "std")]
mod interpreted;
#[allow(unsafe_code)]
mod unchecked;

// What only lexgen-logos needs.
mod lead_bytes;
mod parts;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use error::{LexError, LexErrorKind};
pub use iterators::{Spanned, Triples};
pub use lexer::Lexer;
#[cfg(feature = "derive")]
pub use lexgen_macro::Lexer;
pub use location::Location;
pub use lookahead::Lookahead;
pub use modes::{MAX_MODE_DEPTH, MainOnly, Mode, Modes};
pub use scanner::{Scanner, Span};
pub use source::Source;
pub use stream::{Lexeme, Step, Stream, StreamError, StreamErrorKind, StreamItem, Streamable};
#[cfg(feature = "std")]
pub use stream::{ReadError, Reader};

/// What generated code and this project's own tools call. Not for use by hand. Checked-in code
/// names these items, so what the generator has once emitted must go on compiling.
#[doc(hidden)]
pub mod __private {
    pub use crate::action::{Action, Flow};
    pub use crate::callback::{IntoError, PayloadReturn, SkipReturn, UnitReturn, call};
    #[cfg(lexgen_count)]
    pub use crate::count::{Counts, Event, take_counts};
    pub use crate::hot::*;
    #[cfg(feature = "std")]
    pub use crate::interpreted::{AnyMode, Interpreted};
    pub use crate::lead_bytes::take_begun_character;
    pub use crate::modes::ModeAction;
    pub use crate::own_error::{DefaultError, FromLexError, Returned};
    pub use crate::parts::{Demand, Layout, Parts, Progress};
    pub use crate::payload::Payload;
    pub use crate::table::{Carried, Table};

    /// Generated code takes all that it relies on from the module of its version: the table's format,
    /// the hashes, the helpers and the hidden members of the traits. A runtime that is too old lacks
    /// the module, and its name is then the one error. Version 1 takes all from the parent.
    pub mod version_2_needs_a_later_lexgen_runtime {
        pub use super::*;
        pub use crate as runtime;
    }

    /// What the derive imports beside an enum that has `#[logos]`.
    pub mod left_over {
        #[cfg(feature = "derive")]
        pub use lexgen_macro::__logos as logos;
    }
}
