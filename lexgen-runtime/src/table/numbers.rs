//! Arrays of little-endian numbers, which need no alignment.

/// Numbers of sixteen bits.
pub(super) type Cells<'t> = &'t [[u8; 2]];

#[inline(always)]
pub(super) const fn cell(cells: Cells<'_>, index: usize) -> usize {
    u16::from_le_bytes(cells[index]) as usize
}

/// Numbers that take one byte each in most grammars, and two in the rest.
#[derive(Clone, Copy)]
pub(super) enum Numbers<'t> {
    Bytes(&'t [u8]),
    Cells(Cells<'t>),
}

impl Numbers<'_> {
    #[inline(always)]
    pub const fn len(self) -> usize {
        match self {
            Self::Bytes(bytes) => bytes.len(),
            Self::Cells(cells) => cells.len(),
        }
    }

    #[inline(always)]
    pub const fn get(self, index: usize) -> usize {
        match self {
            Self::Bytes(bytes) => bytes[index] as usize,
            Self::Cells(cells) => cell(cells, index),
        }
    }
}
