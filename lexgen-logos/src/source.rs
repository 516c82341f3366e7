//! Logos's view of an input. The lexer does not read through it: it is here for code that calls it.

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// `str`, `[u8]`, or anything that derefs to one.
#[allow(clippy::len_without_is_empty)]
pub trait Source {
    /// A part of it: `&str` or `&[u8]`.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its length in bytes.
    fn len(&self) -> usize;

    /// The byte or bytes at `offset`, if there are that many.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// A part of it, if both ends are boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// [`slice`](Self::slice), for a range that is known to be good.
    ///
    /// # Safety
    ///
    /// Both ends must be boundaries. The impls here check all the same, and panic.
    #[allow(unsafe_code)]
    #[inline]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        self.slice(range).expect("the range is not in the source")
    }

    /// The first boundary at or after `index`.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        index
    }

    /// Whether a token can start or end at this offset.
    fn is_boundary(&self, index: usize) -> bool;
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline]
    fn len(&self) -> usize {
        str::len(self)
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        Source::read(self.as_bytes(), offset)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        let mut offsets = index..=self.len();
        (offsets.find(|&offset| self.is_char_boundary(offset))).unwrap_or(index)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline]
    fn len(&self) -> usize {
        <[u8]>::len(self)
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.get(offset..)?)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<P: Deref<Target: Source>> Source for P {
    type Slice<'a>
        = <P::Target as Source>::Slice<'a>
    where
        P: 'a;

    #[inline]
    fn len(&self) -> usize {
        P::Target::len(self)
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        P::Target::read(self, offset)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        P::Target::slice(self, range)
    }

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        P::Target::find_boundary(self, index)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        P::Target::is_boundary(self, index)
    }
}

/// What [`Source::read`] gives: a `u8`, or a `&[u8; N]`.
pub trait Chunk<'s>: Sized + Copy + PartialEq + Eq {
    /// Its length in bytes.
    const SIZE: usize;

    /// The chunk that `bytes` start with, if there are enough.
    fn from_slice(bytes: &'s [u8]) -> Option<Self>;

    /// The chunk at an address.
    ///
    /// # Safety
    ///
    /// [`SIZE`](Self::SIZE) bytes from there must be readable, and must not change during `'s`.
    #[allow(unsafe_code)]
    #[inline]
    unsafe fn from_ptr(start: *const u8) -> Self {
        // SAFETY: the caller vouches for these bytes.
        let bytes = unsafe { core::slice::from_raw_parts(start, Self::SIZE) };
        Self::from_slice(bytes).expect("a chunk has `SIZE` bytes")
    }
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'s, const N: usize> Chunk<'s> for &'s [u8; N] {
    const SIZE: usize = N;

    #[inline]
    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
