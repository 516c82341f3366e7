//! The table: the minimal DFA of a whole grammar, which can lex anything. It is the reference for
//! the hot path, and takes over wherever that gives up.
//!
//! [`parts`] says what it holds, and [`encoding`] how that is stored. A [`walker`] steps it over the
//! input, and [`longest_match`] makes a match of those steps, with the help of a [`memory`].

pub mod encoding;
pub mod longest_match;
pub mod memory;
pub mod non_ascii;
pub mod numbers;
pub mod parts;
pub mod walker;
