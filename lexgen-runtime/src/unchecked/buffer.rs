//! A stream's buffer. It checks UTF-8 once, as bytes arrive, and then lends text for free.

use super::text::is_continuation;
use crate::core::source::Source;
use crate::count::{Event, count_many};
use core::marker::PhantomData;

enum Storage<'m> {
    Borrowed(&'m mut [u8]),
    #[cfg(feature = "std")]
    Owned(std::vec::Vec<u8>),
}

/// Invariant: `checked <= filled <= capacity`, and if `S` is `str` the first `checked` bytes are UTF-8.
pub(crate) struct Buffer<'m, S: ?Sized> {
    storage: Storage<'m>,
    source: PhantomData<fn(&S)>,
    checked: usize,
    filled: usize,
    is_invalid: bool,
}

impl<'m, S: Source + ?Sized> Buffer<'m, S> {
    pub(crate) fn borrowed(storage: &'m mut [u8]) -> Self {
        Self {
            storage: Storage::Borrowed(storage),
            source: PhantomData,
            checked: 0,
            filled: 0,
            is_invalid: false,
        }
    }

    #[inline(always)]
    fn storage(&self) -> &[u8] {
        match &self.storage {
            Storage::Borrowed(bytes) => bytes,
            #[cfg(feature = "std")]
            Storage::Owned(bytes) => bytes,
        }
    }

    fn storage_mut(&mut self) -> &mut [u8] {
        match &mut self.storage {
            Storage::Borrowed(bytes) => bytes,
            #[cfg(feature = "std")]
            Storage::Owned(bytes) => bytes,
        }
    }

    /// The whole symbols that have arrived.
    #[inline(always)]
    pub(crate) fn bytes(&self) -> &[u8] {
        // SAFETY: the invariant, which `commit`, `discard` and `grow` each assert or keep.
        unsafe { self.storage().get_unchecked(..self.checked) }
    }

    pub(crate) fn capacity(&self) -> usize {
        self.storage().len()
    }

    /// Whether bytes that can never be UTF-8 follow the whole symbols.
    pub(crate) fn is_invalid(&self) -> bool {
        self.is_invalid
    }

    /// Whether anything follows the whole symbols: invalid bytes, or part of a character.
    pub(crate) fn has_unchecked_bytes(&self) -> bool {
        self.checked < self.filled
    }

    pub(crate) fn is_full(&self) -> bool {
        self.filled == self.capacity()
    }

    /// The room for more bytes, to be followed by [`commit`](Self::commit).
    pub(crate) fn spare(&mut self) -> &mut [u8] {
        let filled = self.filled;
        &mut self.storage_mut()[filled..]
    }

    /// Takes in the first `len` spare bytes.
    pub(crate) fn commit(&mut self, len: usize) {
        assert!(
            len <= self.spare().len(),
            "more bytes were reported than the buffer holds"
        );
        self.filled += len;
        if S::IS_TEXT {
            self.checked += ascii_prefix(&self.storage()[self.checked..self.filled]);
        }
        let fresh = &self.storage()[self.checked..self.filled];
        match S::IS_TEXT.then(|| core::str::from_utf8(fresh)) {
            Some(Err(error)) => {
                self.checked += error.valid_up_to();
                self.is_invalid = error.error_len().is_some();
            }
            _ => self.checked = self.filled,
        }
    }

    /// Drops the first `len` bytes.
    pub(crate) fn discard(&mut self, len: usize) {
        let splits_char = S::IS_TEXT
            && self.bytes()[len..]
                .first()
                .is_some_and(|&b| is_continuation(b));
        assert!(len <= self.checked && !splits_char);
        let filled = self.filled;
        count_many(Event::MovedByte, filled - len);
        self.storage_mut().copy_within(len..filled, 0);
        self.checked -= len;
        self.filled -= len;
    }
}

/// The length of some prefix that is ASCII. It goes by vectors, where `from_utf8` goes by words.
fn ascii_prefix(bytes: &[u8]) -> usize {
    const BLOCK: usize = 128;
    let is_ascii = |block: &&[u8; BLOCK]| block.iter().fold(0, |bits, byte| bits | byte) < 0x80;
    BLOCK * bytes.as_chunks().0.iter().take_while(is_ascii).count()
}

impl<S: Source + ?Sized> Buffer<'_, S> {
    /// The whole symbols that it holds.
    #[inline(always)]
    pub(crate) fn source(&self) -> &S {
        // SAFETY: only `str` calls this, and then the invariant holds. `commit` extends the checked bytes
        // by valid UTF-8 only, `discard` cuts them between characters only, and `spare` lends none of them.
        let text = || unsafe { core::str::from_utf8_unchecked(self.bytes()) };
        S::either(text, self.bytes())
    }
}

#[cfg(feature = "std")]
impl<S: Source + ?Sized> Buffer<'_, S> {
    pub(crate) fn filled(&self) -> usize {
        self.filled
    }

    /// Gains `step` bytes of capacity, but never more than `max` in all, in an allocation of its own.
    ///
    /// The allocation doubles ahead of need, and is touched only step by step. It never grows from
    /// more than half of `max`, so even where it has to move, both copies together touch no more.
    pub(crate) fn grow(&mut self, step: usize, max: usize) {
        let len = self
            .capacity()
            .saturating_add(step)
            .min(max)
            .max(self.filled);
        if let Storage::Borrowed(bytes) = &self.storage {
            self.storage = Storage::Owned(bytes.to_vec());
        }
        let Storage::Owned(bytes) = &mut self.storage else {
            return;
        };
        if len > bytes.capacity() {
            let doubled = bytes.capacity().saturating_mul(2).max(len);
            let reserved = if doubled > max / 2 { max } else { doubled };
            count_many(Event::MovedByte, bytes.len());
            bytes.reserve_exact(reserved.saturating_sub(bytes.len()));
        }
        bytes.resize(len, 0);
    }

    /// All that has arrived from `start` on, be it UTF-8 or not.
    pub(crate) fn into_tail(self, start: usize) -> std::vec::Vec<u8> {
        let mut bytes = match self.storage {
            Storage::Borrowed(bytes) => bytes.to_vec(),
            Storage::Owned(bytes) => bytes,
        };
        bytes.truncate(self.filled);
        bytes.drain(..start);
        bytes
    }
}
