//! A stream's modes: changing them between items, and locating where they were opened.

use super::chunks::{Progress, Stream};
use super::item::Streamable;
use crate::core::error::LexError;
use crate::core::lexer::Scanner;
use crate::location::lines::Location;
use crate::modes::stack::Modes;

impl<T: Streamable> Stream<'_, T> {
    /// The current mode and the stack.
    pub fn modes(&self) -> &Modes<T::StreamMode> {
        self.scanner.modes()
    }

    /// [`Scanner::set_modes`], for [what is not yet lexed](Self#changing-modes).
    pub fn set_modes(&mut self, modes: Modes<T::StreamMode>) {
        self.change_modes(|scanner| scanner.set_modes(modes));
    }

    /// [`Scanner::push_mode`], for [what is not yet lexed](Self#changing-modes).
    ///
    /// # Errors
    ///
    /// If the stack is full.
    pub fn push_mode(&mut self, mode: T::StreamMode) -> Result<(), LexError> {
        self.change_modes(|scanner| scanner.push_mode(mode))
    }

    /// [`Scanner::pop_mode`], for [what is not yet lexed](Self#changing-modes).
    pub fn pop_mode(&mut self) {
        self.change_modes(Scanner::pop_mode);
    }

    /// [`Scanner::switch_mode`], for [what is not yet lexed](Self#changing-modes).
    pub fn switch_mode(&mut self, mode: T::StreamMode) {
        self.change_modes(|scanner| scanner.switch_mode(mode));
    }

    fn change_modes<R>(
        &mut self,
        change: impl FnOnce(&mut Scanner<'static, T::Token<'static>>) -> R,
    ) -> R {
        let scanner = &mut *self.scanner;
        if let Progress::Repeating(unmade) = self.progress {
            scanner.state.modes.restore(unmade.modes_before);
            (scanner.state.end, self.progress) = (scanner.state.start, Progress::Stalled);
        }
        let mode = scanner.mode();
        let result = change(scanner);
        // In the same mode the wait goes on, so that setting it before every call stays linear.
        if scanner.mode() != mode {
            (scanner.state.suspended, *self.host.demand.get_mut()) = (None, 0);
        }
        result
    }

    /// The offset that [`Scanner::mode_opened_at`] gives, and its location, even if that text is no
    /// longer buffered.
    pub fn mode_opened_at(&self) -> Option<(u64, Location<u64>)> {
        let state = &self.scanner.state;
        let (slot, offset) = state.openings.find(state.modes.depth())?;
        let window = state.window(self.buffer.source());
        let location = match offset.checked_sub(state.base) {
            Some(in_window) => state.lines.locate(window, in_window as usize),
            None => self.opened.as_ref()[slot],
        };
        Some((offset, location))
    }

    /// Prepares for the window to lose its first `len` bytes.
    pub(super) fn locate_openings(&mut self, len: usize) {
        let state = &self.scanner.state;
        let window = state.window(self.buffer.source());
        let slots = state.openings.offsets().zip(self.opened.as_mut());
        // One more than are open, since the pop of a waiting match may be undone.
        for (offset, location) in slots.take(state.modes.depth() + 1) {
            let in_window = offset.and_then(|offset| offset.checked_sub(state.base));
            if let Some(in_window) = in_window.filter(|&offset| offset < len as u64) {
                *location = state.lines.locate(window, in_window as usize);
            }
        }
    }
}
