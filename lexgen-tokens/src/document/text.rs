//! The kinds of text that a document can read.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Deref;
use lexgen_runtime::Source;

/// A text that hands out its chunks, each of them a `str` or a `[u8]`, as `S` is. It is `Sync` because a
/// callback's scanner refers to it, and a scanner can be sent to another thread.
pub trait Text<S: ?Sized>: Sync {
    /// How many bytes it has.
    fn byte_len(&self) -> usize;

    /// The chunk that has the byte at `offset`, and the offset at which that chunk starts. It is asked only
    /// for bytes that there are, but those may lie inside a character.
    fn chunk_at(&self, offset: usize) -> (&S, usize);
}

macro_rules! in_one_piece {
    ($($text:ty => $source:ty $(where const $len:ident)?),*) => {$(
        impl $(<const $len: usize>)? Text<$source> for $text {
            #[inline]
            fn byte_len(&self) -> usize {
                self.len()
            }

            #[inline]
            fn chunk_at(&self, _: usize) -> (&$source, usize) {
                (self, 0)
            }
        }
    )*};
}
in_one_piece!(str => str, String => str, [u8] => [u8], Vec<u8> => [u8], [u8; N] => [u8] where const N);

impl<S: ?Sized, T: Text<S> + ?Sized> Text<S> for &T {
    #[inline]
    fn byte_len(&self) -> usize {
        T::byte_len(self)
    }

    #[inline]
    fn chunk_at(&self, offset: usize) -> (&S, usize) {
        T::chunk_at(self, offset)
    }
}

#[cfg(feature = "ropey")]
macro_rules! ropes {
    ($($rope:ty => $source:ty),*) => {$(
        impl Text<$source> for $rope {
            fn byte_len(&self) -> usize {
                self.len_bytes()
            }

            fn chunk_at(&self, offset: usize) -> (&$source, usize) {
                let (chunk, start, ..) = self.chunk_at_byte(offset);
                (chunk.as_ref(), start)
            }
        }
    )*};
}
#[cfg(feature = "ropey")]
ropes!(ropey::Rope => str, ropey::Rope => [u8], ropey::RopeSlice<'_> => str, ropey::RopeSlice<'_> => [u8]);

/// `str` or `[u8]`. Public in name only.
pub trait Piece: Source + Sync + 'static {
    type Joined: Default + Deref<Target = Self> + Send + Sync;

    fn push(joined: &mut Self::Joined, piece: &Self);
    fn clear(joined: &mut Self::Joined);
    fn starts_symbol(&self, offset: usize) -> bool;
}

impl Piece for str {
    type Joined = String;

    fn push(joined: &mut String, piece: &str) {
        joined.push_str(piece);
    }

    fn clear(joined: &mut String) {
        joined.clear();
    }

    #[inline]
    fn starts_symbol(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }
}

impl Piece for [u8] {
    type Joined = Vec<u8>;

    fn push(joined: &mut Vec<u8>, piece: &[u8]) {
        joined.extend_from_slice(piece);
    }

    fn clear(joined: &mut Vec<u8>) {
        joined.clear();
    }

    #[inline]
    fn starts_symbol(&self, offset: usize) -> bool {
        offset <= self.len()
    }
}
