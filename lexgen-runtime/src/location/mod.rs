//! Lines and columns.

pub mod lines;
mod scanner;
