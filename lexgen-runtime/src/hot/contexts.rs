//! Trailing contexts that the next symbol does not decide, but the next few do.

use super::{AT_END, Found};
use crate::Source;
use crate::action::Action;
use crate::count::{Event, count};
use crate::source::{Extent, Window};
use crate::table::{Entry, StateId, Table};

/// From this action on, a hot path has found where a match would end, but not whose it is.
const FIRST_QUESTION: u32 = 0x8000;

/// How many symbols a context may read here. Only the table can read further in linear time.
const REACH: usize = 16;

/// `found`, with the answer in place of a question. A question is an index into `candidates`, which
/// are in the table's format.
#[inline(always)]
pub fn decide<S: Source + ?Sized>(
    table: &Table<'_>,
    candidates: &[u8],
    bytes: &[u8],
    (action, end): Found,
) -> Found {
    if !(FIRST_QUESTION..AT_END).contains(&action) {
        return (action, end);
    }
    let index = action - FIRST_QUESTION;
    let window = Window {
        bytes,
        base: 0,
        extent: Extent::Partial,
        is_text: S::IS_TEXT,
    };
    let candidates = &candidates.as_chunks().0[index as usize..];
    (first_that_holds(table, candidates, &window, end).0, end)
}

#[inline]
fn first_that_holds(
    table: &Table<'_>,
    candidates: &[[u8; 4]],
    window: &Window<'_>,
    end: usize,
) -> Action {
    for pair in candidates {
        let (context, action) = table.read_candidate(pair);
        match context.map_or(Some(true), |context| holds(table, context, window, end)) {
            Some(true) => return action,
            Some(false) => {}
            None => break,
        }
    }
    Action::UNDECIDED
}

/// Whether a context holds at `offset`, unless that takes more than is in reach or at hand.
#[inline]
fn holds(
    table: &Table<'_>,
    context: Entry,
    window: &Window<'_>,
    mut offset: usize,
) -> Option<bool> {
    let mut state = table.start(context, table.side_behind(window, offset));
    for _ in 0..REACH {
        let (class, len) = table.symbol(window, offset)?;
        (state, offset) = (table.step(state, class), offset + len);
        if state == StateId::DEAD || state == StateId::HOLDS {
            count(Event::NearContext);
            return Some(state == StateId::HOLDS);
        }
    }
    None
}
