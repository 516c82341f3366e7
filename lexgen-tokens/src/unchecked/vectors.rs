//! Compaction: listing the places where a test holds, and dropping the skips from a block's matches.
//!
//! Each loop is written once, over a [`Backend`].

use super::backend::{Backend, GROUP, LONGEST_BATCH, Mask};
use super::portable::Portable;
use super::room::Room;
use super::transitions::Event;
use crate::arrays::Code;
use alloc::vec::Vec;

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
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    Avx512,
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
                #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
                Set::Avx512 => super::avx512::enabled(#[inline(always)] || $function::<super::avx512::Avx512>($($argument),*)),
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
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            super::avx512::is_available().then_some(Set::Avx512),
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

    /// About what the lanes take with these, in hundredths of a nanosecond.
    pub(crate) fn cost_of_a_byte(self) -> i64 {
        match self.0 {
            Set::Portable => 65,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Set::Sse2 => 55,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Set::Avx2 => 40,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Set::Avx512 => 33,
            #[cfg(all(
                target_arch = "aarch64",
                target_feature = "neon",
                target_endian = "little"
            ))]
            Set::Neon => 45,
        }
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
            |len, (group, mask)| {
                if B::CAN_PICK {
                    B::put_codes(group, mask, start.add(len));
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

/// Adds the places of the values that pass `test`, which refuses zero. `also` is given each group,
/// with its mask and the number of places before it.
#[inline(always)]
unsafe fn find<B: Backend, V: Copy + Default>(
    values: &[V],
    places: &mut Vec<u16>,
    test: impl Fn(&[V; GROUP]) -> u32,
    also: impl Fn(usize, (&[V; GROUP], &Mask)),
) {
    places.reserve(values.len().next_multiple_of(GROUP));
    let start = places.spare_capacity_mut().as_mut_ptr().cast::<u16>();
    let (groups, rest) = values.as_chunks();
    let mut last = [[V::default(); GROUP]];
    last[0][..rest.len()].copy_from_slice(rest);
    let (mut len, mut first, mut masks) = (0, 0_u16, [Mask::default(); LONGEST_BATCH]);
    for groups in [groups, &last[..rest.len().min(1)]] {
        for batch in groups.chunks(B::BATCH) {
            for (mask, group) in masks.iter_mut().zip(batch) {
                *mask = test(group).to_le_bytes();
            }
            for (mask, group) in masks.iter().zip(batch) {
                also(len, (group, mask));
                // SAFETY: the caller has the set. Room has been reserved for each group, and `len` has grown by no more.
                len += unsafe { B::put_places(first, mask, start.add(len)) };
                first = first.wrapping_add(GROUP as u16);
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
    while len + GROUP <= room.codes.len()
        && let (Some(around), Some(group)) = (bounds.first_chunk(), codes.first_chunk())
    {
        // SAFETY: the caller has the set, and both slices have room for a group from `len` on.
        len += unsafe {
            B::keep_group(
                base,
                around,
                group,
                (out.0.add(len).cast(), out.1.add(len).cast()),
            )
        };
        (bounds, codes) = (&bounds[GROUP..], &codes[GROUP..]);
    }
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
