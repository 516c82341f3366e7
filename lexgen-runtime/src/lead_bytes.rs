//! For lexgen-logos: error items that end where those of a lexer which reads bytes do.
//!
//! `check/lead_bytes.rs` in lexgen-codegen has an example, and chooses the stand-ins.

use crate::source::Window;
use crate::table::{Entry, StateId};
use crate::{Lexer, Mode, Scanner};

/// After no rule matched: takes the next character into the error too, if a rule could have gone on
/// with one of the `stand_ins` that has the same first byte.
pub fn take_begun_character<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>, stand_ins: &str) {
    let (table, window) = (T::__table(&scanner.extras), scanner.window());
    let (mut offset, end) = (scanner.state.start, scanner.state.end);
    let Some(&lead @ 0x80..) = window.bytes.get(end) else {
        return;
    };
    let entry = Entry(scanner.mode().__index().into());
    let mut state = table.start(entry, table.side_behind(&window, offset));
    while let Some((class, len)) = table.symbol(&window, offset).filter(|_| offset < end) {
        (state, offset) = (table.next(state, class), offset + len);
    }
    let others = Window {
        bytes: stand_ins.as_bytes(),
        ..window
    };
    let alike = (0..stand_ins.len()).filter(|&at| others.bytes[at] == lead);
    let mut symbols = alike.filter_map(|at| table.symbol(&others, at));
    if let Some((_, len)) = symbols.find(|&(class, _)| table.next(state, class) != StateId::DEAD) {
        scanner.state.end += len;
    }
}
