//! What a callback may return, turned into one type that the runtime takes.
//!
//! Logos lets an error borrow from the lexer, so it is converted before the scanner is used again.

use crate::{Lexer, Logos, Skip};
use lexgen_runtime::__private::IntoError;
use lexgen_runtime::{self as runtime, LexError, LexErrorKind, Scanner};

/// Returned by a callback that either emits its match or drops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Emit a token with this payload.
    Emit(T),
    /// Drop the match.
    Skip,
}

/// Returned by a callback that emits its match, drops it, or fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Emit a token with this payload.
    Emit(T),
    /// Drop the match.
    Skip,
    /// Emit an error item.
    Error(E),
}

/// A callback that drops its match: `#[regex(" +", logos::skip)]`.
#[inline]
pub fn skip<'s, T: Logos<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// Calls a closure. The bound is what gives its parameter a type.
#[inline(always)]
pub fn call<'a, 's, T: Logos<'s>, R>(
    lexer: &'a mut Lexer<'s, T>,
    callback: impl FnOnce(&'a mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// What a callback has decided.
pub enum Verdict<V, E> {
    Emit(V),
    Skip,
    Error(E),
    /// The grammar makes the error.
    Rejected,
}

impl<V, E> Verdict<V, E> {
    /// The same for the runtime.
    #[inline(always)]
    pub fn settle<'s, T: runtime::Lexer<'s, Error = E>>(
        self,
        scanner: &mut Scanner<'s, T>,
    ) -> runtime::FilterResult<V, E> {
        match self {
            Self::Emit(value) => runtime::FilterResult::Emit(value),
            Self::Skip => runtime::FilterResult::Skip,
            Self::Error(error) => runtime::FilterResult::Error(error),
            Self::Rejected => {
                let cause = LexError::new(LexErrorKind::Rejected, scanner.span());
                runtime::FilterResult::Error(T::__error(scanner, cause))
            }
        }
    }

    #[inline(always)]
    fn map<W>(self, map: impl FnOnce(V) -> W) -> Verdict<W, E> {
        match self {
            Self::Emit(value) => Verdict::Emit(map(value)),
            Self::Skip => Verdict::Skip,
            Self::Error(error) => Verdict::Error(error),
            Self::Rejected => Verdict::Rejected,
        }
    }
}

/// What the callback of a variant with the payload `P` may return, where errors are `E`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which cannot make the payload `{P}`",
    label = "returns `{Self}`",
    note = "with `T = {P}` it may return `T`, `Option<T>`, `Result<T, E>`, `Filter<T>` or `FilterResult<T, E>`"
)]
pub trait PayloadReturn<P, E> {
    /// The error that it can hold.
    type Cause;

    /// The payload, if it has one.
    fn payload(self) -> Verdict<P, E>
    where
        Self::Cause: IntoError<E>;
}

/// What the callback of a unit variant may return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which a variant without a payload cannot use",
    label = "returns `{Self}`",
    note = "it may return `bool`, `Option<()>`, `Skip` or `Result<Skip, E>`; or `()` or the token itself, bare or in `Result`, `Filter` or `FilterResult`"
)]
pub trait UnitReturn<'s, T: Logos<'s>> {
    /// The error that it can hold.
    type Cause;

    /// The token, where `variant` makes the rule's own.
    fn token(self, variant: impl FnOnce(()) -> T) -> Verdict<T, T::Error>
    where
        Self::Cause: IntoError<T::Error>;
}

/// What the callback of a skip may return, where errors are `E`.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, which a skip cannot use",
    label = "returns `{Self}`",
    note = "it may return `()`, `Skip`, or a `Result` of either"
)]
pub trait SkipReturn<E> {
    /// The error that it can hold.
    type Cause;

    /// The error, if it has one.
    fn skipped(self) -> Result<(), E>
    where
        Self::Cause: IntoError<E>;
}

/// Each line has the parameters, the type, its payload, its `Cause`, and the body.
macro_rules! payload_returns {
    ($(<$($param:ident),*> $type:ty => $payload:ty, $cause:ty, |$value:pat_param| $body:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<E, $($param),*> PayloadReturn<$payload, E> for $type {
            type Cause = $cause;

            #[inline(always)]
            fn payload(self) -> Verdict<$payload, E>
            where
                Self::Cause: IntoError<E>,
            {
                let $value = self;
                $body
            }
        }
    )*};
}

payload_returns! {
    <P> P => P, E, |payload| Verdict::Emit(payload);
    <P> Option<P> => P, E, |option| option.map_or(Verdict::Rejected, Verdict::Emit);
    <P, F> Result<P, F> => P, F, |result| match result {
        Ok(payload) => Verdict::Emit(payload),
        Err(error) => Verdict::Error(error.into_error()),
    };
    <P> Filter<P> => P, E, |filter| match filter {
        Filter::Emit(payload) => Verdict::Emit(payload),
        Filter::Skip => Verdict::Skip,
    };
    <P, F> FilterResult<P, F> => P, F, |filter| match filter {
        FilterResult::Emit(payload) => Verdict::Emit(payload),
        FilterResult::Skip => Verdict::Skip,
        FilterResult::Error(error) => Verdict::Error(error.into_error()),
    };
    <> bool => (), E, |accepted| if accepted { Verdict::Emit(()) } else { Verdict::Rejected };
    <> Skip => (), E, |_| Verdict::Skip;
    <F> Result<Skip, F> => (), F, |result| match result {
        Ok(Skip) => Verdict::Skip,
        Err(error) => Verdict::Error(error.into_error()),
    };
}

/// A unit variant's callback returns the payload `()`, or else the token as if that were a payload.
macro_rules! unit_returns {
    ($(<$($cause:ident)?> $type:ty => $payload:tt;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>, $($cause)?> UnitReturn<'s, T> for $type {
            type Cause = <Self as PayloadReturn<$payload, T::Error>>::Cause;

            #[inline(always)]
            fn token(self, _variant: impl FnOnce(()) -> T) -> Verdict<T, T::Error>
            where
                Self::Cause: IntoError<T::Error>,
            {
                let verdict = PayloadReturn::<$payload, T::Error>::payload(self);
                unit_returns!(@token $payload, verdict, _variant)
            }
        }
    )*};
    (@token (), $verdict:ident, $variant:ident) => { $verdict.map($variant) };
    (@token T, $verdict:ident, $variant:ident) => { $verdict };
}

unit_returns! {
    <> () => ();
    <> Option<()> => ();
    <F> Result<(), F> => ();
    <> Filter<()> => ();
    <F> FilterResult<(), F> => ();
    <> bool => ();
    <> Skip => ();
    <F> Result<Skip, F> => ();
    <> T => T;
    <F> Result<T, F> => T;
    <> Filter<T> => T;
    <F> FilterResult<T, F> => T;
}

macro_rules! skip_returns {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<E> SkipReturn<E> for $type {
            type Cause = E;

            #[inline(always)]
            fn skipped(self) -> Result<(), E> {
                Ok(())
            }
        }

        #[diagnostic::do_not_recommend]
        impl<E, F> SkipReturn<E> for Result<$type, F> {
            type Cause = F;

            #[inline(always)]
            fn skipped(self) -> Result<(), E>
            where
                F: IntoError<E>,
            {
                self.map(drop).map_err(F::into_error)
            }
        }
    )*};
}

skip_returns!((), Skip);
