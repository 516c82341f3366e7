//! What a callback may return, and the item that each return value makes.

use crate::core::action::Flow;
use crate::core::error::LexErrorKind;
use crate::core::lexer::{Lexer, Scanner};

/// Returned by a callback to drop its match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that either emits its match or drops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter<T> {
    /// Emit a token with this payload.
    Emit(T),
    /// Drop the match.
    Skip,
}

/// Returned by a callback that emits its match, drops it, or fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FilterResult<T, E> {
    /// Emit a token with this payload.
    Emit(T),
    /// Drop the match.
    Skip,
    /// Emit an error item.
    Error(E),
}

/// A callback that drops its match: `#[regex(" +", lexgen_runtime::skip)]`.
#[inline]
pub fn skip<'s, T: Lexer<'s>>(_: &mut Scanner<'s, T>) -> Skip {
    Skip
}

/// Calls a closure. The bound is what gives its parameter a type.
#[inline(always)]
pub fn call<'s, T: Lexer<'s>, R>(
    scanner: &mut Scanner<'s, T>,
    callback: impl FnOnce(&mut Scanner<'s, T>) -> R,
) -> R {
    callback(scanner)
}

/// What the callback of a variant with the payload `P` may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which cannot make the payload `{P}`",
    label = "returns `{Self}`",
    note = "with `T = {P}` it may return `T`, `Option<T>`, `Result<T, E>`, `Filter<T>` or `FilterResult<T, E>`"
)]
pub trait PayloadReturn<'s, T: Lexer<'s>, P> {
    /// The error that it can hold.
    type Cause;

    /// Makes the item, where `variant` wraps a payload.
    fn finish(
        self,
        scanner: &mut Scanner<'s, T>,
        variant: impl FnOnce(P) -> T,
    ) -> Flow<T, T::Error>
    where
        Self::Cause: IntoError<T::Error>;
}

/// What the callback of a unit variant may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which a variant without a payload cannot use",
    label = "returns `{Self}`",
    note = "it may return `bool`, `Option<()>`, `Skip` or `Result<Skip, E>`; or `()` or the token itself, bare or in `Result`, `Filter` or `FilterResult`"
)]
pub trait UnitReturn<'s, T: Lexer<'s>> {
    /// Whether it can only accept the match as the rule's own token, or make an error of it.
    const IS_VERDICT: bool = false;

    /// The error that it can hold.
    type Cause;

    /// Makes the item, where `variant` makes the rule's own token.
    fn finish(
        self,
        scanner: &mut Scanner<'s, T>,
        variant: impl FnOnce(()) -> T,
    ) -> Flow<T, T::Error>
    where
        Self::Cause: IntoError<T::Error>;
}

/// What the callback of a skip may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which a skip cannot use",
    label = "returns `{Self}`",
    note = "it may return `()`, `Skip`, or a `Result` of either"
)]
pub trait SkipReturn<'s, T: Lexer<'s>> {
    /// The error that it can hold.
    type Cause;

    /// Drops the match, or makes an error item.
    fn finish(self, scanner: &mut Scanner<'s, T>) -> Flow<T, T::Error>
    where
        Self::Cause: IntoError<T::Error>;
}

/// `Into`, under a name that can carry a better message. `finish` asks for it, and not the impls
/// above, so that a wrong error is told apart from a wrong payload.
#[diagnostic::on_unimplemented(
    message = "this callback's error `{Self}` does not convert into the lexer's error type `{E}`",
    label = "can fail with `{Self}`",
    note = "return an `Option`, by `.ok()`; or name an error type that has `From<{Self}>`, in the setting `error(Type, callback)`"
)]
pub trait IntoError<E> {
    /// Converts it.
    fn into_error(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<E, F: Into<E>> IntoError<E> for F {
    #[inline]
    fn into_error(self) -> E {
        self.into()
    }
}

/// Implements one of the `Return` traits for several types, each with its own body.
macro_rules! returns {
    ($trait:ident $params:tt for $(<$($cause:ident)?> $type:ty $(: $fact:ident)? => |$value:ident| $body:expr;)*) => {
        $(returns!(@one $trait $params [$($cause)?] [$($fact)?] $type, $value, $body);)*
    };
    (@cause) => { T::Error };
    (@cause $cause:ident) => { $cause };
    (@one $trait:ident ($($payload:ident)?; $scanner:ident $(, $variant:ident: $input:ty)?) [$($cause:ident)?] [$($fact:ident)?] $type:ty, $value:ident, $body:expr) => {
        #[diagnostic::do_not_recommend]
        impl<'s, T: Lexer<'s>, $($payload,)? $($cause)?> $trait<'s, T $(, $payload)?> for $type {
            $(const $fact: bool = true;)?
            type Cause = returns!(@cause $($cause)?);

            #[inline]
            #[allow(unused_variables)]
            fn finish(self, $scanner: &mut Scanner<'s, T> $(, $variant: impl FnOnce($input) -> T)?) -> Flow<T, T::Error>
            where
                Self::Cause: IntoError<T::Error>,
            {
                let $value = self;
                $body
            }
        }
    };
}

returns! { PayloadReturn(P; scanner, variant: P) for
    <> P => |payload| Flow::Emit(Ok(variant(payload)));
    <> Option<P> => |option| emit_or_reject(scanner, option.map(variant));
    <E> Result<P, E> => |result| Flow::Emit(result.map(variant).map_err(E::into_error));
    <> Filter<P> => |filter| filter.flow(variant);
    <E> FilterResult<P, E> => |filter| filter.flow(variant);
}

returns! { UnitReturn(; scanner, variant: ()) for
    <> (): IS_VERDICT => |unit| Flow::Emit(Ok(variant(unit)));
    <> Option<()>: IS_VERDICT => |option| emit_or_reject(scanner, option.map(variant));
    <E> Result<(), E>: IS_VERDICT => |result| Flow::Emit(result.map(variant).map_err(E::into_error));
    <> Filter<()> => |filter| filter.flow(variant);
    <E> FilterResult<(), E> => |filter| filter.flow(variant);
    <> bool: IS_VERDICT => |accepted| emit_or_reject(scanner, accepted.then(|| variant(())));
    <> Skip => |skip| Flow::Skip;
    <E> Result<Skip, E> => |result| skip_or_fail(result);
    <> T => |token| Flow::Emit(Ok(token));
    <E> Result<T, E> => |result| Flow::Emit(result.map_err(E::into_error));
    <> Filter<T> => |filter| filter.flow(|token| token);
    <E> FilterResult<T, E> => |filter| filter.flow(|token| token);
}

returns! { SkipReturn(; scanner) for
    <> () => |unit| Flow::Skip;
    <> Skip => |skip| Flow::Skip;
    <E> Result<(), E> => |result| skip_or_fail(result);
    <E> Result<Skip, E> => |result| skip_or_fail(result);
}

#[inline]
fn emit_or_reject<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    token: Option<T>,
) -> Flow<T, T::Error> {
    match token {
        Some(token) => Flow::Emit(Ok(token)),
        None => scanner.fail(LexErrorKind::Rejected),
    }
}

#[inline]
fn skip_or_fail<T, E>(result: Result<impl Sized, impl IntoError<E>>) -> Flow<T, E> {
    match result {
        Ok(_) => Flow::Skip,
        Err(error) => Flow::Emit(Err(error.into_error())),
    }
}

impl<P> Filter<P> {
    #[inline]
    fn flow<T, E>(self, variant: impl FnOnce(P) -> T) -> Flow<T, E> {
        match self {
            Self::Emit(payload) => Flow::Emit(Ok(variant(payload))),
            Self::Skip => Flow::Skip,
        }
    }
}

impl<P, F> FilterResult<P, F> {
    #[inline]
    fn flow<T, E>(self, variant: impl FnOnce(P) -> T) -> Flow<T, E>
    where
        F: IntoError<E>,
    {
        match self {
            Self::Emit(payload) => Flow::Emit(Ok(variant(payload))),
            Self::Skip => Flow::Skip,
            Self::Error(error) => Flow::Emit(Err(error.into_error())),
        }
    }
}
