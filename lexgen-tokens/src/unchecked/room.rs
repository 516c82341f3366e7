//! Writing items into the spare capacity of the arrays, which need not be cleared first.

use crate::arrays::{Arrays, Code, Offsets};
use core::mem::MaybeUninit;

/// Room for items. Both slices have one length, and the first `len` slots of each have been written.
pub struct Room<'a> {
    pub(super) codes: &'a mut [MaybeUninit<Code>],
    pub(super) spans: &'a mut [MaybeUninit<Offsets>],
    pub(super) len: usize,
}

impl<'a> Room<'a> {
    #[inline(always)]
    fn of(arrays: &'a mut Arrays) -> Self {
        assert_eq!(arrays.codes.len(), arrays.spans.len());
        let room = arrays.room();
        Self {
            codes: &mut arrays.codes.spare_capacity_mut()[..room],
            spans: &mut arrays.spans.spare_capacity_mut()[..room],
            len: 0,
        }
    }

    /// How many more items fit.
    #[inline(always)]
    pub fn left(&self) -> usize {
        self.codes.len() - self.len
    }

    /// It panics if there is no room.
    #[inline(always)]
    pub fn push(&mut self, code: Code, span: Offsets) {
        self.codes[self.len].write(code);
        // SAFETY: both slices have one length.
        unsafe { self.spans.get_unchecked_mut(self.len) }.write(span);
        self.len += 1;
    }
}

/// Adds the items that `write` puts into the room that the arrays have.
#[inline(always)]
pub fn append<R>(arrays: &mut Arrays, write: impl FnOnce(&mut Room<'_>) -> R) -> R {
    let mut room = Room::of(arrays);
    // A `Room` cannot be swapped for another, since `write` has to take one of any lifetime.
    let result = write(&mut room);
    let written = room.len;
    // SAFETY: so many slots of both have been written.
    unsafe { grow(arrays, written) };
    result
}

/// Adds items in parts of these lengths, which several threads can write. Each room has to be filled.
#[cfg(feature = "rayon")]
pub fn append_in_parts(arrays: &mut Arrays, lens: &[usize], write: impl FnOnce(&mut [Room<'_>])) {
    let total = lens.iter().sum();
    arrays.reserve(total);
    let mut rest = Room::of(arrays);
    let mut rooms = alloc::vec::Vec::from_iter(lens.iter().map(|&len| Room {
        codes: rest.codes.split_off_mut(..len).expect("they are reserved"),
        spans: rest.spans.split_off_mut(..len).expect("they are reserved"),
        len: 0,
    }));
    write(&mut rooms);
    assert!(rooms.iter().all(|room| room.left() == 0));
    // SAFETY: the rooms lie end to end, and each is full.
    unsafe { grow(arrays, total) }
}

/// # Safety
///
/// The first `written` spare slots of both arrays have been written.
#[inline(always)]
unsafe fn grow(arrays: &mut Arrays, written: usize) {
    let len = arrays.len() + written;
    // SAFETY: as the caller has promised.
    unsafe {
        arrays.codes.set_len(len);
        arrays.spans.set_len(len);
    }
}
