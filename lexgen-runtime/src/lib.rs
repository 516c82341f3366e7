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

// From text to tokens.
mod core;

// What only some grammars and programs use.
mod arrays;
mod callbacks;
mod carried;
mod closers;
mod contexts;
mod documents;
mod groups;
mod host;
#[cfg(feature = "std")]
mod interpreted;
mod iterators;
mod kind;
mod layer;
mod layered;
mod location;
mod logos;
mod lookahead;
mod modes;
mod non_ascii;
mod pause;
mod program;
mod roles;
mod stream;

// How generated code stores a table, and what older code calls.
mod encoding;
mod version_1;

// What they all stand on.
mod atomic;
mod count;
#[allow(unsafe_code)]
mod unchecked;

pub use callbacks::returns::{Filter, FilterResult, Skip, skip};
pub use core::error::{LexError, LexErrorKind};
pub use core::lexer::{Lexer, Scanner};
pub use core::scanner::Span;
pub use core::source::Source;
pub use iterators::{Spanned, Triples};
pub use kind::HasKind;
#[cfg(feature = "derive")]
pub use lexgen_macro::Lexer;
pub use location::lines::Location;
pub use lookahead::Lookahead;
pub use modes::stack::{MAX_MODE_DEPTH, MainOnly, Mode, Modes};
pub use roles::MAX_INDENT_DEPTH;
pub use stream::{Lexeme, Step, Stream, StreamError, StreamErrorKind, StreamItem, Streamable};
#[cfg(feature = "std")]
pub use stream::{ReadError, Reader};

/// What generated code and this project's own tools call. Not for use by hand. Checked-in code
/// names these items, so what the generator has once emitted must go on compiling.
#[doc(hidden)]
pub mod __private {
    pub use crate::arrays::{Does, Facts};
    pub use crate::callbacks::own_error::{DefaultError, FromLexError, Returned};
    pub use crate::callbacks::payload::{Field, Payload};
    pub use crate::callbacks::returns::{IntoError, PayloadReturn, SkipReturn, UnitReturn, call};
    pub use crate::closers::{General, Literal, Simulated, close};
    pub use crate::contexts::decide_contexts;
    pub use crate::core::action::{AT_END, Action, Flow, Found};
    pub use crate::core::hot::byte_set::{Run, Test};
    pub use crate::core::hot::{run::Stop, steps::*};
    pub use crate::core::keywords::Keywords;
    pub use crate::core::lexer::{HotPath, HotPathState};
    pub use crate::core::source::Window;
    pub use crate::core::table::memory::{Carried, NothingCarried};
    pub use crate::core::table::parts::{Table, Uses};
    #[cfg(lexgen_count)]
    pub use crate::count::{Counts, Event, take_counts};
    pub use crate::documents::Borrowing;
    pub use crate::groups::{
        NO_MARK, after_one_pass, group, invalid_field, lexeme, note_field, optional_group,
        room_for_groups, simulate_groups,
    };
    #[cfg(feature = "std")]
    pub use crate::interpreted::{AnyMode, Interpreted, Interpreter};
    pub use crate::layered::Layered;
    pub use crate::logos::lead_bytes::take_begun_character;
    pub use crate::logos::parts::{Demand, Layout, Parts, Progress};
    pub use crate::modes::stack::ModeAction;
    pub use crate::non_ascii::steps::*;
    pub use crate::program::Program;
    pub use crate::roles::Returns;
    pub use crate::roles::table::Roles;
    pub use crate::unchecked::{Input, unlikely};
    pub use crate::version_1::*;

    /// Generated code takes all that it relies on from the module of its version: the table's format,
    /// the hashes, the helpers and the hidden members of the traits. A runtime that is too old lacks
    /// the module, and its name is then the one error. Version 1 takes all from the parent.
    pub mod version_2_needs_a_later_lexgen_runtime {
        pub use super::*;
        pub use crate as runtime;
    }

    /// What the documents of lexgen-tokens call.
    pub mod documents {
        pub use crate::documents::*;
    }

    /// What its arrays call.
    pub mod arrays {
        pub use crate::arrays::*;
    }

    /// What the derive imports beside an enum that has `#[logos]`.
    pub mod left_over {
        #[cfg(feature = "derive")]
        pub use lexgen_macro::__logos as logos;
    }
}
