//! Iterators that give items with their places.

use crate::{Lexer, Scanner, Span};
use core::ops::{Deref, DerefMut};

type Pair<'s, T> = (Result<T, <T as Lexer<'s>>::Error>, Span);

/// Items with their spans, from [`Scanner::spanned`]. It derefs to the scanner.
pub struct Spanned<'s, T: Lexer<'s>> {
    pub(crate) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let item = self.scanner.next()?;
        Some((item, self.scanner.span()))
    }
}

impl<'s, T: Lexer<'s>> Deref for Spanned<'s, T> {
    type Target = Scanner<'s, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.scanner
    }
}

impl<'s, T: Lexer<'s>> DerefMut for Spanned<'s, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.scanner
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Spanned<'s, T> {
    fn clone(&self) -> Self {
        Self {
            scanner: self.scanner.clone(),
        }
    }
}

/// Items with their spans, and one of look-ahead, from [`Scanner::lookahead`].
///
/// It derefs to the scanner, whose last item after a [`peek`](Self::peek) is the peeked one. It
/// does not deref mutably, since moving the scanner would leave that item stale.
pub struct Lookahead<'s, T: Lexer<'s>> {
    pub(crate) spanned: Spanned<'s, T>,
    pub(crate) peeked: Option<Option<Pair<'s, T>>>,
}

impl<'s, T: Lexer<'s>> Lookahead<'s, T> {
    /// Lends the next pair. It is kept for [`next`](Iterator::next), so no callback runs twice.
    #[inline]
    pub fn peek(&mut self) -> Option<&(Result<T, T::Error>, Span)> {
        self.peeked
            .get_or_insert_with(|| self.spanned.next())
            .as_ref()
    }

    /// Takes the next pair if it is a token that `wanted` agrees to.
    #[inline]
    pub fn next_if(&mut self, wanted: impl FnOnce(&T) -> bool) -> Option<(T, Span)> {
        if !self.peek()?.0.as_ref().is_ok_and(wanted) {
            return None;
        }
        let (item, span) = self.peeked.take()??;
        Some((item.ok()?, span))
    }

    /// The user's state, to change.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.spanned.extras
    }
}

impl<'s, T: Lexer<'s>> Iterator for Lookahead<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.peeked.take().unwrap_or_else(|| self.spanned.next())
    }
}

impl<'s, T: Lexer<'s>> Deref for Lookahead<'s, T> {
    type Target = Scanner<'s, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.spanned
    }
}

impl<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone> Clone for Lookahead<'s, T> {
    fn clone(&self) -> Self {
        Self {
            spanned: self.spanned.clone(),
            peeked: self.peeked.clone(),
        }
    }
}

/// Tokens as `(start, token, end)`, from [`Scanner::triples`].
pub struct Triples<'s, T: Lexer<'s>> {
    pub(crate) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Triples<'s, T> {
    type Item = Result<(usize, T, usize), T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (item, span) = (self.scanner.next()?, self.scanner.span());
        Some(item.map(|token| (span.start, token, span.end)))
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Triples<'s, T> {
    fn clone(&self) -> Self {
        Self {
            scanner: self.scanner.clone(),
        }
    }
}
