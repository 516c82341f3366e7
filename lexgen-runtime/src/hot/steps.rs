//! The small steps of a hot path.

use crate::action::Action;
use crate::count::{Event, count};
use crate::table::Table;

/// The byte at `offset`.
#[inline(always)]
pub fn byte_at(bytes: &[u8], offset: usize) -> Option<u8> {
    count(Event::HotStep);
    if offset < bytes.len() {
        Some(bytes[offset])
    } else {
        None
    }
}

/// Steps over one space, if there is one, without a branch that depends on it.
#[inline(always)]
pub fn step_over_space(bytes: &[u8], offset: usize) -> usize {
    let is_space = offset < bytes.len() && bytes[offset] == b' ';
    if is_space {
        count(Event::SpaceStep);
    }
    offset + usize::from(is_space)
}

/// Goes back to the end of a match that was passed `distance` bytes ago.
#[inline(always)]
pub fn step_back(offset: usize, distance: usize) -> usize {
    count(Event::StepBack);
    offset - distance
}

/// The action of a token of one byte that nothing extends.
#[inline(always)]
pub fn short_token(actions: &[u8; 512], byte: u8) -> Action {
    count(Event::ShortToken);
    Action(u16::from_le_bytes(actions.as_chunks().0[usize::from(byte)]).into())
}

/// The class of the character at `offset`, which is not ASCII, and the offset after it.
#[inline]
pub fn wide_char(table: &Table<'_>, bytes: &[u8], offset: usize) -> (usize, usize) {
    count(Event::WideChar);
    let (class, len) = table.wide_symbol(bytes, offset);
    (class.0, offset + len)
}
