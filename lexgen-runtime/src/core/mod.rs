//! All that a plain grammar needs to get from text to tokens. It reads in this order:
//!
//! 1. [`source`], [`error`] and [`action`]: what goes in, and what a match comes to.
//! 2. [`table`]: the automaton as data, and longest match on it. With [`keywords`] it can lex anything.
//! 3. [`hot`]: the pieces of the generated code that finds most matches sooner.
//! 4. [`state`] and [`lexer`]: what a scanner holds, and what a grammar provides.
//! 5. [`driver`]: `next`, which joins them. [`scanner`] has the methods around it.

pub mod action;
pub mod error;
pub mod source;

pub mod hot;
pub mod keywords;
pub mod table;

pub mod driver;
pub mod lexer;
pub mod scanner;
pub mod state;
