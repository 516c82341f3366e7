//! Arrays of little-endian numbers, which need no alignment.
//!
//! An index that is out of range reads as zero. So a wrong table gives wrong tokens and nothing worse,
//! and a right one links no code to panic with.

use crate::unchecked::unlikely;

/// Numbers of sixteen bits.
pub type Cells<'t> = &'t [[u8; 2]];

#[inline(always)]
pub const fn cell(cells: Cells<'_>, index: usize) -> usize {
    if index >= cells.len() {
        unlikely();
        return 0;
    }
    u16::from_le_bytes(cells[index]) as usize
}

#[inline(always)]
pub const fn byte(bytes: &[u8], index: usize) -> usize {
    if index >= bytes.len() {
        unlikely();
        return 0;
    }
    bytes[index] as usize
}

/// Numbers whose width depends on the grammar. Those narrower than a byte fill it from its low end.
#[derive(Clone, Copy)]
pub struct Numbers<'t> {
    pub bytes: &'t [u8],
    pub bits: usize,
}

impl Numbers<'_> {
    #[inline(always)]
    pub const fn len(self) -> usize {
        match self.bits {
            1 | 2 | 4 | 8 => self.bytes.len() << (3 - self.bits.trailing_zeros()),
            16 => self.bytes.len() / 2,
            24 => self.bytes.len() / 3,
            _ => self.bytes.len() / 4,
        }
    }

    /// For widths of up to sixteen bits.
    #[inline(always)]
    pub const fn get(self, index: usize) -> usize {
        match self.bits {
            1 => byte(self.bytes, index / 8) >> (index % 8) & 1,
            2 => byte(self.bytes, index / 4) >> (index % 4 * 2) & 3,
            4 => byte(self.bytes, index / 2) >> (index % 2 * 4) & 15,
            8 => byte(self.bytes, index),
            _ => cell(self.bytes.as_chunks().0, index),
        }
    }
}
