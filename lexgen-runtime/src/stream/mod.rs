//! Lexing input that arrives in pieces.
//!
//! A stream runs the ordinary scanner, hot path and all, on the bytes that it has buffered. The
//! scanner knows that they may go on, and stops short of any token that more input could change.

mod chunks;
mod error;
pub mod item;
mod modes;
#[cfg(feature = "std")]
mod reader;
mod resume;

pub use chunks::{Step, Stream};
pub use error::{StreamError, StreamErrorKind};
pub use item::{Lexeme, StreamItem, Streamable};
#[cfg(feature = "std")]
pub use reader::{ReadError, Reader};
