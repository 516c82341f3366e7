//! For an x86-64 that is found to have AVX2, whatever the program was compiled for.

use super::backend::{Backend, GROUP, SHUFFLES};
use super::sse2::Sse2;
use crate::arrays::{Code, Offsets};
use core::arch::x86_64::*;
use core::mem::transmute;

pub struct Avx2;

/// Whether `cpuid` can be run, which it cannot under Miri or in an SGX enclave.
pub const CAN_ASK: bool = !cfg!(any(miri, target_env = "sgx"));

/// The standard library has a macro for this, and `core` has none.
pub fn is_available() -> bool {
    if cfg!(all(target_feature = "avx2", target_feature = "popcnt")) {
        return true;
    }
    if !CAN_ASK {
        return false;
    }
    const POPCNT_OSXSAVE_AVX: u32 = 1 << 23 | 1 << 27 | 1 << 28;
    const SAVES_WIDE_REGISTERS: u64 = 0b110;
    const AVX2: u32 = 1 << 5;
    // SAFETY: every x86-64 has `cpuid`, and OSXSAVE says that it has `xgetbv`.
    unsafe {
        __cpuid(0).eax >= 7
            && __cpuid(1).ecx & POPCNT_OSXSAVE_AVX == POPCNT_OSXSAVE_AVX
            && _xgetbv(0) & SAVES_WIDE_REGISTERS == SAVES_WIDE_REGISTERS
            && __cpuid_count(7, 0).ebx & AVX2 != 0
    }
}

/// What is inlined into this is compiled for AVX2.
#[target_feature(enable = "avx2,popcnt")]
pub fn enabled<R>(work: impl FnOnce() -> R) -> R {
    work()
}

// SAFETY, of every block: the caller has AVX2, and a vector is any bytes.
impl Backend for Avx2 {
    const CAN_PICK: bool = true;

    #[inline(always)]
    unsafe fn pick(values: &[u16; 8], mask: u8) -> [u16; 8] {
        unsafe {
            let [values, shuffle] =
                transmute::<[[u16; 8]; 2], [__m128i; 2]>([*values, SHUFFLES[usize::from(mask)]]);
            transmute(_mm_shuffle_epi8(values, shuffle))
        }
    }

    #[inline(always)]
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32 {
        unsafe {
            let [low, high] = transmute::<[i16; GROUP], [__m256i; 2]>(*values);
            let limit = _mm256_set1_epi16(limit);
            let packed = _mm256_packs_epi16(
                _mm256_cmpgt_epi16(limit, low),
                _mm256_cmpgt_epi16(limit, high),
            );
            // Packing works in halves, which leaves the middle quarters swapped.
            _mm256_movemask_epi8(_mm256_permute4x64_epi64::<0b11_01_10_00>(packed)) as u32
        }
    }

    #[inline(always)]
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32 {
        unsafe {
            let bytes = transmute::<[u8; GROUP], __m256i>(*bytes);
            _mm256_movemask_epi8(_mm256_and_si256(bytes, _mm256_add_epi8(bytes, bytes))) as u32
        }
    }

    #[inline(always)]
    unsafe fn count(mask: u8) -> usize {
        mask.count_ones() as usize
    }

    #[inline(always)]
    unsafe fn add(a: &[u16; 8], b: &[u16; 8]) -> [u16; 8] {
        unsafe { Sse2::add(a, b) }
    }

    #[inline(always)]
    unsafe fn keep(
        base: u32,
        bounds: &[u16; 9],
        codes: &[Code; 8],
        out: (*mut Code, *mut Offsets),
    ) -> usize {
        // SAFETY: also, each load lies within its array, and `out` has room for eight of each.
        unsafe {
            let codes = _mm_loadu_si128(codes.as_ptr().cast());
            let skips = _mm_cmpeq_epi16(codes, _mm_set1_epi16(Code::SKIP.0 as i16));
            let mask = !_mm_movemask_epi8(_mm_packs_epi16(skips, skips)) as u8;
            let shuffle = _mm_loadu_si128(SHUFFLES[usize::from(mask)].as_ptr().cast());
            let starts = _mm_shuffle_epi8(_mm_loadu_si128(bounds.as_ptr().cast()), shuffle);
            let ends = _mm_shuffle_epi8(_mm_loadu_si128(bounds.as_ptr().add(1).cast()), shuffle);
            let (base, spans) = (_mm256_set1_epi32(base as i32), out.1.cast::<__m256i>());
            let low = _mm256_cvtepu16_epi32(_mm_unpacklo_epi16(starts, ends));
            let high = _mm256_cvtepu16_epi32(_mm_unpackhi_epi16(starts, ends));
            _mm_storeu_si128(out.0.cast(), _mm_shuffle_epi8(codes, shuffle));
            _mm256_storeu_si256(spans, _mm256_add_epi32(low, base));
            _mm256_storeu_si256(spans.add(1), _mm256_add_epi32(high, base));
            Self::count(mask)
        }
    }
}
