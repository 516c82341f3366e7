//! What every user of a scanner asks of it. Its other methods lie beside the features that they serve.

use super::error::{LexError, LexErrorKind};
use super::lexer::{Lexer, Scanner};
use super::source::{Extent, Sealed as _, Window};
use crate::host::Reads;
use core::fmt;
use core::sync::atomic::Ordering;

/// A range of byte offsets into the source.
pub type Span = core::ops::Range<usize>;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The range of the last item. In a stream's callback it counts from the start of the stream,
    /// and wraps past `usize::MAX`.
    #[inline]
    pub fn span(&self) -> Span {
        let base = self.base();
        base.wrapping_add(self.state.start)..base.wrapping_add(self.state.end)
    }

    /// The text of the last item.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.source.between(self.state.start, self.state.end)
    }

    /// All of the input. In a stream's callback, the part of it that is buffered.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.whole_text(Reads::All).unwrap_or(self.source)
    }

    /// What follows the last item. In a stream's callback, see [`need_more`](Self::need_more).
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        match self.whole_text(Reads::Ahead) {
            Some(whole) => whole.after(self.span().end),
            None => self.source.after(self.state.end),
        }
    }

    /// For a callback that has not found what it looks for in [`remainder`](Self::remainder): asks
    /// for at least `additional` more bytes.
    ///
    /// `false` means that there is no more, as for any source in memory. After `true` the callback
    /// should return at once, with anything: that is dropped, any move is undone, and it is called
    /// again on the same match when the bytes have come or the stream has ended. Asking for
    /// `remainder().len()` keeps a search that starts afresh each time linear.
    ///
    /// What the callback has done to the extras or the modes stays done, so ask first. Lexing ahead,
    /// on this scanner or on a clone or a morph of it, asks by itself when it runs out of input.
    #[inline]
    pub fn need_more(&mut self, additional: usize) -> bool {
        let host = self.host.filter(|_| self.state.extent == Extent::Partial);
        if let Some(host) = host {
            let len = self.source.as_ref().len();
            host.demand
                .store(len.saturating_add(additional.max(1)), Ordering::Relaxed);
        }
        host.is_some()
    }

    #[inline]
    pub(crate) fn window(&self) -> Window<'s> {
        self.state.window(self.source)
    }

    #[inline]
    pub(crate) fn lex_error(&self, kind: LexErrorKind) -> LexError {
        LexError::new(kind, self.span())
    }

    /// Zero, except in a stream's callback. There it wraps past `usize::MAX`, on a narrow target.
    #[inline]
    pub(crate) fn base(&self) -> usize {
        self.state.base as usize
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        let mut clone = Self {
            extras: self.extras.clone(),
            source: self.source,
            host: self.host,
            state: self.state.clone(),
        };
        // Moving would cost it what it knows of the text ahead.
        if self.state.extent == Extent::Whole {
            clone.note(Reads::Ahead);
        } else {
            clone.widen(Reads::Ahead);
        }
        clone
    }
}

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Scanner<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("span", &self.span())
            .field("modes", &self.state.modes)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
