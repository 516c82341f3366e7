//! The two kinds of input.

use crate::unchecked::{Buffer, text_between};
use core::fmt::Debug;
use core::ops::{Index, Range};

/// What a lexer reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`.
pub trait Source: Index<Range<usize>, Output = Self> + AsRef<[u8]> + Debug + Eq + Sealed {}

impl Source for str {}
impl Source for [u8] {}

/// Public in name only, so that no other crate can implement [`Source`].
pub trait Sealed: 'static {
    const IS_TEXT: bool;
    const EMPTY: &'static Self;

    /// Whether a token can start or end at this offset.
    fn is_boundary(&self, offset: usize) -> bool;

    /// The same as indexing.
    fn between(&self, start: usize, end: usize) -> &Self;

    fn as_text(&self) -> Option<&str>;

    /// The whole symbols in a buffer.
    fn in_buffer<'b>(buffer: &'b Buffer<'_, Self>) -> &'b Self;
}

impl Sealed for str {
    const IS_TEXT: bool = true;
    const EMPTY: &Self = "";

    #[inline]
    fn is_boundary(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }

    #[inline(always)]
    fn between(&self, start: usize, end: usize) -> &Self {
        text_between(self, start, end)
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    #[inline]
    fn in_buffer<'b>(buffer: &'b Buffer<'_, Self>) -> &'b Self {
        buffer.text()
    }
}

impl Sealed for [u8] {
    const IS_TEXT: bool = false;
    const EMPTY: &Self = &[];

    #[inline]
    fn is_boundary(&self, offset: usize) -> bool {
        offset <= self.len()
    }

    #[inline(always)]
    fn between(&self, start: usize, end: usize) -> &Self {
        &self[start..end]
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }

    #[inline]
    fn in_buffer<'b>(buffer: &'b Buffer<'_, Self>) -> &'b Self {
        buffer.bytes()
    }
}

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Whether the input can go on past the bytes at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Whole,
    Partial,
}

/// The bytes at hand: all of a source in memory, or the buffered part of a stream.
#[derive(Clone, Copy)]
pub(crate) struct Window<'s> {
    pub bytes: &'s [u8],
    /// The offset of `bytes` in the input.
    pub base: u64,
    pub extent: Extent,
    pub is_text: bool,
}

impl Window<'_> {
    pub fn starts_with_byte_order_mark(&self) -> bool {
        self.is_text && self.base == 0 && self.bytes.starts_with(BYTE_ORDER_MARK)
    }

    /// Where the symbol before `offset` starts.
    pub fn previous(&self, offset: usize) -> Option<usize> {
        let before = self.bytes.get(..offset)?;
        before
            .iter()
            .rposition(|&byte| !self.is_text || !is_continuation(byte))
    }
}

#[inline]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte.cast_signed() < -0x40
}
