//! The bytes that a hot path reads, with one comparison for each read.

/// Invariant: `offset < block_limit` implies `offset + 16 <= bytes.len()`.
#[derive(Clone, Copy)]
pub struct Input<'s> {
    bytes: &'s [u8],
    block_limit: usize,
}

impl<'s> Input<'s> {
    /// Wraps the bytes.
    #[inline(always)]
    pub fn new(bytes: &'s [u8]) -> Self {
        Self {
            bytes,
            block_limit: bytes.len().saturating_sub(15),
        }
    }

    #[inline(always)]
    pub(crate) fn bytes(self) -> &'s [u8] {
        self.bytes
    }

    /// The sixteen bytes at `offset`, unless fewer are left. A safe `get` tests twice.
    #[inline(always)]
    pub(crate) fn block(self, offset: usize) -> Option<&'s [u8; 16]> {
        if offset >= self.block_limit {
            return None;
        }
        // SAFETY: by the invariant, the test above has put all sixteen bytes within the slice.
        Some(unsafe { &*self.bytes.as_ptr().add(offset).cast() })
    }
}
