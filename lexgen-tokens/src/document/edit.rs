//! An edit that has been found to fit, and where it moves things.

use super::error::DocumentError;
use super::reading::Reading;
use super::text::Piece;
use lexgen_runtime::Span;

/// An assertion sees one symbol beside a match, of at most so many bytes.
pub const SYMBOL: usize = 4;

pub struct Edit {
    /// What was replaced, in the old text.
    pub old: Span,
    /// What has replaced it, in the new one.
    pub new: Span,
}

impl Edit {
    pub fn new<S: Piece + ?Sized>(
        text: &Reading<'_, S>,
        len: usize,
        old: Span,
        new_len: usize,
    ) -> Result<Self, DocumentError> {
        if old.start > old.end || old.end > len {
            return Err(DocumentError::OutOfRange { replaced: old, len });
        }
        let (expected, found) = ((len - old.len()).saturating_add(new_len), text.len);
        if expected != found {
            return Err(DocumentError::WrongLength { expected, found });
        }
        let new = old.start..old.start + new_len;
        for offset in [new.start, new.end] {
            if text.boundary(offset)? != offset {
                return Err(DocumentError::InsideCharacter { offset });
            }
        }
        Ok(Self { old, new })
    }

    /// Where an offset goes that is after it, whatever it counts from.
    #[inline]
    pub fn moved(&self, offset: usize) -> usize {
        offset - self.old.len() + self.new.len()
    }

    /// Where the end of a chunk goes, if the text on both sides of it is the same.
    #[inline]
    pub fn kept(&self, offset: usize) -> Option<usize> {
        match offset {
            _ if offset <= self.old.start => Some(offset),
            _ if offset >= self.old.end + SYMBOL => Some(self.moved(offset)),
            _ => None,
        }
    }
}
