//! The table: the minimal DFA of a whole grammar, which can lex anything. It is the reference for
//! the hot path, and takes over wherever that gives up.

mod carried;
mod classes;
mod encoding;
mod format;
mod numbers;
mod resume;
mod scan;

pub use carried::Carried;
pub(crate) use carried::Memory;
pub use format::Table;
pub(crate) use format::{Entry, StateId};
pub(crate) use resume::Resumed;
