//! What the benchmark commands share, apart from the peers, which take minutes to build.

pub mod cargo;
pub mod corpora;
pub mod files;
pub mod options;
pub mod report;
