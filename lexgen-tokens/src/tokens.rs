//! All of the items of a source.

use crate::arrays::Arrays;
use crate::error::TooLong;
use crate::fill::{Method, Scratch, Tally, fill};
use crate::item_kind::ItemKind;
use crate::iter::{Iter, item};
use crate::stored::Stored;
use crate::unchecked::as_kinds;
use core::fmt;
use lexgen_runtime::__private::arrays::empty_source;
use lexgen_runtime::{HasKind, Lexer, Span};

/// The items of a source, in arrays: exactly those of `T::lexer(source).spanned()`.
///
/// Kinds and spans take ten bytes an item. A payload that any text converts to, such as a `&str` or a
/// `String`, is made when it is asked for. Errors, parsed payloads and the payloads of callbacks are made
/// while lexing, once each and in order, and are stored beside the arrays.
pub struct Tokens<'s, T: Lexer<'s>> {
    source: &'s T::Source,
    arrays: Arrays,
    stored: Stored<Result<T, T::Error>>,
    scratch: Scratch,
}

impl<'s, T: Lexer<'s, Extras: Default>> Tokens<'s, T> {
    /// Lexes all of `source`.
    ///
    /// # Errors
    ///
    /// If it has 4 GiB or more.
    pub fn lex(source: &'s T::Source) -> Result<Self, TooLong> {
        Self::lex_with_extras(source, T::Extras::default()).map(|(tokens, _)| tokens)
    }

    /// Lexes another source into the arrays that it already has.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more. The old items are kept then.
    pub fn refill(&mut self, source: &'s T::Source) -> Result<(), TooLong> {
        self.refill_with_extras(source, T::Extras::default())
            .map(drop)
    }

    /// [`lex`](Self::lex), on the threads of rayon's current pool. The items are the same, and callbacks
    /// still run in order, on this thread.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more.
    #[cfg(feature = "rayon")]
    pub fn lex_parallel(source: &'s T::Source) -> Result<Self, TooLong> {
        Self::lex_parallel_with_extras(source, T::Extras::default()).map(|(tokens, _)| tokens)
    }

    /// [`refill`](Self::refill), on the threads of rayon's current pool.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more. The old items are kept then.
    #[cfg(feature = "rayon")]
    pub fn refill_parallel(&mut self, source: &'s T::Source) -> Result<(), TooLong> {
        self.refill_parallel_with_extras(source, T::Extras::default())
            .map(drop)
    }
}

impl<'s, T: Lexer<'s>> Tokens<'s, T> {
    /// [`lex`](Self::lex), with extras for the callbacks, which it gives back.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more.
    pub fn lex_with_extras(
        source: &'s T::Source,
        extras: T::Extras,
    ) -> Result<(Self, T::Extras), TooLong> {
        Self::lex_by(source, extras, Method::SERIAL)
    }

    /// [`refill`](Self::refill), with extras for the callbacks, which it gives back.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more. The old items are kept then.
    pub fn refill_with_extras(
        &mut self,
        source: &'s T::Source,
        extras: T::Extras,
    ) -> Result<T::Extras, TooLong> {
        refill_by(self, source, extras, Method::SERIAL).map(|(extras, _)| extras)
    }

    /// [`lex_parallel`](Self::lex_parallel), with extras for the callbacks, which it gives back.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more.
    #[cfg(feature = "rayon")]
    pub fn lex_parallel_with_extras(
        source: &'s T::Source,
        extras: T::Extras,
    ) -> Result<(Self, T::Extras), TooLong> {
        Self::lex_by(source, extras, Method::PARALLEL)
    }

    /// [`refill_parallel`](Self::refill_parallel), with extras for the callbacks, which it gives back.
    ///
    /// # Errors
    ///
    /// If the source has 4 GiB or more. The old items are kept then.
    #[cfg(feature = "rayon")]
    pub fn refill_parallel_with_extras(
        &mut self,
        source: &'s T::Source,
        extras: T::Extras,
    ) -> Result<T::Extras, TooLong> {
        refill_by(self, source, extras, Method::PARALLEL).map(|(extras, _)| extras)
    }

    #[inline]
    fn lex_by(
        source: &'s T::Source,
        extras: T::Extras,
        method: Method,
    ) -> Result<(Self, T::Extras), TooLong> {
        let mut tokens = Self::default();
        // Enough for most short texts, which would spend more on growing the arrays than on lexing.
        tokens
            .arrays
            .reserve((source.as_ref().len() / 2 + 1).min(512));
        let (extras, _) = refill_by(&mut tokens, source, extras, method)?;
        tokens.scratch = Scratch::default();
        tokens.arrays.shrink();
        Ok((tokens, extras))
    }

    /// Drops the items, and keeps the arrays for a source that lives elsewhere, or for another enum.
    #[must_use]
    pub fn recycle<'n, U: Lexer<'n>>(mut self) -> Tokens<'n, U> {
        self.arrays.clear();
        Tokens {
            arrays: self.arrays,
            scratch: self.scratch,
            ..Tokens::default()
        }
    }

    /// What was lexed.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.source
    }

    /// How many items there are, with the errors.
    #[inline]
    pub fn len(&self) -> usize {
        self.arrays.len()
    }

    /// Whether there is no item.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The range of the item at `index`, if there is one.
    #[inline]
    pub fn span(&self, index: usize) -> Option<Span> {
        let &[start, end] = self.arrays.spans.get(index)?;
        Some(start as usize..end as usize)
    }

    /// The text of the item at `index`, if there is one.
    #[inline]
    pub fn slice(&self, index: usize) -> Option<&'s T::Source> {
        Some(&self.source[self.span(index)?])
    }

    /// The index of the item that has the byte at `offset`. It is `None` in a skip, and past the end.
    ///
    /// It is a binary search, so it may miss an item where a callback has gone back with `seek`.
    pub fn index_at(&self, offset: usize) -> Option<usize> {
        let index = (self.arrays.spans).partition_point(|&[_, end]| end as usize <= offset);
        self.span(index)?.contains(&offset).then_some(index)
    }
}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> Tokens<'s, T> {
    /// The item at `index`, if there is one.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Result<T, T::Error>> {
        let Arrays { codes, spans, .. } = &self.arrays;
        let stored = || self.stored.items.get(self.stored.before(codes, index));
        item(self.source, (codes.get(index)?, spans.get(index)?), stored).map(|(item, _)| item)
    }

    /// The items, with their spans.
    #[inline]
    pub fn iter(&self) -> Iter<'_, 's, T> {
        Iter {
            source: self.source,
            items: self.arrays.codes.iter().zip(&self.arrays.spans),
            stored: self.stored.items.iter(),
        }
    }
}

/// For an enum with `#[lexer(kind = ..)]`. Neither makes or clones a payload.
impl<'s, T: Lexer<'s> + HasKind> Tokens<'s, T> {
    /// The kind of the token at `index`. It is `None` for an error item, and past the end.
    #[inline]
    pub fn kind(&self, index: usize) -> Option<T::Kind> {
        self.kinds().get(index)?.get()
    }

    /// The kind of every item, which a parser library can take as its input.
    #[inline]
    pub fn kinds(&self) -> &[ItemKind<T>] {
        as_kinds(&self.arrays.codes)
    }
}

/// [`Tokens::refill_with_extras`] by any method, with a tally of the work.
#[inline]
pub fn refill_by<'s, T: Lexer<'s>>(
    tokens: &mut Tokens<'s, T>,
    source: &'s T::Source,
    extras: T::Extras,
    method: Method,
) -> Result<(T::Extras, Tally), TooLong> {
    TooLong::check(source.as_ref().len())?;
    // They are taken out, so that a callback that panics leaves no items, and not half of them.
    let mut arrays = core::mem::take(&mut tokens.arrays);
    arrays.clear();
    tokens.stored.clear();
    tokens.source = source;
    let scanner = T::lexer_with_extras(source, extras);
    let (items, scratch) = (&mut tokens.stored.items, &mut tokens.scratch);
    let result = fill(scanner, &mut arrays, items, scratch, method);
    tokens.stored.count(&arrays.codes);
    tokens.arrays = arrays;
    Ok(result)
}

/// No items, and no memory.
impl<'s, T: Lexer<'s>> Default for Tokens<'s, T> {
    #[inline]
    fn default() -> Self {
        Self {
            source: empty_source(),
            arrays: Arrays::default(),
            stored: Stored::new(),
            scratch: Scratch::default(),
        }
    }
}

impl<'s, T: Lexer<'s, Error: Clone> + Clone> Clone for Tokens<'s, T> {
    fn clone(&self) -> Self {
        Self {
            source: self.source,
            arrays: self.arrays.clone(),
            stored: self.stored.clone(),
            scratch: Scratch::default(),
        }
    }
}

impl<'t, 's, T: Lexer<'s, Error: Clone> + Clone> IntoIterator for &'t Tokens<'s, T> {
    type Item = (Result<T, T::Error>, Span);
    type IntoIter = Iter<'t, 's, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'s, T: Lexer<'s, Error: Clone + fmt::Debug> + Clone + fmt::Debug> fmt::Debug
    for Tokens<'s, T>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
