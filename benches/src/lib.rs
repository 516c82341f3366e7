//! The parts of the two benchmark commands. `README.md` beside this crate describes the method.

pub mod build_time;
pub mod chart;
pub mod engines;
pub mod pipe;
pub mod quadratic;
pub mod speed;
pub mod workloads;

pub use lexgen_bench_support::{cargo, corpora, options, report};
