//! Published crates that use Logos: which they are, and copies of them with a lexer of choice.
//!
//! Their code is fetched through Cargo into `target/`, and is never part of this repository.

mod crates;
mod fetch;
mod manifest;
mod results;

pub use crates::{CRATES, Edit, Package, Published};
pub use fetch::{fetch, workspace_root};
pub use manifest::{Engine, prepare, prepare_tests};
pub use results::{Comparison, Results};
