//! Sixteen bytes in a NEON register.

use core::arch::aarch64::*;

/// Bytes, or the result of testing them: `0xFF` where the test holds, and 0 elsewhere.
#[derive(Clone, Copy)]
pub(crate) struct Block(uint8x16_t);

impl Block {
    #[inline(always)]
    pub fn load(bytes: &[u8; 16]) -> Self {
        // SAFETY: the reference covers the 16 bytes, and this load needs no alignment.
        Self(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    pub fn splat(byte: u8) -> Self {
        // SAFETY: this module is compiled only for targets that have NEON.
        Self(unsafe { vdupq_n_u8(byte) })
    }

    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub fn and(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { vandq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub fn and_not(self, other: Self) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { vbicq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub fn equals(self, byte: u8) -> Self {
        // SAFETY: as for `splat`.
        Self(unsafe { vceqq_u8(self.0, Self::splat(byte).0) })
    }

    #[inline(always)]
    pub fn within(self, first: u8, last: u8) -> Self {
        let width = Self::splat(last.wrapping_sub(first));
        // SAFETY: as for `splat`.
        Self(unsafe { vcleq_u8(vsubq_u8(self.0, Self::splat(first).0), width.0) })
    }

    #[inline(always)]
    pub fn outside(self, first: u8, last: u8) -> Self {
        let width = Self::splat(last.wrapping_sub(first));
        // SAFETY: as for `splat`.
        Self(unsafe { vcgtq_u8(vsubq_u8(self.0, Self::splat(first).0), width.0) })
    }

    #[inline(always)]
    pub fn first_set(self) -> Option<usize> {
        // Four bits for each byte. NEON has no instruction that gathers one, but can narrow a pair.
        // SAFETY: as for `splat`.
        let nibbles = unsafe {
            let narrowed = vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0));
            vget_lane_u64::<0>(vreinterpret_u64_u8(narrowed))
        };
        if nibbles == 0 {
            return None;
        }
        Some(nibbles.trailing_zeros() as usize / 4)
    }
}

/// Four ranges of bytes that are not known until the program runs.
pub(crate) struct Ranges([u8; 8]);

impl Ranges {
    /// From their first bytes, and then their lengths less one.
    #[inline(always)]
    pub fn new(ranges: &[u8; 8]) -> Self {
        Self(*ranges)
    }

    /// Tests for the bytes that are in none of them.
    #[inline(always)]
    pub fn outside(&self, block: Block) -> Block {
        let outside = |range: usize| {
            block.outside(self.0[range], self.0[range].wrapping_add(self.0[4 + range]))
        };
        outside(0).and(outside(1)).and(outside(2).and(outside(3)))
    }
}
