//! The pieces that a generated hot path is made of. Each is sound for any argument; that it gives
//! the table's answer is for lexgen-codegen's `plan` to prove.

mod keywords;
mod run;
mod steps;

pub use keywords::Keywords;
pub use run::{ByteSet, Test};
pub use steps::{byte_at, short_token, step_back, step_over_space, wide_char};
