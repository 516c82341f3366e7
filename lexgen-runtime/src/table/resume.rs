//! Taking up a run that stopped at the end of a stream's window. Scanning afresh from the token's
//! start for each chunk would be quadratic, and the hot path cannot begin in the middle of a token.

use super::carried::{Carried, Memory, Suspended};
use super::format::{Accepts, StateId, Table};
use super::scan::is_open;
use crate::action::Action;
use crate::count::{Event, count_many};
use crate::source::{BYTE_ORDER_MARK, Window};

/// What came of a suspended run.
pub(crate) enum Resumed {
    /// It is at the end of the window again.
    Undecided,
    /// It has ended on a match, with this action and end.
    Match(Action, usize),
    /// It has ended, or there was none, and only a scan from the start can tell the item.
    ScanAgain,
}

impl<C: Carried> Memory<C> {
    /// Takes the run that the scan from `start` left suspended over what has arrived since.
    pub fn resume(&mut self, table: &Table<'_>, window: &Window<'_>, start: usize) -> Resumed {
        let Some(run) = self.suspended.take() else {
            return Resumed::ScanAgain;
        };
        let run = last_live_step(table, window, run);
        if run.offset == window.bytes.len() && is_open(table, window, run.state) {
            self.suspended = Some(run);
            return Resumed::Undecided;
        }
        // Just after a byte-order mark, the run may be the one that asks whether a rule takes it.
        if start == BYTE_ORDER_MARK.len() && window.starts_with_byte_order_mark() {
            return Resumed::ScanAgain;
        }
        // The states of a trailing context accept nothing but these two.
        match table.accepts(run.state, table.side_ahead(window, run.offset)) {
            Accepts::Always(Action::NO_MATCH | Action::END) | Accepts::Candidates(_) => {
                Resumed::ScanAgain
            }
            Accepts::Always(action) => Resumed::Match(action, run.offset),
        }
    }
}

/// The run before the symbol that decides it, or at the end of the window.
fn last_live_step(table: &Table<'_>, window: &Window<'_>, mut run: Suspended) -> Suspended {
    // For each byte, the last state that it was seen to leave unchanged.
    let mut loops = [StateId::DEAD; 256];
    while let Some((class, len)) = table.symbol(window, run.offset) {
        let state = table.step(run.state, class);
        if state == StateId::DEAD || state == StateId::HOLDS {
            break;
        }
        if state == run.state && len == 1 {
            loops[usize::from(window.bytes[run.offset])] = state;
            run.offset += loop_len(&window.bytes[run.offset + 1..], &loops, state);
        }
        (run.state, run.offset) = (state, run.offset + len);
    }
    run
}

/// How many of the first bytes are known to leave `state` unchanged. Most of a long token is passed
/// here, with one look-up a byte.
fn loop_len(bytes: &[u8], loops: &[StateId; 256], state: StateId) -> usize {
    const UNROLLED: usize = 8;
    let stays = |byte: &u8| loops[usize::from(*byte)] == state;
    let blocks = bytes.as_chunks::<UNROLLED>().0.iter();
    let mut len = UNROLLED * blocks.take_while(|block| block.iter().all(stays)).count();
    len += bytes[len..].iter().take_while(|byte| stays(byte)).count();
    count_many(Event::RunByte, len);
    len
}
