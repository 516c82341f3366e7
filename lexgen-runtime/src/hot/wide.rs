//! Characters that are not ASCII. The work is out of line and marked unlikely, so that a hot path
//! spends neither code nor registers on it.

use super::{Input, unlikely};
use crate::count::{Event, count};
use crate::table::Table;

/// The class of the character at `offset`, which is not ASCII, and the offset after it.
#[inline(always)]
pub fn wide_char(table: &Table<'_>, input: Input<'_>, offset: usize) -> (usize, usize) {
    unlikely();
    classify(table, input.bytes(), offset)
}

/// Passes over the characters that are not ASCII and whose class is non-zero in `members`.
#[inline(always)]
pub fn wide_run(table: &Table<'_>, input: Input<'_>, offset: usize, members: &[u8]) -> usize {
    unlikely();
    pass_over(table, input.bytes(), offset, members)
}

#[inline(never)]
fn classify(table: &Table<'_>, bytes: &[u8], offset: usize) -> (usize, usize) {
    count(Event::WideChar);
    let (class, len) = table.wide_symbol(bytes, offset);
    (class.0, offset + len)
}

#[inline(never)]
fn pass_over(table: &Table<'_>, bytes: &[u8], mut offset: usize, members: &[u8]) -> usize {
    while bytes.get(offset).is_some_and(|byte| !byte.is_ascii()) {
        let (class, len) = table.wide_symbol(bytes, offset);
        if members.get(class.0).is_none_or(|&member| member == 0) {
            break;
        }
        count(Event::WideRun);
        offset += len;
    }
    offset
}
