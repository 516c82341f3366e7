//! The documented behaviour, through the derive and the public API alone.

mod after;
mod attributes;
mod callbacks;
mod closers;
mod context;
mod groups;
mod hygiene;
mod kinds;
mod lookahead;
mod matching;
mod modes;
mod names;
mod roles;
mod rust_side;
mod scanner;
mod support;
mod traits;
