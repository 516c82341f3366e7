//! A hot path's steps over characters that are not ASCII.

use crate::core::table::parts::Table;
use crate::count::{Event, count};
use crate::unchecked::{Input, unlikely};

/// The number of the class of the character at `offset`, which is not ASCII, and the offset after it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn non_ascii_char(table: &Table<'_>, input: Input<'_>, offset: usize) -> (usize, usize) {
    count(Event::NonAsciiChar);
    let Some(rest) = input.bytes().get(offset..) else {
        unlikely();
        return (0, offset);
    };
    let (number, len) = table.non_ascii.of_first(rest);
    (number, offset + len)
}

/// Whether the bit of a class's number is set. It takes no branch that depends on the class.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_number(members: &[u64], number: usize) -> bool {
    (members.get(number / 64)).is_some_and(|word| word >> (number % 64) & 1 != 0)
}

/// Whether the character at `offset` is beyond ASCII too, so that a loop goes on without a run.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_non_ascii_at(input: Input<'_>, offset: usize) -> bool {
    count(Event::NonAsciiRun);
    input
        .bytes()
        .get(offset)
        .is_some_and(|byte| !byte.is_ascii())
}
