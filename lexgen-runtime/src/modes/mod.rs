//! Modes: the [`stack`] of them, where each was pushed, and a scanner's methods for both.

pub mod openings;
mod scanner;
pub mod stack;
