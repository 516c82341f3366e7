//! Sixteen bytes in an SSE2 register.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

/// Bytes, or the result of testing them: `0xFF` where the test holds, and 0 elsewhere.
#[derive(Clone, Copy)]
pub(crate) struct Block(__m128i);

impl Block {
    #[inline(always)]
    pub fn load(bytes: &[u8; 16]) -> Self {
        // SAFETY: the reference covers the 16 bytes, and this load needs no alignment.
        Self(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
    }

    #[inline(always)]
    pub fn splat(byte: u8) -> Self {
        // SAFETY: this module is compiled only for targets that have SSE2.
        Self(unsafe { _mm_set1_epi8(byte as i8) })
    }

    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub fn and(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_and_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub fn and_not(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_andnot_si128(other.0, self.0) })
    }

    #[inline(always)]
    pub fn equals(self, byte: u8) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_cmpeq_epi8(self.0, Self::splat(byte).0) })
    }

    /// The range must not be all 256 bytes.
    #[inline(always)]
    pub fn within(self, first: u8, last: u8) -> Self {
        // The comparison is signed, so the range is first moved to end at 127.
        let shift = 127u8.wrapping_sub(last);
        let below = Self::splat(first.wrapping_add(shift).wrapping_sub(1));
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, Self::splat(shift).0), below.0) })
    }

    #[inline(always)]
    pub fn outside(self, first: u8, last: u8) -> Self {
        // Here the range is moved to start at -128.
        let shift = 128u8.wrapping_sub(first);
        let top = Self::splat(last.wrapping_add(shift));
        // SAFETY: as for `splat`.
        Self(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, Self::splat(shift).0), top.0) })
    }

    #[inline(always)]
    pub fn first_set(self) -> Option<usize> {
        // SAFETY: as for `splat`.
        let mask = unsafe { _mm_movemask_epi8(self.0) };
        if mask == 0 {
            return None;
        }
        let index = mask.trailing_zeros() as usize;
        // SAFETY: the mask has sixteen bits, and one of them is set.
        unsafe { core::hint::assert_unchecked(index < 16) };
        Some(index)
    }
}

/// Four ranges of bytes that are not known until the program runs.
pub(crate) struct Ranges([__m128i; 8]);

impl Ranges {
    /// From their first bytes, and then their lengths less one.
    #[inline(always)]
    pub fn new(ranges: &[u8; 8]) -> Self {
        // SAFETY: the reference covers the 8 bytes that are loaded, and the target has SSE2.
        unsafe {
            let bytes = _mm_loadl_epi64(ranges.as_ptr().cast());
            let pairs = _mm_unpacklo_epi8(bytes, bytes);
            let (firsts, widths) = (
                _mm_unpacklo_epi16(pairs, pairs),
                _mm_unpackhi_epi16(pairs, pairs),
            );
            Self([
                _mm_shuffle_epi32::<0x00>(firsts),
                _mm_shuffle_epi32::<0x55>(firsts),
                _mm_shuffle_epi32::<0xAA>(firsts),
                _mm_shuffle_epi32::<0xFF>(firsts),
                _mm_shuffle_epi32::<0x00>(widths),
                _mm_shuffle_epi32::<0x55>(widths),
                _mm_shuffle_epi32::<0xAA>(widths),
                _mm_shuffle_epi32::<0xFF>(widths),
            ])
        }
    }

    /// Tests for the bytes that are in none of them.
    #[inline(always)]
    pub fn outside(&self, block: Block) -> Block {
        // SAFETY: the target has SSE2.
        unsafe {
            let excess = |range: usize| {
                _mm_subs_epu8(_mm_sub_epi8(block.0, self.0[range]), self.0[4 + range])
            };
            let least = _mm_min_epu8(
                _mm_min_epu8(excess(0), excess(1)),
                _mm_min_epu8(excess(2), excess(3)),
            );
            Block::splat(0xFF).and_not(Block(least).equals(0))
        }
    }
}
