//! For any processor.

use super::backend::{Backend, GROUP};

pub struct Portable;

#[inline(always)]
fn mask<V: Copy>(values: &[V; GROUP], test: impl Fn(V) -> bool) -> u32 {
    let eights = values.as_chunks::<8>().0;
    u32::from_le_bytes(core::array::from_fn(|index| {
        // The product has the low bit of each byte in its top byte.
        let flags = u64::from_le_bytes(eights[index].map(|value| test(value).into()));
        (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
    }))
}

impl Backend for Portable {
    #[inline(always)]
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32 {
        mask(values, |value| value < limit)
    }

    #[inline(always)]
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32 {
        mask(bytes, |byte| byte >= 0xC0)
    }
}
