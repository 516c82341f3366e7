//! Where the bits are stored: in an array that the generator sizes, or for an interpreter in a vector.

use core::panic::{RefUnwindSafe, UnwindSafe};

/// A set of small numbers.
pub trait Words: Clone + AsRef<[u64]> + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const EMPTY: Self;

    /// The word at `index`, if there can be one.
    fn word_mut(&mut self, index: usize) -> Option<&mut u64>;

    #[inline(always)]
    fn insert(&mut self, bit: usize) {
        if let Some(word) = self.word_mut(bit / 64) {
            *word |= 1 << (bit % 64);
        }
    }

    #[inline(always)]
    fn contains(&self, bit: usize) -> bool {
        (self.as_ref().get(bit / 64)).is_some_and(|word| word >> (bit % 64) & 1 != 0)
    }

    #[inline(always)]
    fn is_clear(&self) -> bool {
        self.as_ref().iter().all(|&word| word == 0)
    }

    #[inline(always)]
    fn bits(&self) -> impl Iterator<Item = usize> {
        let mut words = self.as_ref().iter().enumerate();
        let (mut index, mut word) = (0, 0_u64);
        core::iter::from_fn(move || {
            while word == 0 {
                (index, word) = words.next().map(|(index, &word)| (index, word))?;
            }
            let bit = 64 * index + word.trailing_zeros() as usize;
            word &= word - 1;
            Some(bit)
        })
    }
}

impl<const N: usize> Words for [u64; N] {
    const EMPTY: Self = [0; N];

    #[inline(always)]
    fn word_mut(&mut self, index: usize) -> Option<&mut u64> {
        self.get_mut(index)
    }
}

#[cfg(feature = "std")]
impl Words for std::vec::Vec<u64> {
    const EMPTY: Self = Self::new();

    fn word_mut(&mut self, index: usize) -> Option<&mut u64> {
        self.resize(self.len().max(index + 1), 0);
        self.get_mut(index)
    }
}
