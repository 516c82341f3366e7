//! The library on its own: what it reports and what it writes, without a compiler.

mod dead_rules;
#[cfg(feature = "generate")]
mod generate;
mod limits;
mod noise;
