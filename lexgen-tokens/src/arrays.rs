//! The arrays themselves: two bytes of code and eight of span for each item.

use alloc::vec::Vec;
use core::ops::Range;

/// What an item is: one more than the index of a variant, if the token can be made at any time. With the
/// top bit, the item has been made and is [stored](crate::stored).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Code(pub u16);

impl Code {
    const TOP_BIT: u16 = 0x8000;

    /// A match that is no item. Only a block has it.
    pub const SKIP: Self = Self(0);
    /// An error item.
    pub const ERROR: Self = Self(0xFFFF);
    /// A stored token of an enum that declares no kinds.
    const ANY_TOKEN: Self = Self(0xFFFE);

    #[inline(always)]
    pub fn of_variant(variant: u16) -> Self {
        Self(variant + 1)
    }

    #[inline(always)]
    pub fn of_stored(variant: Option<u16>) -> Self {
        variant.map_or(Self::ANY_TOKEN, |variant| {
            Self(Self::of_variant(variant).0 | Self::TOP_BIT)
        })
    }

    #[inline(always)]
    pub fn has_top_bit(self) -> bool {
        self.0 >= Self::TOP_BIT
    }

    /// For an error item, it is beyond every variant.
    #[inline(always)]
    pub fn variant(self) -> u16 {
        (self.0 & !Self::TOP_BIT).wrapping_sub(1)
    }
}

/// A span's start and end.
pub type Offsets = [u32; 2];

/// Both have one length.
#[derive(Clone, Default)]
pub struct Arrays {
    pub codes: Vec<Code>,
    pub spans: Vec<Offsets>,
    /// The length of the source that they are being filled from, if that is to guide their growth.
    pub source_len: usize,
}

impl Arrays {
    /// The source is short enough for any span to fit.
    #[inline(always)]
    pub fn push(&mut self, code: Code, span: Range<usize>) {
        self.reserve(1);
        self.codes.push(code);
        self.spans.push([span.start as u32, span.end as u32]);
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.codes.len()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.codes.clear();
        self.spans.clear();
    }

    #[inline]
    pub fn room(&self) -> usize {
        self.codes.capacity().min(self.spans.capacity()) - self.len()
    }

    #[inline]
    pub fn reserve(&mut self, items: usize) {
        if self.room() < items {
            self.grow(items);
        }
    }

    /// Makes room for the rest of the source, if that is like its start. Doubling would copy more.
    #[cold]
    fn grow(&mut self, items: usize) {
        let (len, done) = (
            self.len() as u64,
            self.spans.last().map_or(0, |&[_, end]| u64::from(end)),
        );
        let likely = match (self.source_len as u64).checked_sub(done) {
            Some(left) => (len.saturating_mul(left) / done.max(1)).saturating_mul(5) / 4,
            None => len,
        };
        let least = items.max(self.len()).max(16);
        let likely = usize::try_from(likely.min(16 * len)).map_or(least, |all| all.max(least));
        // The rest may be one long comment, so a guess that is too large for the heap is no reason to fail.
        if self.codes.try_reserve_exact(likely).is_err()
            || self.spans.try_reserve_exact(likely).is_err()
        {
            self.codes.shrink_to(self.len() + least);
            self.codes.reserve_exact(least);
            self.spans.reserve_exact(least);
        }
    }

    /// Gives back the room that is left, unless that is too little to be worth a call.
    #[inline]
    pub fn shrink(&mut self) {
        if self.room() > 64 {
            self.codes.shrink_to_fit();
            self.spans.shrink_to_fit();
        }
    }
}
