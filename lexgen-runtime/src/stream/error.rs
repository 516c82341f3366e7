//! What ends a stream early.

use core::fmt;

/// Why a stream cannot go on. It comes after all the items before it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StreamError {
    /// What went wrong.
    pub kind: StreamErrorKind,
    /// Where, in bytes from the start of the stream.
    pub offset: u64,
}

/// The kinds of [`StreamError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StreamErrorKind {
    /// The bytes at the offset are not UTF-8, or the input ends inside a character. The text before
    /// them has been lexed as if the input ended there.
    InvalidUtf8,
    /// The token at the offset, with what must be read to decide it, does not fit the buffer.
    TooLong,
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            StreamErrorKind::InvalidUtf8 => write!(f, "invalid UTF-8 at byte {}", self.offset),
            StreamErrorKind::TooLong => {
                write!(
                    f,
                    "the token at byte {} is longer than the stream's limit",
                    self.offset
                )
            }
        }
    }
}

impl core::error::Error for StreamError {}
