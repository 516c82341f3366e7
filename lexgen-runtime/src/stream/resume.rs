//! Taking up an attempt that stopped at the end of a stream's window. Scanning afresh from the token's
//! start for each chunk would be quadratic, and the hot path cannot begin in the middle of a token.

use crate::core::action::Action;
use crate::core::source::BYTE_ORDER_MARK;
use crate::core::table::walker::{Accepts, Place, Shape, Walker};

/// What came of a suspended attempt.
pub(super) enum Resumed {
    /// It is at the end of the window again.
    Undecided,
    /// It has ended on a match, with this action and end.
    Match(Action, usize),
    /// It has ended, or there was none, and only a scan from the start can tell the item.
    ScanAgain,
}

/// Takes the attempt from `start`, if it is `suspended`, over what has arrived since.
pub(super) fn resume<S: Shape>(
    walker: &Walker<'_, S>,
    suspended: &mut Option<Place>,
    start: usize,
) -> Resumed {
    let Some(place) = suspended.take() else {
        return Resumed::ScanAgain;
    };
    let last = walker.advance(place, usize::MAX);
    if last.offset == walker.window.bytes.len() && walker.is_open(last.state) {
        *suspended = Some(last);
        return Resumed::Undecided;
    }
    // Just after a byte-order mark, the attempt may be the one that asks whether a rule takes it.
    if start == BYTE_ORDER_MARK.len() && walker.window.starts_with_byte_order_mark() {
        return Resumed::ScanAgain;
    }
    // The states of a trailing context accept nothing but these two.
    match walker.accepts(last.state, walker.ahead(last.offset)) {
        Accepts::Always(Action::NO_MATCH | Action::END) | Accepts::Candidates(_) => {
            Resumed::ScanAgain
        }
        Accepts::Always(action) => Resumed::Match(action, last.offset),
    }
}
