//! The pieces that a generated hot path is made of. Each is sound for any argument; that it gives
//! the table's answer is for lexgen-codegen's `plan` to prove.
//!
//! They are forced inline in optimized builds only. Unoptimized, each copy would keep its own stack
//! slots, and a large grammar's frame would outgrow a small thread.

mod contexts;
mod keywords;
mod run;
mod steps;
mod wide;

pub use crate::unchecked::Input;
pub use contexts::decide;
pub use keywords::Keywords;
pub use run::{ByteSet, Stop, Test};
pub use steps::{
    byte_after_space, byte_at, byte_before, first_byte_entry, is_lone_space, lone_byte,
    short_token, step_back, stops_at,
};
pub use wide::{wide_char, wide_run};

/// What a hot path needs to know of its scanner.
#[derive(Clone, Copy)]
pub struct Situation {
    /// The index of the current mode.
    pub mode: u8,
    /// Whether an earlier attempt read far and failed. The hot path must not try the same again.
    pub is_carrying: bool,
}

/// The number of a match's action, and where the match ends. Two values come back in registers.
pub type Found = (u32, usize);

/// Added to the action of a match that more input could have changed.
pub const AT_END: u32 = 0x1_0000;

/// Marks the path that calls it as unlikely.
#[cold]
#[inline]
pub fn unlikely() {}
