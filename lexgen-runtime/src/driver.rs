//! How a scanner advances: find a match, change modes, make an item, and go round again after a
//! skip. It is a loop and never a recursion, so the stack stays flat in a debug build too.
//!
//! The free functions are what generated code may do to a scanner. None of them trusts its caller:
//! a wrong offset can make `slice` panic, but no more than that.

use crate::action::{Action, Flow};
use crate::count::{Event, count};
use crate::source::Extent;
use crate::table::Memory;
use crate::{LexErrorKind, Lexer, Mode, Scanner};

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    // Not `always`: the optimizer folds it into a lone caller, and shares it among many.
    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let action = self.find();
            match T::__act(self, action) {
                Flow::Emit(item) => return Some(item),
                Flow::Skip => {}
                Flow::Stop => {
                    // A callback that lexes ahead in a stream has to be called again.
                    if T::__HAS_CALLBACKS {
                        self.need_more(1);
                    }
                    return None;
                }
            }
        }
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Moves to the next match, and applies its mode action.
    #[inline(always)]
    pub(crate) fn find(&mut self) -> Action {
        let action = T::__scan(self);
        match T::__mode_action(&self.extras, action) {
            Some(change) if self.state.modes.apply(change).is_err() => Action::OVERFLOW,
            _ => action,
        }
    }

    #[inline]
    pub(crate) fn fail(&mut self, kind: LexErrorKind) -> Flow<T, T::Error> {
        let error = self.lex_error(kind);
        Flow::Emit(Err(T::__error(self, error)))
    }
}

/// The bytes at hand.
#[inline(always)]
pub fn bytes<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> &'s [u8] {
    scanner.source.as_ref()
}

/// Where the next match starts.
#[inline(always)]
pub fn position<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> usize {
    scanner.state.end
}

/// The index of the current mode.
#[inline(always)]
pub fn mode_index<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> u8 {
    scanner.mode().__index()
}

/// Whether the input can go on past the bytes at hand.
#[inline(always)]
pub fn is_partial<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> bool {
    scanner.state.extent == Extent::Partial
}

/// Whether an earlier attempt read far and failed. The hot path must then not try the same again.
#[inline(always)]
pub fn carries_runs<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> bool {
    scanner.state.memory.carries_runs()
}

/// Records a match of the hot path.
#[inline(always)]
pub fn found<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>, start: usize, end: usize) {
    count(Event::HotToken);
    (scanner.state.start, scanner.state.end) = (start, end);
}

/// Has the table find the match at `start`.
#[inline(always)]
pub fn scan_table<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>, start: usize) -> Action {
    // The memory is moved out and back. Lending it would take the scanner's address, and then none
    // of its fields could stay in a register.
    let mut memory = core::mem::replace(&mut scanner.state.memory, Memory::new());
    let table = T::__table(&scanner.extras);
    let (action, end) = memory.scan(table, &scanner.window(), mode_index(scanner), start);
    scanner.state.memory = memory;
    (scanner.state.start, scanner.state.end) = (start, end);
    action
}

/// Carries out an action that is not one of the grammar's own.
#[inline(always)]
pub fn special<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    action: Action,
) -> Flow<T, T::Error> {
    let kind = match action {
        Action::SKIP => return Flow::Skip,
        Action::END => {
            let has_stack = size_of::<<T::Mode as Mode>::__Stack>() > 0;
            if !has_stack
                || is_partial(scanner)
                || scanner.state.ended
                || scanner.modes().depth() == 0
            {
                return Flow::Stop;
            }
            scanner.state.ended = true;
            LexErrorKind::UnclosedMode
        }
        Action::OVERFLOW => LexErrorKind::ModeOverflow,
        _ => LexErrorKind::NoMatch,
    };
    scanner.fail(kind)
}
