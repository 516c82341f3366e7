//! From a character that is not ASCII to its class.

use super::numbers::Numbers;

/// The classes beyond ASCII: in blocks of 64 characters from U+0000 on, as the last byte of UTF-8
/// tells them apart, and past the blocks in ranges.
pub(super) struct NonAsciiClasses<'t> {
    /// For each block, where its classes start in `blocks`, over 64.
    pub block_index: Numbers<'t>,
    pub blocks: Numbers<'t>,
    /// The first character of each range, and its class.
    pub range_starts: &'t [[u8; 4]],
    pub range_classes: Numbers<'t>,
}

impl NonAsciiClasses<'_> {
    /// The class of the character that `bytes` start with, and its length.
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
        let class = if block < self.block_index.len() {
            self.blocks
                .get(self.block_index.get(block) << 6 | low(last))
        } else {
            self.range_classes.get(range_of(
                self.range_starts,
                (block as u32) << 6 | low(last) as u32,
            ))
        };
        (class, len)
    }
}

/// The index of the last range that starts at or before the character.
const fn range_of(starts: &[[u8; 4]], character: u32) -> usize {
    let (mut found, mut len) = (0, starts.len());
    while len > 1 {
        let half = len / 2;
        if u32::from_le_bytes(starts[found + half]) <= character {
            found += half;
        }
        len -= half;
    }
    found
}

// Whatever the target, its own compiler checks that no bit of a character is lost.
const _: () = {
    const STARTS: [[u8; 4]; 3] = [[0x80, 0, 0, 0], [0, 0xF6, 1, 0], [1, 0xF6, 1, 0]];
    let classes = NonAsciiClasses {
        block_index: Numbers::Bytes(&[]),
        blocks: Numbers::Bytes(&[]),
        range_starts: &STARTS,
        range_classes: Numbers::Bytes(&[0, 1, 0]),
    };
    assert!(classes.of_first("\u{1F600}".as_bytes()).0 == 1);
    assert!(classes.of_first("\u{F600}".as_bytes()).0 == 0);
};
