//! Reading and changing a scanner's modes.

use super::openings::Openings;
use super::stack::{Mode as _, ModeAction, Modes};
use crate::core::error::{LexError, LexErrorKind};
use crate::core::lexer::{Lexer, Scanner};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The mode whose rules are active.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        self.state.modes.current()
    }

    /// The current mode and the stack, to save or compare.
    #[inline]
    pub fn modes(&self) -> &Modes<T::Mode> {
        &self.state.modes
    }

    /// Where the innermost open mode was pushed: the start of the match that did it, or of the last
    /// item before [`push_mode`](Self::push_mode). Ask after an
    /// [`UnclosedMode`](LexErrorKind::UnclosedMode) item, to point at its cause.
    ///
    /// It is `None` if the stack is empty, or the mode came from [`set_modes`](Self::set_modes).
    /// Past a depth of 16, it is also `None` once another mode has been pushed inside this one.
    /// In a document's callback it can be `None` at any depth, since lexing may start after the push.
    pub fn mode_opened_at(&self) -> Option<usize> {
        let (_, offset) = self.state.openings.find(self.modes().depth())?;
        // It wraps as `span` does.
        Some(offset as usize)
    }

    /// Restores modes that were saved, from this source or another.
    pub fn set_modes(&mut self, modes: Modes<T::Mode>) {
        (self.state.modes, self.state.openings) = (modes, Openings::new());
    }

    /// Saves the current mode and enters another, as `push = Mode` does.
    ///
    /// # Errors
    ///
    /// If the stack is full. Nothing has changed then, and a callback can return the error as it is.
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        let pushed = self.state.change_mode(ModeAction::Push(mode.__index()));
        pushed.map_err(|_| self.lex_error(LexErrorKind::ModeOverflow))
    }

    /// Returns to the saved mode, as `pop` does. On an empty stack it does nothing.
    #[inline]
    pub fn pop_mode(&mut self) {
        _ = self.state.change_mode(ModeAction::Pop);
    }

    /// Enters a mode and leaves the stack alone, as `switch = Mode` does.
    #[inline]
    pub fn switch_mode(&mut self, mode: T::Mode) {
        _ = self.state.change_mode(ModeAction::Switch(mode.__index()));
    }
}
