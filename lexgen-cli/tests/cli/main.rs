//! The binary, end to end.

mod support;

mod equiv;
mod explain;
mod graph;
mod shell;
