//! Iterators that give items with their places.

use crate::core::lexer::{Lexer, Scanner};
use crate::core::scanner::Span;
use core::fmt;
use core::ops::{Deref, DerefMut};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned { scanner: self }
    }

    /// Yields `(start, token, end)`, which is what LALRPOP asks of an external lexer.
    #[inline]
    pub fn triples(self) -> Triples<'s, T> {
        Triples { scanner: self }
    }
}

/// Items with their spans, from [`Scanner::spanned`]. It derefs to the scanner.
pub struct Spanned<'s, T: Lexer<'s>> {
    pub(crate) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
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

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Spanned<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Spanned").field(&self.scanner).finish()
    }
}

/// Tokens as `(start, token, end)`, from [`Scanner::triples`].
pub struct Triples<'s, T: Lexer<'s>> {
    pub(crate) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Triples<'s, T> {
    type Item = Result<(usize, T, usize), T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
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

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Triples<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Triples").field(&self.scanner).finish()
    }
}
