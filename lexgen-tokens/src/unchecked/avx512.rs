//! For an x86-64 that is found to compress values of two bytes, as Ice Lake and Zen 4 first did. Older
//! ones with AVX-512 lack that, and lower their clock for wide vectors.

use super::avx2::{self, Avx2};
use super::backend::{Backend, GROUP, Mask};
use super::transitions::Event;
use crate::arrays::{Code, Offsets};
use core::arch::x86_64::*;
use core::mem::transmute;

pub struct Avx512;

pub fn is_available() -> bool {
    const SAVES_WIDEST_REGISTERS: u64 = 0b1110_0110;
    const FOUNDATION_AND_BYTES: u32 = 1 << 16 | 1 << 30;
    const VBMI2: u32 = 1 << 6;
    // SAFETY: what has AVX2 has that leaf of `cpuid`, and `xgetbv`.
    avx2::CAN_ASK
        && avx2::is_available()
        && unsafe {
            let features = __cpuid_count(7, 0);
            _xgetbv(0) & SAVES_WIDEST_REGISTERS == SAVES_WIDEST_REGISTERS
                && features.ebx & FOUNDATION_AND_BYTES == FOUNDATION_AND_BYTES
                && features.ecx & VBMI2 != 0
        }
}

/// What is inlined into this is compiled for AVX-512.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi2,popcnt")]
pub fn enabled<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Zen makes the zeroing form wait for the old value of its register, so this keeps the others instead.
#[inline(always)]
unsafe fn compress(values: __m512i, mask: u32) -> __m512i {
    // SAFETY: the caller has the set.
    unsafe { _mm512_mask_compress_epi16(values, mask, values) }
}

// SAFETY, of every block: the caller has AVX-512, and a vector is any bytes. What `out` has room for is
// said with each method of the trait.
impl Backend for Avx512 {
    const BATCH: usize = 1;
    const CAN_PICK: bool = true;

    #[inline(always)]
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32 {
        unsafe {
            _mm512_cmplt_epi16_mask(
                transmute::<[i16; GROUP], __m512i>(*values),
                _mm512_set1_epi16(limit),
            )
        }
    }

    #[inline(always)]
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32 {
        unsafe { Avx2::leads(bytes) }
    }

    #[inline(always)]
    unsafe fn put_places(first: u16, mask: &Mask, out: *mut u16) -> usize {
        let (mask, places) = (
            u32::from_le_bytes(*mask),
            core::array::from_fn(|place| place as u16),
        );
        unsafe {
            let places = _mm512_add_epi16(
                transmute::<[u16; GROUP], __m512i>(places),
                _mm512_set1_epi16(first as i16),
            );
            _mm512_storeu_si512(out.cast(), compress(places, mask));
        }
        mask.count_ones() as usize
    }

    #[inline(always)]
    unsafe fn put_codes(events: &[i16; GROUP], mask: &Mask, out: *mut u16) {
        unsafe {
            let codes = _mm512_sub_epi16(
                transmute::<[i16; GROUP], __m512i>(*events),
                _mm512_set1_epi16(Event::BIAS as i16),
            );
            _mm512_storeu_si512(out.cast(), compress(codes, u32::from_le_bytes(*mask)));
        }
    }

    #[inline(always)]
    unsafe fn keep(
        base: u32,
        bounds: &[u16; 9],
        codes: &[Code; 8],
        out: (*mut Code, *mut Offsets),
    ) -> usize {
        unsafe { Avx2::keep(base, bounds, codes, out) }
    }

    #[inline(always)]
    unsafe fn keep_group(
        base: u32,
        bounds: &[u16; GROUP + 1],
        codes: &[Code; GROUP],
        out: (*mut Code, *mut Offsets),
    ) -> usize {
        const LOW_HALVES: u32 = 0x5555_5555;
        // The indices of a start and an end in turn, for the first eight spans.
        let pairs = core::array::from_fn(|at| (at / 2 + at % 2 * GROUP) as u32);
        unsafe {
            let codes = _mm512_loadu_si512(codes.as_ptr().cast());
            let mask = _mm512_cmpneq_epi16_mask(codes, _mm512_set1_epi16(Code::SKIP.0 as i16));
            let starts = compress(_mm512_loadu_si512(bounds.as_ptr().cast()), mask);
            let ends = compress(_mm512_loadu_si512(bounds.as_ptr().add(1).cast()), mask);
            _mm512_storeu_si512(out.0.cast(), compress(codes, mask));
            for quarter in 0..4 {
                let pairs = _mm512_add_epi32(
                    transmute::<[u32; 16], __m512i>(pairs),
                    _mm512_set1_epi32(8 * quarter as i32),
                );
                let spans = _mm512_maskz_permutex2var_epi16(LOW_HALVES, starts, pairs, ends);
                _mm512_storeu_si512(
                    out.1.add(8 * quarter).cast(),
                    _mm512_add_epi32(spans, _mm512_set1_epi32(base as i32)),
                );
            }
            mask.count_ones() as usize
        }
    }
}
