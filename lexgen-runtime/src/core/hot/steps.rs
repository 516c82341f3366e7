//! The small steps of a hot path.

use crate::core::action::Action;
use crate::core::source::BYTE_ORDER_MARK;
use crate::count::{Event, count};
use crate::unchecked::{Input, unlikely};

/// The byte at `offset`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_at(input: Input<'_>, offset: usize) -> Option<u8> {
    count(Event::HotStep);
    if offset >= input.bytes().len() {
        unlikely();
        return None;
    }
    Some(input.bytes()[offset])
}

/// The byte before `offset`, unless the text may start there: at 0, or after a byte-order mark.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_before(input: Input<'_>, offset: usize) -> Option<u8> {
    if offset <= BYTE_ORDER_MARK.len() {
        unlikely();
        return None;
    }
    count(Event::LookBehind);
    input.bytes().get(offset - 1).copied()
}

/// The byte at `offset`; or, if that is a space, most likely the byte after it, with `offset` moved
/// there. No branch depends on the space, and neither load waits for the other.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_after_space(input: Input<'_>, offset: &mut usize) -> Option<u8> {
    let Some(&[first, second, ..]) = input.block(*offset) else {
        unlikely();
        return byte_at(input, *offset);
    };
    count(Event::HotStep);
    if first == b' ' {
        count(Event::SpaceStep);
    }
    *offset += usize::from(first == b' ');
    Some(core::hint::select_unpredictable(first == b' ', u32::from(second), u32::from(first)) as u8)
}

/// Whether `offset` holds a space, and then something that cannot be a blank.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_single_space(input: Input<'_>, offset: usize) -> bool {
    let is_single = matches!(input.block(offset), Some([b' ', b'!'..=0xFF, ..]));
    if is_single {
        count(Event::SingleSpace);
    }
    is_single
}

/// Whether the table's search of this index is among those that are known to fail.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_failed(failed_searches: u32, index: u32) -> bool {
    let has = failed_searches >> index & 1 != 0;
    if has {
        count(Event::HotFailedSearch);
    }
    has
}

/// Goes back to the end of a match that was passed `distance` bytes ago.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn step_back(offset: usize, distance: usize) -> usize {
    count(Event::StepBack);
    offset - distance
}

/// The action of a token of one byte that nothing extends.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn single_byte_action(actions: &[u8; 512], byte: u8) -> u32 {
    count(Event::SingleByteInMode);
    u16::from_le_bytes(actions.as_chunks().0[usize::from(byte)]).into()
}

/// What a token's first byte says: below `UNDECIDED`, the action of the token or the error that it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn first_byte_kind(kinds: &[u8; 512], byte: u8) -> u32 {
    let kind = u16::from_le_bytes(kinds.as_chunks().0[usize::from(byte)]).into();
    if kind == Action::NO_MATCH.0 {
        count(Event::SingleByteError);
    } else if kind < Action::UNDECIDED.0 {
        count(Event::SingleByte);
    }
    kind
}

/// Whether there is a byte at `offset`, and it has `bit` in `sets`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn stops_at(input: Input<'_>, offset: usize, sets: &[u8; 256], bit: u8) -> bool {
    let does = byte_at(input, offset).is_some_and(|byte| sets[usize::from(byte)] & bit != 0);
    if does {
        count(Event::OneByteRun);
    }
    does
}
