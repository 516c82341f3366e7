//! The table as the byte string that lexgen-codegen's `plan::table` writes. A generated lexer reads
//! it at compile time, so no program carries this code, for either version.
//!
//! Numbers are little-endian. The first `u16` is the version. In **version 2** sections follow, each
//! after its tag (`u8`), the width of its numbers in bytes (`u8`) and its length in bytes (`u32`). An
//! empty section is left out, so a grammar stores only what it uses, and a later release can add
//! sections without a new layout. [`Table`]'s fields say what each holds.
//!
//! | Tag | Width | Field |
//! |--:|---|---|
//! | 0 | 2 | `states`, `full_rows`, `class_count`, `sides`, `modes`, `first_tracked`, `tracked`, `skips_byte_order_mark` |
//! | 1 | 1 | `byte_classes` |
//! | 2, 3, 5 | 1 or 2 | `block_index`, `blocks`, `range_classes` |
//! | 4 | 4 | `range_starts` |
//! | 6 | 1 | `class_sides` |
//! | 7, 8, 9, 10 | 2 | `starts`, `next`, `accepts`, `candidates` |
//! | 11 | 1 | `effects` |
//! | 12 | 2 | `models` |
//! | 13 | 4 | `displacements` |
//! | 14 | 2 | `exceptions` |
//!
//! **Version 1** goes on with `states`, `sides`, `modes` and `tracked` as `u16`. Then come one byte
//! for `skips_byte_order_mark` and the sections 1 to 11, each after its length alone. Widths that can
//! vary are 2, every row is full, and the tracked states start at 2.

use super::classes::NonAsciiClasses;
use super::format::Table;
use super::numbers::{Numbers, cell};

const TOO_NEW: &str = "this lexer was generated for a later lexgen-runtime";

/// Each section by its tag, with the width of its numbers.
type Sections<'t> = [(&'t [u8], u8); 15];

impl<'t> Table<'t> {
    /// Finds the sections of an encoded table.
    pub const fn new(mut bytes: &'t [u8]) -> Self {
        let (bytes, mut sections): (_, Sections<'t>) = (&mut bytes, [(&[], 2); 15]);
        let mut counts = [0; 8];
        match u16::from_le_bytes(take(bytes)) {
            1 => {
                let header = take::<8>(bytes);
                let header = header.as_chunks().0;
                let mut tag = 0;
                while tag <= 11 {
                    sections[tag].0 = take_section(bytes);
                    tag += 1;
                }
                let (states, sides, modes) = (cell(header, 0), cell(header, 1), cell(header, 2));
                let (classes, skips) = (sections[6].0.len(), sections[0].0[0] as usize);
                counts = [
                    states,
                    states,
                    classes,
                    sides,
                    modes,
                    2,
                    cell(header, 3),
                    skips,
                ];
            }
            2 => {
                while !bytes.is_empty() {
                    let [tag, width] = take(bytes);
                    assert!((tag as usize) < sections.len(), "{}", TOO_NEW);
                    sections[tag as usize] = (take_section(bytes), width);
                }
                let mut index = 0;
                while index < counts.len() {
                    counts[index] = cell(sections[0].0.as_chunks().0, index);
                    index += 1;
                }
            }
            _ => panic!("{}", TOO_NEW),
        }
        Self::from_parts(counts, &sections)
    }

    const fn from_parts(counts: [usize; 8], sections: &Sections<'t>) -> Self {
        let [
            states,
            full_rows,
            class_count,
            sides,
            modes,
            first_tracked,
            tracked,
            skips,
        ] = counts;
        Self {
            states,
            full_rows,
            class_count,
            sides,
            modes,
            first_tracked,
            tracked,
            skips_byte_order_mark: skips != 0,
            byte_classes: &chunks(sections[1])[0],
            non_ascii: NonAsciiClasses {
                block_index: numbers(sections[2]),
                blocks: numbers(sections[3]),
                range_starts: chunks(sections[4]),
                range_classes: numbers(sections[5]),
            },
            class_sides: sections[6].0,
            starts: chunks(sections[7]),
            next: chunks(sections[8]),
            accepts: chunks(sections[9]),
            candidates: chunks(sections[10]),
            effects: chunks(sections[11]),
            models: chunks(sections[12]),
            displacements: chunks(sections[13]),
            exceptions: chunks(sections[14]),
        }
    }
}

const fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let Some((taken, rest)) = bytes.split_first_chunk() else {
        panic!("the table is cut short")
    };
    *bytes = rest;
    *taken
}

const fn take_section<'t>(bytes: &mut &'t [u8]) -> &'t [u8] {
    let len = u32::from_le_bytes(take(bytes)) as usize;
    let (section, rest) = bytes.split_at(len);
    *bytes = rest;
    section
}

const fn chunks<const N: usize>((bytes, _): (&[u8], u8)) -> &[[u8; N]] {
    bytes.as_chunks().0
}

const fn numbers((bytes, width): (&[u8], u8)) -> Numbers<'_> {
    match width {
        1 => Numbers::Bytes(bytes),
        _ => Numbers::Cells(bytes.as_chunks().0),
    }
}
