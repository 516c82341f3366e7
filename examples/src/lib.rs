//! Example lexers, one to a file.
//!
//! `cargo run --example c -- FILE` prints a file's tokens, and so do `javascript`, `json`,
//! `python`, `rust` and the small lexers.
//! `lexgen run examples/src/sql.rs FILE` does it for any of them, without their callbacks.

// Real languages.
pub mod c;
pub mod javascript;
pub mod json;
pub mod json_values;
pub mod markup;
pub mod prose;
pub mod python;
pub mod rust;
pub mod sql;

// Small lexers that each solve one well-known problem.
pub mod dollar_quotes;
pub mod heredocs;
pub mod indentation;
pub mod nested_comments;
pub mod ranges;
pub mod raw_strings;
pub mod semicolons;
pub mod template_language;
pub mod template_strings;

pub mod command;
mod read_ahead;
