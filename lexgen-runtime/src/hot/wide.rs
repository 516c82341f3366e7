//! Characters that are not ASCII.

use super::Input;
use crate::count::{Event, count};
use crate::table::Table;

/// The class of the character at `offset`, which is not ASCII, and the offset after it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn wide_char(table: &Table<'_>, input: Input<'_>, offset: usize) -> (usize, usize) {
    count(Event::WideChar);
    let (class, len) = table.wide_symbol(input.bytes(), offset);
    (class.0, offset + len)
}

/// Passes over the characters that are not ASCII and whose class is non-zero in `members`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn wide_run(table: &Table<'_>, input: Input<'_>, mut offset: usize, members: &[u8]) -> usize {
    while input
        .bytes()
        .get(offset)
        .is_some_and(|byte| !byte.is_ascii())
    {
        let (class, len) = table.wide_symbol(input.bytes(), offset);
        if members.get(class.0).is_none_or(|&member| member == 0) {
            break;
        }
        count(Event::WideRun);
        offset += len;
    }
    offset
}
