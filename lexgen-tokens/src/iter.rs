//! Reading the items in order.

use crate::arrays::{Code, Offsets};
use core::iter::{FusedIterator, Zip};
use core::{fmt, slice};
use lexgen_runtime::__private::arrays::token;
use lexgen_runtime::{Lexer, Span};

/// The items of [`Tokens`](crate::Tokens), with their spans.
pub struct Iter<'t, 's, T: Lexer<'s>> {
    pub(crate) source: &'s T::Source,
    pub(crate) items: Zip<slice::Iter<'t, Code>, slice::Iter<'t, Offsets>>,
    pub(crate) stored: slice::Iter<'t, Result<T, T::Error>>,
}

/// The item of a code and a span. `stored` finds it if it is stored.
#[inline(always)]
pub(crate) fn item<'t, 's, T: Lexer<'s, Error: Clone + 't> + Clone + 't>(
    source: &'s T::Source,
    (&code, &[start, end]): (&Code, &Offsets),
    stored: impl FnOnce() -> Option<&'t Result<T, T::Error>>,
) -> Option<(Result<T, T::Error>, Span)> {
    let span = start as usize..end as usize;
    let item = if code.has_top_bit() {
        stored()?.clone()
    } else {
        Ok(token(code.variant(), source, span.clone())?)
    };
    Some((item, span))
}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> Iterator for Iter<'_, 's, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        item(self.source, self.items.next()?, || self.stored.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }
}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> DoubleEndedIterator for Iter<'_, 's, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        item(self.source, self.items.next_back()?, || {
            self.stored.next_back()
        })
    }
}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> ExactSizeIterator for Iter<'_, 's, T> {}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> FusedIterator for Iter<'_, 's, T> {}

impl<'s, T: Lexer<'s>> Clone for Iter<'_, 's, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            source: self.source,
            items: self.items.clone(),
            stored: self.stored.clone(),
        }
    }
}

impl<'s, T: Lexer<'s>> fmt::Debug for Iter<'_, 's, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Iter").field("len", &self.items.len())).finish_non_exhaustive()
    }
}
