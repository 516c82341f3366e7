//! The table as the byte string that lexgen-codegen's `plan::table` writes. A generated lexer reads
//! it at compile time, so no program carries this code.
//!
//! Numbers are little-endian. The first `u16` is the version, which is 2. Sections follow, each after
//! its tag (`u8`), the width of its numbers in bits (`u8`) and its length in bytes (`u32`). An empty
//! section is left out, so a grammar stores only what it uses, and a later release can add sections
//! without a new layout. [`Table`]'s fields say what each holds.
//!
//! | Tag | Width | Field |
//! |--:|---|---|
//! | 0 | 16 | the fields of [`Counts`], in order. The last is left out if it is zero |
//! | 1 | 8 | `byte_classes` |
//! | 2 | 8 or 16 | `block_index` |
//! | 3, 5 | 1, 2, 4, 8 or 16 | `blocks`, `range_numbers` |
//! | 4 | 24 | `range_starts` |
//! | 6 | 8 | `class_neighbors` |
//! | 7, 8, 9, 10 | 16 | `starts`, `next`, `accepts`, `candidates` |
//! | 11 | 8 | `effects` |
//! | 12 | 16 | `models` |
//! | 13 | 32 | `displacements` |
//! | 14 | 16 | `exceptions` |
//! | 15, 16 | 8 | `state_runs`, `runs` |
//! | 17 | 8 or 16 | `columns` |
//! | 18 | 8 | `groups` |

use crate::core::table::numbers::{Numbers, cell};
use crate::core::table::parts::{Counts, Table};
use crate::non_ascii::classes::NonAsciiClasses;

pub const TOO_NEW: &str = "this lexer was generated for a later lexgen-runtime";

/// Each section by its tag, with the width of its numbers.
pub type Sections<'t> = [(&'t [u8], u8); 19];

pub const NO_SECTIONS: Sections<'_> = [(&[], 16); 19];

impl<'t> Table<'t> {
    /// Finds the sections of an encoded table.
    pub const fn read(mut bytes: &'t [u8]) -> Self {
        let (bytes, mut sections) = (&mut bytes, NO_SECTIONS);
        assert!(u16::from_le_bytes(take(bytes)) == 2, "{}", TOO_NEW);
        while !bytes.is_empty() {
            let [tag, width] = take(bytes);
            assert!((tag as usize) < sections.len(), "{}", TOO_NEW);
            sections[tag as usize] = (take_section(bytes), width);
        }
        let head = chunks(sections[0]);
        let counts = Counts {
            states: cell(head, 0),
            full_rows: cell(head, 1),
            first_dead_end: cell(head, 2),
            classes: cell(head, 3),
            neighbors: cell(head, 4),
            modes: cell(head, 5),
            first_overshooting: cell(head, 6),
            overshooting: cell(head, 7),
            searches: cell(head, 8),
            has_long_contexts: cell(head, 9) != 0,
            skips_byte_order_mark: cell(head, 10) != 0,
            unmatched: cell(head, 11),
        };
        Self::from_sections(counts, &sections)
    }

    pub(crate) const fn from_sections(counts: Counts, sections: &Sections<'t>) -> Self {
        Self {
            counts,
            byte_classes: &chunks(sections[1])[0],
            non_ascii: NonAsciiClasses {
                block_index: numbers(sections[2]),
                blocks: numbers(sections[3]),
                range_starts: numbers(sections[4]),
                range_numbers: numbers(sections[5]),
                columns: numbers(sections[17]),
            },
            class_neighbors: sections[6].0,
            starts: chunks(sections[7]),
            next: chunks(sections[8]),
            accepts: chunks(sections[9]),
            candidates: chunks(sections[10]),
            effects: chunks(sections[11]),
            models: chunks(sections[12]),
            displacements: chunks(sections[13]),
            exceptions: chunks(sections[14]),
            groups: sections[18].0,
            state_runs: sections[15].0,
            runs: chunks(sections[16]),
        }
    }
}

pub const fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let Some((taken, rest)) = bytes.split_first_chunk() else {
        panic!("the table is cut short")
    };
    *bytes = rest;
    *taken
}

pub const fn take_section<'t>(bytes: &mut &'t [u8]) -> &'t [u8] {
    let len = u32::from_le_bytes(take(bytes)) as usize;
    let (section, rest) = bytes.split_at(len);
    *bytes = rest;
    section
}

const fn chunks<const N: usize>((bytes, _): (&[u8], u8)) -> &[[u8; N]] {
    bytes.as_chunks().0
}

const fn numbers((bytes, bits): (&[u8], u8)) -> Numbers<'_> {
    let bits = bits as usize;
    Numbers { bytes, bits }
}
