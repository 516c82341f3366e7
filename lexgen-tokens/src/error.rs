//! The one way in which filling arrays can fail.

use core::fmt;

/// The source has 4 GiB or more, so its offsets do not fit the arrays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong {
    len: usize,
}

impl TooLong {
    pub(crate) fn check(len: usize) -> Result<(), Self> {
        u32::try_from(len).map(drop).map_err(|_| Self { len })
    }
}

impl fmt::Display for TooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the source has {} bytes, and token arrays take less than 4 GiB: \
             lex it as a stream, with `lexgen_runtime::Reader`",
            self.len
        )
    }
}

impl core::error::Error for TooLong {}

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use super::TooLong;
    use alloc::string::ToString;

    #[test]
    fn the_limit_is_4_gib() {
        assert_eq!(TooLong::check((1 << 32) - 1), Ok(()));
        let message = TooLong::check(1 << 32).unwrap_err().to_string();
        assert!(message.contains("4294967296 bytes") && message.contains("Reader"));
    }
}
