//! Published crates that use Logos: which they are, and copies of them with a lexer of choice.
//!
//! Their code is fetched through Cargo into `target/`, and is never part of this repository.

mod crates;
mod fetch;
mod manifest;

pub use crates::{CRATES, Package, Published};
pub use fetch::{fetch, workspace_root};
pub use manifest::{Engine, prepare};
