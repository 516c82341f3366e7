//! What a set of instructions has to do, and how to do most of it eight values at a time.
//!
//! A test of a group of values gives a mask. Each byte of the mask picks a row of a table, and all eight
//! entries of that are stored, though the output grows only by the number of bits. So no branch depends
//! on the text.

use super::transitions::Event;
use crate::arrays::{Code, Offsets};

/// How many values a backend tests at once.
pub const GROUP: usize = 32;

/// A bit for each of them.
pub type Mask = [u8; GROUP / 8];

pub const LONGEST_BATCH: usize = 64;

/// Every method is unsafe because it needs its instruction set.
pub trait Backend {
    /// How many masks to make before using any. That keeps each chain of waiting instructions short.
    const BATCH: usize = LONGEST_BATCH;

    /// Whether it has a shuffle, for [`put_codes`](Self::put_codes).
    const CAN_PICK: bool = false;

    /// A bit for each value that is below `limit`.
    unsafe fn below(values: &[i16; GROUP], limit: i16) -> u32;

    /// A bit for each byte that is 0xC0 or more.
    unsafe fn leads(bytes: &[u8; GROUP]) -> u32;

    /// How many bits are set.
    #[inline(always)]
    unsafe fn count(mask: u8) -> usize {
        COUNTS[usize::from(mask)].into()
    }

    /// The values that have a bit in the mask, and then any.
    #[inline(always)]
    unsafe fn pick(values: &[u16; 8], mask: u8) -> [u16; 8] {
        PLACES[usize::from(mask)].map(|place| values[usize::from(place) % 8])
    }

    /// Adds them up, place by place, wrapping.
    #[inline(always)]
    unsafe fn add(a: &[u16; 8], b: &[u16; 8]) -> [u16; 8] {
        core::array::from_fn(|index| a[index].wrapping_add(b[index]))
    }

    /// Writes the places of the bits, counted from `first`, and returns their number. It may write a group.
    #[inline(always)]
    unsafe fn put_places(first: u16, mask: &Mask, out: *mut u16) -> usize {
        let (mut len, mut base) = (0, [first; 8]);
        for &mask in mask {
            // SAFETY: the caller has the set, and `len` has grown by at most eight for each earlier byte.
            unsafe {
                out.add(len)
                    .cast::<[u16; 8]>()
                    .write(Self::add(&PLACES[usize::from(mask)], &base));
                len += Self::count(mask);
                base = Self::add(&base, &[8; 8]);
            }
        }
        len
    }

    /// Writes the codes of the events that have a bit. It may write a group.
    #[inline(always)]
    unsafe fn put_codes(events: &[i16; GROUP], mask: &Mask, mut out: *mut u16) {
        for (&mask, eight) in mask.iter().zip(events.as_chunks::<8>().0) {
            // SAFETY: as in `put_places`.
            unsafe {
                let picked = Self::pick(&eight.map(i16::cast_unsigned), mask);
                out.cast::<[u16; 8]>()
                    .write(Self::add(&picked, &[Event::BIAS.wrapping_neg(); 8]));
                out = out.add(Self::count(mask));
            }
        }
    }

    /// [`keep`](Self::keep), for a group.
    #[inline(always)]
    unsafe fn keep_group(
        base: u32,
        bounds: &[u16; GROUP + 1],
        codes: &[Code; GROUP],
        out: (*mut Code, *mut Offsets),
    ) -> usize {
        let mut len = 0;
        for (index, eight) in codes.as_chunks().0.iter().enumerate() {
            let nine = bounds[8 * index..]
                .first_chunk()
                .expect("each code has an end");
            // SAFETY: as in `put_places`.
            len += unsafe { Self::keep(base, nine, eight, (out.0.add(len), out.1.add(len))) };
        }
        len
    }

    /// Writes the matches that are no skips, and returns their number. It may write eight of each.
    #[inline(always)]
    unsafe fn keep(
        base: u32,
        bounds: &[u16; 9],
        codes: &[Code; 8],
        out: (*mut Code, *mut Offsets),
    ) -> usize {
        let mut len = 0;
        for (index, &code) in codes.iter().enumerate() {
            let offset = |index: usize| base.wrapping_add(bounds[index].into());
            // SAFETY: `len` is below eight.
            unsafe {
                out.0.add(len).write(code);
                out.1.add(len).write([offset(index), offset(index + 1)]);
            }
            len += usize::from(code != Code::SKIP);
        }
        len
    }
}

/// For each mask, the places of its bits, and then zeros.
static PLACES: [[u16; 8]; 256] = table_of_places(1, 0);

/// The same as a shuffle of bytes that moves values of two.
#[allow(dead_code, reason = "not every target has a shuffle")]
pub static SHUFFLES: [[u16; 8]; 256] = table_of_places(0x0202, 0x0100);

static COUNTS: [u8; 256] = {
    let (mut counts, mut mask) = ([0; 256], 0);
    while mask < 256 {
        counts[mask] = mask.count_ones() as u8;
        mask += 1;
    }
    counts
};

const fn table_of_places(times: u16, plus: u16) -> [[u16; 8]; 256] {
    let (mut table, mut mask) = ([[0; 8]; 256], 0_usize);
    while mask < 256 {
        let (mut rest, mut len) = (mask, 0);
        while rest != 0 {
            table[mask][len] = rest.trailing_zeros() as u16 * times + plus;
            (rest, len) = (rest & (rest - 1), len + 1);
        }
        mask += 1;
    }
    table
}
