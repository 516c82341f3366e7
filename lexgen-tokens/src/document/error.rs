//! What a document refuses.

use core::fmt;
use lexgen_runtime::Span;

/// An edit or a text that does not fit. The document is as it was.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DocumentError {
    /// What was replaced is no range of the old text.
    #[non_exhaustive]
    OutOfRange {
        /// That range.
        replaced: Span,
        /// The length of the old text.
        len: usize,
    },
    /// The new text does not have the length that the edit gives it.
    #[non_exhaustive]
    WrongLength {
        /// The length that the edit gives it.
        expected: usize,
        /// Its own.
        found: usize,
    },
    /// The edit begins or ends inside a character.
    #[non_exhaustive]
    InsideCharacter {
        /// Where, in the new text.
        offset: usize,
    },
    /// [`Text::chunk_at`](super::Text::chunk_at) has given a chunk that lacks the byte that was asked for, or
    /// goes past the end.
    #[non_exhaustive]
    BadChunk {
        /// The offset of that byte.
        offset: usize,
    },
}

impl fmt::Display for DocumentError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange { replaced, len } => write!(
                f,
                "the edit replaces {replaced:?}, which is no range of the old text's {len} bytes"
            ),
            Self::WrongLength { expected, found } => write!(
                f,
                "after this edit the text should have {expected} bytes, and it has {found}"
            ),
            Self::InsideCharacter { offset } => write!(
                f,
                "the edit begins or ends inside a character, at byte {offset}: offsets count bytes of UTF-8"
            ),
            Self::BadChunk { offset } => write!(
                f,
                "the chunk that the text gives for byte {offset} does not hold it, or goes past the end"
            ),
        }
    }
}

impl core::error::Error for DocumentError {}
