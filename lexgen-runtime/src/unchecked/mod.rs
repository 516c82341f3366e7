//! All of the project's `unsafe`, behind functions that are sound for any argument.

mod buffer;
#[cfg(feature = "std")]
mod lend;

pub use buffer::Buffer;
#[cfg(feature = "std")]
pub(crate) use lend::{Lend, retry};

#[cfg(all(not(lexgen_portable), target_feature = "sse2"))]
#[path = "sse2.rs"]
mod vector;

#[cfg(all(
    not(lexgen_portable),
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little"
))]
#[path = "neon.rs"]
mod vector;

#[cfg(all(
    not(lexgen_portable),
    any(
        target_feature = "sse2",
        all(
            target_arch = "aarch64",
            target_feature = "neon",
            target_endian = "little"
        )
    )
))]
pub(crate) use vector::Block;
