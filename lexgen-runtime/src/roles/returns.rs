//! Only its type tells whether the callback of a unit variant may skip, or give another token. One that
//! cannot surely opens its line, so it can wait for the line's indentation, and need not run twice.

use super::progress::Line;
use crate::callbacks::returns::UnitReturn;
use crate::core::lexer::{Lexer, Scanner};
use core::marker::PhantomData;

/// The type that a callback returns, which generated code needs before the call.
pub struct Returns<R>(PhantomData<fn() -> R>);

impl<R> Clone for Returns<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Returns<R> {}

impl<R> Returns<R> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);

    /// Whether the match has to be put off. Its action then stops.
    #[inline(always)]
    pub fn waits<'s, T: Lexer<'s>>(self, scanner: &mut Scanner<'s, T>) -> bool
    where
        R: UnitReturn<'s, T>,
    {
        let waits = R::IS_VERDICT && scanner.line_shifts();
        if waits {
            scanner.progress().line = Line::Shifting;
        }
        waits
    }

    /// Lets the compiler infer `R`.
    #[inline(always)]
    pub fn is_type_of(self, _: &R) {}
}
