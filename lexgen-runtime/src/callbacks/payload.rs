//! Payloads made from the text, for variants without a callback.
//!
//! The choice is by type and not by its spelling, so aliases work. `Payload::make` exists where the
//! payload converts from the slice. Where it does not, method look-up derefs to `Decoded::make`, for
//! bytes that have to be text first, and then to `Parsed::make`.

use crate::core::action::Flow;
use crate::core::error::LexErrorKind;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::scanner::Span;
use crate::core::source::{Sealed as _, Source};
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

/// Makes a `P` from a group: its range if that is a `P`, and else as a payload is made.
pub struct Field<S, P>(Payload<S, P>);

impl<S, P> Field<S, P> {
    /// The only value.
    pub const NEW: Self = Self(Payload::NEW);
}

impl<S> Field<S, Span> {
    /// The range.
    #[inline(always)]
    pub fn of(&self, (_, span): (S, Span)) -> Option<Span> {
        Some(span)
    }

    /// It is.
    #[inline(always)]
    pub fn is_span(&self) -> bool {
        true
    }
}

impl<S, P> Deref for Field<S, P> {
    type Target = Payload<S, P>;

    #[inline(always)]
    fn deref(&self) -> &Payload<S, P> {
        &self.0
    }
}

/// Makes a `P` from a slice of type `S`.
pub struct Payload<S, P>(Decoded<S, P>);

impl<S, P> Payload<S, P> {
    /// The only value.
    pub const NEW: Self = Self(Decoded(Parsed(PhantomData), PhantomData));

    /// For a field that is made of the text.
    #[inline(always)]
    pub fn is_span(&self) -> bool {
        false
    }
}

impl<'s, S: ?Sized, P: From<&'s S>> Payload<&'s S, P> {
    /// Converts the slice: to itself, a `String`, a `Cow` and so on.
    #[inline(always)]
    pub fn make<T>(
        &self,
        scanner: &mut Scanner<'s, T>,
        variant: impl FnOnce(P) -> T,
    ) -> Flow<T, T::Error>
    where
        T: Lexer<'s, Source = S>,
    {
        Flow::Emit(Ok(variant(scanner.slice().into())))
    }

    /// The same for a group.
    #[inline(always)]
    pub fn of(&self, (text, _): (&'s S, Span)) -> Option<P> {
        Some(text.into())
    }

    /// The same without a scanner, for `Lexer::__from_text`.
    #[inline(always)]
    pub fn convert<T>(&self, text: Option<&'s S>, variant: fn(P) -> T) -> Option<Option<T>> {
        Some(text.map(|text| variant(text.into())))
    }
}

impl<S, P> Deref for Payload<S, P> {
    type Target = Decoded<S, P>;

    #[inline(always)]
    fn deref(&self) -> &Decoded<S, P> {
        &self.0
    }
}

pub struct Decoded<S, P>(Parsed<P>, PhantomData<S>);

impl<S, P> Decoded<S, P> {
    /// A payload that can fail cannot wait: only making it tells whether the item is an error.
    #[inline(always)]
    pub fn convert<T>(&self, _: Option<S>, _: fn(P) -> T) -> Option<Option<T>> {
        None
    }
}

impl<'s, P: From<&'s str>> Decoded<&'s [u8], P> {
    /// Converts a group, if it is UTF-8.
    #[inline]
    pub fn of(&self, (text, _): (&'s [u8], Span)) -> Option<P> {
        text.as_text().map(P::from)
    }

    /// Converts the slice, if it is UTF-8.
    #[inline]
    pub fn make<T>(
        &self,
        scanner: &mut Scanner<'s, T>,
        variant: impl FnOnce(P) -> T,
    ) -> Flow<T, T::Error>
    where
        T: Lexer<'s, Source = [u8]>,
    {
        match scanner.slice().as_text() {
            Some(text) => Flow::Emit(Ok(variant(text.into()))),
            None => scanner.fail(LexErrorKind::InvalidPayload),
        }
    }
}

impl<S, P> Deref for Decoded<S, P> {
    type Target = Parsed<P>;

    #[inline(always)]
    fn deref(&self) -> &Parsed<P> {
        &self.0
    }
}

pub struct Parsed<P>(PhantomData<fn() -> P>);

impl<P> Parsed<P> {
    /// Parses a group.
    #[inline]
    pub fn of<S: Source + ?Sized>(&self, (text, _): (&S, Span)) -> Option<P>
    where
        P: FromText,
    {
        text.as_text().and_then(P::from_text)
    }

    /// Parses the slice.
    #[inline]
    pub fn make<'s, T>(
        &self,
        scanner: &mut Scanner<'s, T>,
        variant: impl FnOnce(P) -> T,
    ) -> Flow<T, T::Error>
    where
        T: Lexer<'s>,
        P: FromText,
    {
        match scanner.slice().as_text().and_then(P::from_text) {
            Some(payload) => Flow::Emit(Ok(variant(payload))),
            None => scanner.fail(LexErrorKind::InvalidPayload),
        }
    }
}

/// `FromStr`, under a name that can carry a better message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be made from the text of a token",
    label = "this payload needs a callback",
    note = "give the rule a callback that returns `{Self}`, or use a type that has `FromStr` or `From<&str>`, or under `utf8 = false` `From<&[u8]>`"
)]
pub trait FromText: Sized {
    fn from_text(text: &str) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<P: FromStr> FromText for P {
    #[inline]
    fn from_text(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}
