//! From a character that is not ASCII to its class.

use crate::core::table::numbers::{Numbers, byte};

/// The classes that have characters beyond ASCII are few, so they have numbers of their own, which
/// take few bits. Those are stored in blocks of 64 characters from U+0000 on, as the last byte of UTF-8
/// tells them apart, and past the blocks in ranges.
pub(crate) struct NonAsciiClasses<'t> {
    /// For each block, where its numbers start in `blocks`, over 64.
    pub block_index: Numbers<'t>,
    pub blocks: Numbers<'t>,
    /// The first character of each range, and its number.
    pub range_starts: Numbers<'t>,
    pub range_numbers: Numbers<'t>,
    /// The table's column for each number. If there are none, the numbers are the columns.
    pub columns: Numbers<'t>,
}

impl NonAsciiClasses<'_> {
    /// Whether all of those characters are in one class.
    pub const fn is_uniform(&self) -> bool {
        self.block_index.len() == 0 && self.range_starts.len() <= 1
    }

    #[inline(always)]
    pub const fn column(&self, number: usize) -> usize {
        if self.columns.len() == 0 {
            number
        } else {
            self.columns.get(number)
        }
    }

    /// The number of the class of the character that `bytes` start with, and its length.
    #[inline(always)]
    pub const fn of_first(&self, bytes: &[u8]) -> (usize, usize) {
        const fn low(byte: u8) -> usize {
            (byte & 0x3F) as usize
        }
        // A block's number fits a `usize` of sixteen bits. A character's does not.
        let (block, last, len) = match *bytes {
            [a @ ..0xE0, b, ..] => (low(a) & 0x1F, b, 2),
            [a @ ..0xF0, b, c, ..] => ((low(a) & 0x0F) << 6 | low(b), c, 3),
            [a, b, c, d, ..] => ((low(a) & 0x07) << 12 | low(b) << 6 | low(c), d, 4),
            _ => (0, 0, 1),
        };
        let number = if block < self.block_index.len() {
            self.blocks
                .get(self.block_index.get(block) << 6 | low(last))
        } else {
            let character = (block as u32) << 6 | low(last) as u32;
            self.range_numbers
                .get(range_of(self.range_starts, character))
        };
        (number, len)
    }
}

/// The index of the last range that starts at or before the character.
#[cold]
#[inline(never)]
const fn range_of(starts: Numbers<'_>, character: u32) -> usize {
    let (mut found, mut len) = (0, starts.len());
    while len > 1 {
        let half = len / 2;
        let (bytes, at) = (starts.bytes, (found + half) * (starts.bits / 8));
        let start = [
            byte(bytes, at) as u8,
            byte(bytes, at + 1) as u8,
            byte(bytes, at + 2) as u8,
            0,
        ];
        if u32::from_le_bytes(start) <= character {
            found += half;
        }
        len -= half;
    }
    found
}

// Whatever the target, its own compiler checks that no bit of a character is lost.
const _: () = {
    const NONE: Numbers<'_> = Numbers {
        bytes: &[],
        bits: 8,
    };
    let classes = NonAsciiClasses {
        block_index: NONE,
        blocks: NONE,
        range_starts: Numbers {
            bytes: &[0x80, 0, 0, 0, 0xF6, 1, 1, 0xF6, 1],
            bits: 24,
        },
        range_numbers: Numbers {
            bytes: &[0b010],
            bits: 1,
        },
        columns: NONE,
    };
    assert!(classes.of_first("\u{1F600}".as_bytes()).0 == 1);
    assert!(classes.of_first("\u{F600}".as_bytes()).0 == 0);
};
