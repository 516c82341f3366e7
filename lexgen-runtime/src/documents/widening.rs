//! A callback in a document sees all of the text, as it would in memory, once it asks for it.

use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::{Extent, Source, Window};
use crate::host::Reads;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Tells a document how much the item depends on, where the window has all that is needed of it.
    #[inline(always)]
    pub(crate) fn note(&self, reads: Reads) {
        if let Some(host) = self.host {
            host.note(reads);
        }
    }

    /// All of the text, if this is a document's scanner.
    #[inline(always)]
    pub(crate) fn whole_text(&self, reads: Reads) -> Option<&'s T::Source> {
        self.host?.whole(reads)
    }

    /// Then it moves to that, as its window.
    #[inline(always)]
    pub(crate) fn widen(&mut self, reads: Reads) {
        if let Some(whole) = self.whole_text(reads) {
            self.state.move_window(0, Extent::Whole);
            self.source = whole;
        }
    }

    /// The window in which to count lines.
    #[inline(always)]
    pub(crate) fn window_for_lines(&self) -> Window<'s> {
        self.whole_text(Reads::All)
            .map_or(self.window(), whole_window)
    }
}

#[inline(always)]
fn whole_window<S: Source + ?Sized>(text: &S) -> Window<'_> {
    Window {
        bytes: text.as_ref(),
        base: 0,
        extent: Extent::Whole,
        is_text: S::IS_TEXT,
    }
}
