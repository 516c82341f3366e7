//! The constructions against the textbook, against each other, and against regex-automata.

mod random;
mod support;

mod agreement;
mod alphabet;
mod folding;
mod limits;
mod syntax;
mod textbook;

#[cfg(feature = "toolbox")]
mod toolbox;
