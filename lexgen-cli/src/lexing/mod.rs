//! Lexing a file with a grammar that has not been compiled, for `run` and `view`.

mod input;
mod lexer;
pub mod line_ends;
mod payload;
pub mod retrace;
mod totals;

pub use input::{Input, Meter};
pub use lexer::{Item, Kind, Lexer};
pub use totals::Totals;
