//! The runtime's scanner, with Logos's methods.
//!
//! An alias of `Scanner` would let its methods hide those that a crate adds by a trait, such as a
//! `location` of its own. A wrapper would reach `extras` through `DerefMut`, and then refuse
//! `lex.extras.push(lex.span())`. So `Lexer` has the scanner's fields, and derefs to it.

use crate::{Logos, Source, Span, SpannedIter};
use core::fmt;
use lexgen_runtime::__private::{Demand, Parts, Progress};
use lexgen_runtime::{Lookahead, Scanner, Triples};

/// An iterator over the tokens of a source, made by [`Logos::lexer`]. A callback gets one too.
///
/// It derefs to a [`Scanner`], which has what lexgen adds: locations, modes, `seek` and `give_back`.
/// `Scanner::from` takes it by value.
pub struct Lexer<'s, T: Logos<'s>> {
    /// The user's state, of the type given by `#[logos(extras = Type)]`.
    pub extras: T::Extras,
    pub(crate) source: &'s T::Source,
    pub(crate) demand: Demand<'s, T::Source>,
    pub(crate) progress: Progress<'s, T::__Token>,
}

impl<'s, T: Logos<'s>> Lexer<'s, T> {
    /// The same as [`Logos::lexer`].
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// The same as [`Logos::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::from_scanner(Scanner::with_extras(source, extras))
    }

    /// A lexer for the first part of a longer input. It stops before an item that more input could
    /// change, and [`span`](Self::span) is then empty, at that item's start.
    #[inline]
    pub fn new_partial(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, T::Extras::default())
    }

    /// [`new_partial`](Self::new_partial), with this user state.
    #[inline]
    pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self {
            progress: Progress::partial(),
            ..Self::with_extras(source, extras)
        }
    }

    /// All of the input.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        Scanner::source(self)
    }

    /// The range of the last item.
    #[inline]
    pub fn span(&self) -> Span {
        Scanner::span(self)
    }

    #[doc(hidden)]
    #[deprecated = "call `span`"]
    #[inline]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the last item.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        whole(Scanner::slice(self))
    }

    /// What follows the last item.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        whole(Scanner::remainder(self))
    }

    /// Extends the last item by `n` bytes.
    ///
    /// # Panics
    ///
    /// If it would end past the input or inside a character. Nothing has moved then.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        Scanner::bump(self, n);
    }

    /// Goes on from here with another token enum.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), with new extras.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
        U::Extras: Default,
    {
        self.morph_with_extras(U::Extras::default())
    }

    /// [`morph`](Self::morph), for extras that do not convert by `Into`.
    #[inline]
    pub fn morph_map_extras<U, F>(self, map: F) -> Lexer<'s, U>
    where
        U: Logos<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        Lexer::from_scanner(Scanner::from(self).morph_map_extras(map))
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { lexer: self }
    }

    /// [`Scanner::lookahead`], which `Deref` cannot reach.
    #[inline]
    pub fn lookahead(self) -> Lookahead<'s, T::__Token> {
        Scanner::from(self).lookahead()
    }

    /// [`Scanner::triples`], which `Deref` cannot reach.
    #[inline]
    pub fn triples(self) -> Triples<'s, T::__Token> {
        Scanner::from(self).triples()
    }

    #[inline]
    fn from_scanner(scanner: Scanner<'s, T::__Token>) -> Self {
        let parts = Parts::of(scanner);
        Self {
            extras: parts.extras,
            source: parts.source,
            demand: parts.demand,
            progress: parts.progress,
        }
    }
}

/// A reference as the `Slice` that it is. The check folds away.
#[inline]
fn whole<S: Source + ?Sized>(source: &S) -> S::Slice<'_> {
    (source.slice(0..source.len())).expect("a source is a slice of itself")
}

impl<'s, T: Logos<'s>> From<Lexer<'s, T>> for Scanner<'s, T::__Token> {
    #[inline]
    fn from(lexer: Lexer<'s, T>) -> Self {
        Parts {
            extras: lexer.extras,
            source: lexer.source,
            demand: lexer.demand,
            progress: lexer.progress,
        }
        .into_scanner()
    }
}

impl<'s, T: Logos<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        T::__next(self)
    }
}

impl<'s, T: Logos<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_scanner(Scanner::clone(self))
    }
}

impl<'s, T: Logos<'s, Source: fmt::Debug, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer")
            .field("source", &self.source)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
