//! For AArch64. It has no instruction that makes a mask, so it adds up a weight for each lane.

use super::backend::{Backend, GROUP, SHUFFLES};
use crate::arrays::{Code, Offsets};
use core::arch::aarch64::*;
use core::mem::transmute;

pub struct Neon;

/// A bit for each byte of the two, which are all ones or all zeros.
#[inline(always)]
fn mask(low: uint8x16_t, high: uint8x16_t) -> u32 {
    // SAFETY: NEON is on.
    unsafe {
        let weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
        let pairs = vpaddq_u8(vandq_u8(low, weights), vandq_u8(high, weights));
        let fours = vpaddq_u8(pairs, pairs);
        vgetq_lane_u32::<0>(vreinterpretq_u32_u8(vpaddq_u8(fours, fours)))
    }
}

// SAFETY, of every block: NEON is on, and a vector is any sixteen bytes.
impl Backend for Neon {
    const CAN_PICK: bool = true;

    #[inline(always)]
    unsafe fn pick(values: &[u16; 8], mask: u8) -> [u16; 8] {
        unsafe {
            let [values, shuffle] =
                transmute::<[[u16; 8]; 2], [uint8x16_t; 2]>([*values, SHUFFLES[usize::from(mask)]]);
            transmute(vqtbl1q_u8(values, shuffle))
        }
    }

    #[inline(always)]
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32 {
        unsafe {
            let [a, b, c, d] = transmute::<[i16; GROUP], [int16x8_t; 4]>(*values);
            let test = |values| vreinterpretq_u8_u16(vcltq_s16(values, vdupq_n_s16(limit)));
            mask(vuzp1q_u8(test(a), test(b)), vuzp1q_u8(test(c), test(d)))
        }
    }

    #[inline(always)]
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32 {
        unsafe {
            let [low, high] = transmute::<[u8; GROUP], [uint8x16_t; 2]>(*bytes);
            mask(
                vcgeq_u8(low, vdupq_n_u8(0xC0)),
                vcgeq_u8(high, vdupq_n_u8(0xC0)),
            )
        }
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
            let codes = vld1q_u16(codes.as_ptr().cast());
            let weights = transmute::<[u16; 8], uint16x8_t>([1, 2, 4, 8, 16, 32, 64, 128]);
            let mask = vaddvq_u16(vbicq_u16(
                weights,
                vceqq_u16(codes, vdupq_n_u16(Code::SKIP.0)),
            )) as u8;
            let shuffle = vld1q_u8(SHUFFLES[usize::from(mask)].as_ptr().cast());
            let kept =
                |values| vreinterpretq_u16_u8(vqtbl1q_u8(vreinterpretq_u8_u16(values), shuffle));
            let (starts, ends) = (
                kept(vld1q_u16(bounds.as_ptr())),
                kept(vld1q_u16(bounds.as_ptr().add(1))),
            );
            let (base, spans) = (vdupq_n_u32(base), out.1.cast::<u32>());
            let low = |values| vaddw_u16(base, vget_low_u16(values));
            let high = |values| vaddw_high_u16(base, values);
            vst1q_u16(out.0.cast(), kept(codes));
            vst2q_u32(spans, uint32x4x2_t(low(starts), low(ends)));
            vst2q_u32(spans.add(8), uint32x4x2_t(high(starts), high(ends)));
            Self::count(mask)
        }
    }
}
