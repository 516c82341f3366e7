//! Compaction: listing the places where a test holds, and dropping the skips from a block's matches.
//!
//! Each loop is written once, over a [`Backend`]. It tests a group of values, which gives a mask. Each
//! byte of the mask picks a row of a table, and all eight entries of that are stored, though the output
//! grows only by the number of bits. So no branch depends on the text.

use super::portable::Portable;
use super::room::Room;
use super::transitions::Event;
use crate::arrays::{Code, Offsets};
use alloc::vec::Vec;

/// How many values a backend tests at once.
pub(super) const GROUP: usize = 32;

/// The instructions that are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vectors(Set);

/// A value is proof that the processor has the set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Set {
    Portable,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Sse2,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx2,
    #[cfg(all(
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little"
    ))]
    Neon,
}

/// Some of a block's matches. There is one more bound than there are codes.
#[derive(Clone, Copy)]
pub struct Matches<'b> {
    /// What the bounds count from.
    pub base: u32,
    pub bounds: &'b [u16],
    pub codes: &'b [Code],
}

impl Matches<'_> {
    /// How many are no skips. A block has too few for the sum to overflow.
    #[inline]
    pub fn items(self) -> usize {
        let is_item = |&code| u16::from(code != Code::SKIP);
        self.codes.iter().map(is_item).sum::<u16>().into()
    }
}

/// Every method is unsafe because it needs its instruction set.
pub(super) trait Backend {
    /// Whether it has a shuffle, for [`pick`](Self::pick).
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
pub(super) static SHUFFLES: [[u16; 8]; 256] = table_of_places(0x0202, 0x0100);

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

/// Calls a generic function with the backend of a set, in code that is compiled for that set.
macro_rules! dispatch {
    ($vectors:expr, $function:ident($($argument:expr),*)) => {
        // SAFETY: the processor has the set.
        unsafe {
            match $vectors.0 {
                Set::Portable => $function::<Portable>($($argument),*),
                #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
                Set::Sse2 => $function::<super::sse2::Sse2>($($argument),*),
                #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
                Set::Avx2 => super::avx2::enabled(#[inline(always)] || $function::<super::avx2::Avx2>($($argument),*)),
                #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
                Set::Neon => $function::<super::neon::Neon>($($argument),*),
            }
        }
    };
}

impl Vectors {
    /// All that this processor has, the best last.
    pub fn available() -> impl Iterator<Item = Self> {
        let sets = [
            Some(Set::Portable),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(Set::Sse2),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            super::avx2::is_available().then_some(Set::Avx2),
            #[cfg(all(
                target_arch = "aarch64",
                target_feature = "neon",
                target_endian = "little"
            ))]
            Some(Set::Neon),
        ];
        sets.into_iter().flatten().map(Self)
    }

    pub(crate) fn best() -> Self {
        Self::available().last().unwrap_or(Self(Set::Portable))
    }

    pub(crate) fn is_ascii(self, bytes: &[u8]) -> bool {
        dispatch!(self, is_ascii(bytes))
    }

    /// Replaces `places` by those of the bytes that start a character of several.
    pub(crate) fn find_leads(self, bytes: &[u8], places: &mut Vec<u16>) {
        places.clear();
        dispatch!(self, find_leads(bytes, places));
    }

    /// The same for the codes that have their top bit.
    pub(crate) fn find_top_bits(self, codes: &[Code], places: &mut Vec<u16>) {
        // SAFETY: `Code` is transparent over `u16`.
        let values: &[i16] =
            unsafe { core::slice::from_raw_parts(codes.as_ptr().cast(), codes.len()) };
        places.clear();
        if values.iter().fold(0, |all, value| all | value) < 0 {
            dispatch!(self, find_negative(values, places));
        }
    }

    /// Adds the place and the code of each event that has one.
    pub(crate) fn add_events(self, events: &[Event], places: &mut Vec<u16>, codes: &mut Vec<Code>) {
        // SAFETY: `Event` is transparent over `u16`.
        let values = unsafe { core::slice::from_raw_parts(events.as_ptr().cast(), events.len()) };
        dispatch!(self, add_events(values, places, codes));
    }

    /// Writes the matches that are no skips. It panics if they do not fit.
    pub(crate) fn keep_items(self, matches: Matches<'_>, room: &mut Room<'_>) {
        dispatch!(self, keep_items(matches, room));
    }
}

/// The compiler makes vector code of this by itself.
#[inline(always)]
unsafe fn is_ascii<B: Backend>(bytes: &[u8]) -> bool {
    bytes.iter().fold(0, |all, byte| all | byte).is_ascii()
}

#[inline(always)]
unsafe fn find_leads<B: Backend>(bytes: &[u8], places: &mut Vec<u16>) {
    // SAFETY: the caller has the set.
    unsafe {
        find::<B, _>(
            bytes,
            places,
            #[inline(always)]
            |group| B::leads(group),
            |_, _| {},
        )
    }
}

#[inline(always)]
unsafe fn find_negative<B: Backend>(values: &[i16], places: &mut Vec<u16>) {
    // SAFETY: the caller has the set.
    unsafe {
        find::<B, _>(
            values,
            places,
            #[inline(always)]
            |group| B::below(group, 0),
            |_, _| {},
        )
    }
}

#[inline(always)]
unsafe fn add_events<B: Backend>(events: &[i16], places: &mut Vec<u16>, codes: &mut Vec<Code>) {
    let before = places.len();
    codes.reserve(events.len().next_multiple_of(GROUP));
    let start = codes.spare_capacity_mut().as_mut_ptr().cast::<u16>();
    // SAFETY: the caller has the set. As many codes are written as places, and as many have been reserved.
    unsafe {
        find::<B, _>(
            events,
            places,
            #[inline(always)]
            |group| !B::below(group, 1),
            #[inline(always)]
            |len, (eight, mask)| {
                if B::CAN_PICK {
                    let picked = B::pick(&eight.map(i16::cast_unsigned), mask);
                    start
                        .add(len)
                        .cast::<[u16; 8]>()
                        .write(B::add(&picked, &[Event::BIAS.wrapping_neg(); 8]));
                }
            },
        );
        let found = &places[before..];
        for (index, &place) in found.iter().enumerate().filter(|_| !B::CAN_PICK) {
            // A place that has wrapped is only lower.
            let event = events.get_unchecked(usize::from(place)).cast_unsigned();
            start.add(index).write(event.wrapping_sub(Event::BIAS));
        }
        codes.set_len(codes.len() + found.len());
    }
}

/// Adds the places of the values that pass `test`, which refuses zero. `also` is given each eight values,
/// with their mask and the number of places before them.
#[inline(always)]
unsafe fn find<B: Backend, V: Copy + Default>(
    values: &[V],
    places: &mut Vec<u16>,
    test: impl Fn(&[V; GROUP]) -> u32,
    also: impl Fn(usize, (&[V; 8], u8)),
) {
    const BATCH: usize = 64;
    places.reserve(values.len().next_multiple_of(GROUP));
    let start = places.spare_capacity_mut().as_mut_ptr().cast::<u16>();
    let (groups, rest) = values.as_chunks();
    let mut last = [[V::default(); GROUP]];
    last[0][..rest.len()].copy_from_slice(rest);
    let (mut len, mut base, mut masks) = (0, [0; 8], [[0; GROUP / 8]; BATCH]);
    for batch in groups.chunks(BATCH).chain([&last[..rest.len().min(1)]]) {
        // Making the masks in a loop of its own keeps each chain of waiting instructions short.
        for (masks, group) in masks.iter_mut().zip(batch) {
            *masks = test(group).to_le_bytes();
        }
        for (masks, group) in masks.iter().zip(batch) {
            for (&mask, eight) in masks.iter().zip(group.as_chunks().0) {
                also(len, (eight, mask));
                // SAFETY: the caller has the set. Eight slots have been reserved for each mask, and
                // `len` has grown by at most eight for each earlier one.
                unsafe {
                    start
                        .add(len)
                        .cast::<[u16; 8]>()
                        .write(B::add(&PLACES[usize::from(mask)], &base));
                    len += B::count(mask);
                    base = B::add(&base, &[8; 8]);
                }
            }
        }
    }
    // SAFETY: so many have been written.
    unsafe { places.set_len(places.len() + len) }
}

#[inline(always)]
unsafe fn keep_items<B: Backend>(
    Matches {
        base,
        mut bounds,
        mut codes,
    }: Matches<'_>,
    room: &mut Room<'_>,
) {
    let (out, mut len) = ((room.codes.as_mut_ptr(), room.spans.as_mut_ptr()), room.len);
    while len + 8 <= room.codes.len()
        && let (Some(nine), Some(eight)) = (bounds.first_chunk(), codes.first_chunk())
    {
        // SAFETY: the caller has the set, and both slices have eight slots from `len` on.
        len += unsafe {
            B::keep(
                base,
                nine,
                eight,
                (out.0.add(len).cast(), out.1.add(len).cast()),
            )
        };
        (bounds, codes) = (&bounds[8..], &codes[8..]);
    }
    room.len = len;
    for (&code, span) in codes.iter().zip(bounds.windows(2)) {
        // Where there is room, a skip too is written, and then taken back without a branch.
        if room.left() > 0 || code != Code::SKIP {
            room.push(
                code,
                [span[0], span[1]].map(|bound| base.wrapping_add(bound.into())),
            );
            room.len -= usize::from(code == Code::SKIP);
        }
    }
}
