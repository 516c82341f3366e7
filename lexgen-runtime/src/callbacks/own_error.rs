//! How a `LexError` becomes the error type that a grammar names.

use super::returns::FilterResult;
use crate::core::error::LexError;
use crate::core::lexer::{Lexer, Scanner};
use core::marker::PhantomData;
use core::ops::Deref;

/// `From<LexError>`, under a name that can carry a better message.
#[diagnostic::on_unimplemented(
    message = "the error type `{Self}` cannot be made from a `LexError`",
    label = "input that gives no token has to make one of these",
    note = "write `error({Self}, |scanner| ..)` to make it in a callback, or implement `From<LexError>`",
    note = "no lexer is infallible: to ignore errors, remove `error = ..` and call `flatten()` on the scanner"
)]
pub trait FromLexError {
    /// Converts it.
    fn from_lex_error(error: LexError) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: From<LexError>> FromLexError for E {
    #[inline]
    fn from_lex_error(error: LexError) -> Self {
        error.into()
    }
}

/// `Default`, under a name that can carry a better message.
#[diagnostic::on_unimplemented(
    message = "the error type `{Self}` has no default, which `compat = logos` makes its errors from",
    label = "input that gives no token has to make one of these",
    note = "write `error({Self}, |scanner| ..)` to make it in a callback, or implement `Default`",
    note = "no lexer is infallible: to ignore errors, remove `error = ..` and call `flatten()` on the scanner"
)]
pub trait DefaultError {
    /// Makes it.
    fn default_error() -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: Default> DefaultError for E {
    #[inline]
    fn default_error() -> Self {
        Self::default()
    }
}

/// What a callback returns, an `R`, under `error(E, callback)`.
///
/// A `LexError` in it, such as that of `push_mode`, has no way into a foreign `E` but the error's
/// callback. As with payloads, method look-up makes the choice: `Returned::settle` exists where the
/// error converts by itself, `Raised::settle` where `R` holds one, and `Other::settle` always.
pub struct Returned<R, E>(Raised<R>, PhantomData<fn() -> E>);

impl<R, E> Returned<R, E> {
    /// For a value of the type.
    #[inline(always)]
    pub fn of(_: &R) -> Self {
        Self(Raised(Other, PhantomData), PhantomData)
    }
}

impl<R, E> Returned<R, E>
where
    LexError: Into<E>,
{
    /// Leaves it as it is.
    #[inline(always)]
    pub fn settle<S>(&self, returned: R, _: &mut S) -> R {
        returned
    }
}

impl<R, E> Deref for Returned<R, E> {
    type Target = Raised<R>;

    #[inline(always)]
    fn deref(&self) -> &Raised<R> {
        &self.0
    }
}

pub struct Raised<R>(Other, PhantomData<fn() -> R>);

impl<P> Raised<Result<P, LexError>> {
    /// Has the error's callback make the error.
    #[inline]
    pub fn settle<'s, T: Lexer<'s>>(
        &self,
        returned: Result<P, LexError>,
        scanner: &mut Scanner<'s, T>,
    ) -> Result<P, T::Error> {
        returned.map_err(|error| T::__error(scanner, error))
    }
}

impl<P> Raised<FilterResult<P, LexError>> {
    /// Has the error's callback make the error.
    #[inline]
    pub fn settle<'s, T: Lexer<'s>>(
        &self,
        returned: FilterResult<P, LexError>,
        scanner: &mut Scanner<'s, T>,
    ) -> FilterResult<P, T::Error> {
        match returned {
            FilterResult::Emit(payload) => FilterResult::Emit(payload),
            FilterResult::Skip => FilterResult::Skip,
            FilterResult::Error(error) => FilterResult::Error(T::__error(scanner, error)),
        }
    }
}

impl<R> Deref for Raised<R> {
    type Target = Other;

    #[inline(always)]
    fn deref(&self) -> &Other {
        &self.0
    }
}

pub struct Other;

impl Other {
    /// Leaves it as it is.
    #[inline(always)]
    pub fn settle<R, S>(&self, returned: R, _: &mut S) -> R {
        returned
    }
}
