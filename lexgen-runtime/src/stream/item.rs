//! What a stream lends: an item that may borrow from the buffer, and its place.

use crate::core::lexer::Lexer;
use crate::core::source::{Source, Window};
use crate::core::table::memory::Carried;
use crate::location::lines::{Lines, Location};
use crate::modes::stack::Mode;
use core::ops::Range;

/// A token type that can lex a stream. The derive implements it for an enum with at most one
/// lifetime, unless the extras or a bound name that lifetime: the buffer moves on, so only an item
/// may borrow from it. Type parameters must be `'static`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot lex a stream",
    note = "it needs `#[derive(Lexer)]`, at most one lifetime, and extras and bounds that do not name that lifetime"
)]
pub trait Streamable {
    /// The same enum, borrowing from the buffer for `'b`.
    type Token<'b>: Lexer<
            'b,
            Source = Self::Input,
            Extras = Self::State,
            Mode = Self::StreamMode,
            __Carried = Self::__StreamCarried,
        >;
    /// Its [`Lexer::Source`].
    type Input: Source + ?Sized;
    /// Its [`Lexer::Extras`].
    type State;
    /// Its [`Lexer::Mode`].
    type StreamMode: Mode;
    #[doc(hidden)]
    type __StreamCarried: Carried;
}

/// A token or an error item of a stream. It may borrow from the buffer until the next call.
pub type StreamItem<'b, T> =
    Result<<T as Streamable>::Token<'b>, <<T as Streamable>::Token<'b> as Lexer<'b>>::Error>;

/// The text and the place of a stream's item.
pub struct Lexeme<'b, S: Source + ?Sized> {
    pub(super) source: &'b S,
    pub(super) window: Window<'b>,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) lines: &'b Lines,
}

impl<'b, S: Source + ?Sized> Lexeme<'b, S> {
    /// The item's range, in bytes from the start of the stream.
    #[inline]
    pub fn span(&self) -> Range<u64> {
        self.window.base + self.start as u64..self.window.base + self.end as u64
    }

    /// The item's text.
    #[inline]
    pub fn slice(&self) -> &'b S {
        self.source.between(self.start, self.end)
    }

    /// Where the item starts.
    #[inline]
    pub fn location(&self) -> Location<u64> {
        self.lines.locate(self.window, self.start)
    }
}

impl<S: Source + ?Sized> core::fmt::Debug for Lexeme<'_, S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{:?} at {:?}", self.slice(), self.span())
    }
}
