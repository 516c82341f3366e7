//! For any x86-64. It has no shuffle of bytes, so skips are dropped one by one.

use super::backend::{Backend, GROUP};
use core::arch::x86_64::*;
use core::mem::transmute;

pub struct Sse2;

// SAFETY, of every block: SSE2 is on, and a vector is any sixteen bytes.
impl Backend for Sse2 {
    #[inline(always)]
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32 {
        unsafe {
            let [a, b, c, d] = transmute::<[i16; GROUP], [__m128i; 4]>(*values);
            let test = |values| _mm_cmplt_epi16(values, _mm_set1_epi16(limit));
            let mask = |low, high| _mm_movemask_epi8(_mm_packs_epi16(test(low), test(high))) as u32;
            mask(a, b) | mask(c, d) << 16
        }
    }

    #[inline(always)]
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32 {
        unsafe {
            let [low, high] = transmute::<[u8; GROUP], [__m128i; 2]>(*bytes);
            let mask =
                |bytes| _mm_movemask_epi8(_mm_and_si128(bytes, _mm_add_epi8(bytes, bytes))) as u32;
            mask(low) | mask(high) << 16
        }
    }

    #[inline(always)]
    unsafe fn add(a: &[u16; 8], b: &[u16; 8]) -> [u16; 8] {
        unsafe {
            let [a, b] = transmute::<[[u16; 8]; 2], [__m128i; 2]>([*a, *b]);
            transmute(_mm_add_epi16(a, b))
        }
    }
}
