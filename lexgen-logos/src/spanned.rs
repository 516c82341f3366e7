//! Items with their spans.

use crate::{Lexer, Logos, Span};
use core::ops::{Deref, DerefMut};

/// Items with their spans, from [`Lexer::spanned`]. It derefs to the lexer.
pub struct SpannedIter<'s, T: Logos<'s>> {
    pub(crate) lexer: Lexer<'s, T>,
}

impl<'s, T: Logos<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.lexer.next()?;
        Some((item, self.lexer.span()))
    }
}

impl<'s, T: Logos<'s>> Deref for SpannedIter<'s, T> {
    type Target = Lexer<'s, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'s, T: Logos<'s>> DerefMut for SpannedIter<'s, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}

impl<'s, T: Logos<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
    fn clone(&self) -> Self {
        self.lexer.clone().spanned()
    }
}
