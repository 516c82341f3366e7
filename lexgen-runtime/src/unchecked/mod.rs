//! All of the project's `unsafe`, behind functions that are sound for any argument.

mod buffer;
mod hints;
mod input;
#[cfg(feature = "std")]
mod lend;
mod memo;
mod parked;
mod text;

pub(crate) use buffer::Buffer;
pub(crate) use hints::join_paths;
pub use hints::unlikely;
pub use input::Input;
#[cfg(feature = "std")]
pub(crate) use lend::{Lender, retry};
pub(crate) use memo::Memo;
pub(crate) use parked::Parked;
pub(crate) use text::{is_continuation, not_a_span, text_after, text_between};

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
pub(crate) use vector::{Block, Ranges};
