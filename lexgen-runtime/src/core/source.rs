//! The two kinds of input.

use crate::unchecked::{is_continuation, not_a_span, text_after, text_between};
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
    fn after(&self, start: usize) -> &Self;

    fn as_text(&self) -> Option<&str>;

    /// Whichever of the two is of this type.
    fn either<'b>(text: impl FnOnce() -> &'b str, bytes: &'b [u8]) -> &'b Self;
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

    #[inline(always)]
    fn after(&self, start: usize) -> &Self {
        text_after(self, start)
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    #[inline]
    fn either<'b>(text: impl FnOnce() -> &'b str, _: &'b [u8]) -> &'b Self {
        text()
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
        self.get(start..end).unwrap_or_else(|| not_a_span())
    }

    #[inline(always)]
    fn after(&self, start: usize) -> &Self {
        self.get(start..).unwrap_or_else(|| not_a_span())
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }

    #[inline]
    fn either<'b>(_: impl FnOnce() -> &'b str, bytes: &'b [u8]) -> &'b Self {
        bytes
    }
}

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Whether the input can go on past the bytes at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Whole,
    Partial,
}

/// The bytes at hand: all of a source in memory, or the buffered part of a stream.
#[derive(Clone, Copy)]
pub struct Window<'s> {
    pub(crate) bytes: &'s [u8],
    /// The offset of `bytes` in the input.
    pub(crate) base: u64,
    pub(crate) extent: Extent,
    pub(crate) is_text: bool,
}

impl Window<'_> {
    #[inline]
    pub(crate) fn starts_with_byte_order_mark(&self) -> bool {
        self.is_text && self.base == 0 && self.bytes.starts_with(BYTE_ORDER_MARK)
    }

    /// Where the symbol before `offset` starts.
    #[inline]
    pub(crate) fn previous(&self, offset: usize) -> Option<usize> {
        let before = self.bytes.get(..offset)?;
        before
            .iter()
            .rposition(|&byte| !self.is_text || !is_continuation(byte))
    }
}
