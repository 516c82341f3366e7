#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

extern crate alloc;

// What users see.
#[cfg(target_has_atomic = "ptr")]
mod document;
mod error;
mod item_kind;
mod iter;
mod tokens;

// How the arrays are filled: `lanes` finds likely tokens, and `fill` takes those that are right.
mod arrays;
mod fill;
mod lanes;
mod stored;
#[allow(unsafe_code)]
mod unchecked;

#[cfg(target_has_atomic = "ptr")]
pub use document::{Document, DocumentError, Items, Owned, Text};
pub use error::TooLong;
pub use item_kind::ItemKind;
pub use iter::Iter;
pub use tokens::Tokens;

/// What this project's own tests call. Not for use by hand.
#[doc(hidden)]
pub mod __private {
    #[cfg(target_has_atomic = "ptr")]
    pub use crate::document::{Sizes, document_by};
    pub use crate::fill::{Method, Tally, Threads, Use};
    pub use crate::tokens::refill_by;
    pub use crate::unchecked::Vectors;
}
