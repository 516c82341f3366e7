//! All of this crate's `unsafe`, behind functions that are safe whatever they are given.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx512;
mod backend;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little"
))]
mod neon;
#[cfg(target_has_atomic = "ptr")]
mod once;
mod portable;
mod room;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(test)]
mod tests;
mod transitions;
mod vectors;

#[cfg(target_has_atomic = "ptr")]
pub use once::Once;
#[cfg(feature = "rayon")]
pub use room::append_in_parts;
pub use room::{Room, append};
pub use transitions::{Cell, Event, LANES, LEG, State, Transitions};
pub use vectors::{Matches, Vectors};

use crate::arrays::Code;
use crate::item_kind::ItemKind;

#[inline(always)]
pub fn as_kinds<T>(codes: &[Code]) -> &[ItemKind<T>] {
    // SAFETY: `ItemKind` is transparent over `Code`.
    unsafe { core::slice::from_raw_parts(codes.as_ptr().cast(), codes.len()) }
}
