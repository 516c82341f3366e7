//! Asking a scanner where it is.

use super::lines::Location;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Sealed as _;
use crate::host::Reads;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Where the last item starts. Lines are counted on demand, from the last place asked about.
    #[inline]
    pub fn location(&self) -> Location {
        let window = self.window_for_lines();
        let offset = (self.in_input(self.state.start) - window.base) as usize;
        self.state.lines.locate(window, offset).narrow()
    }

    /// The line and column of any offset.
    ///
    /// # Panics
    ///
    /// Where [`seek`](Self::seek) does.
    #[track_caller]
    pub fn location_at(&self, offset: usize) -> Location {
        if let Some(whole) = self.whole_text(Reads::All) {
            assert!(
                whole.is_boundary(offset),
                "`location_at` offset {offset} is outside the text, or inside a character"
            );
            return self
                .state
                .lines
                .locate(self.window_for_lines(), offset)
                .narrow();
        }
        let offset = self.boundary(offset.wrapping_sub(self.base()), "location_at");
        self.state.lines.locate(self.window(), offset).narrow()
    }
}
