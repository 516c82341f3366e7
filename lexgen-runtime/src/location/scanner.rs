//! Asking a scanner where it is.

use super::lines::Location;
use crate::core::lexer::{Lexer, Scanner};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Where the last item starts. Lines are counted on demand, from the last place asked about.
    #[inline]
    pub fn location(&self) -> Location {
        self.state
            .lines
            .locate(self.window(), self.state.start)
            .narrow()
    }

    /// The line and column of any offset.
    ///
    /// # Panics
    ///
    /// Where [`seek`](Self::seek) does.
    #[track_caller]
    pub fn location_at(&self, offset: usize) -> Location {
        let offset = self.boundary(offset.wrapping_sub(self.base()), "location_at");
        self.state.lines.locate(self.window(), offset).narrow()
    }
}
