//! The documented behaviour, through the derive and the public API alone.

mod attributes;
mod callbacks;
mod context;
mod hygiene;
mod kinds;
mod lookahead;
mod matching;
mod modes;
mod names;
mod rust_side;
mod scanner;
mod support;
mod traits;
