//! The pieces that a generated hot path is made of. Each is sound for any argument; that it gives
//! the table's answer is for lexgen-codegen's `plan` to prove.
//!
//! They are forced inline in optimized builds only. Unoptimized, each copy would keep its own stack
//! slots, and a large grammar's frame would outgrow a small thread.

pub mod byte_set;
pub mod run;
pub mod steps;
