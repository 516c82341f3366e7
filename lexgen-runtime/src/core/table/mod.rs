//! The table: the minimal DFA of a grammar, less the keywords that a hash then finds among its
//! words. Together they can lex anything, and take over wherever the hot path gives up.
//!
//! [`parts`] says what it holds, and [`crate::encoding`] how that is stored. A [`walker`] steps it over the
//! input, and [`longest_match`] makes a match of those steps, with the help of a [`memory`].

pub mod longest_match;
pub mod memory;
pub mod numbers;
pub mod parts;
pub mod walker;
