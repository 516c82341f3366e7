//! Payloads made from the text, for variants without a callback.
//!
//! The choice is by type and not by its spelling, so aliases work. `Payload::make` exists where the
//! payload converts from the slice; where it does not, method look-up derefs to `Parsed::make`.

use crate::action::Flow;
use crate::source::Sealed as _;
use crate::{LexErrorKind, Lexer, Scanner};
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

/// Makes a `P` from a slice of type `S`.
pub struct Payload<S, P>(Parsed<P>, PhantomData<S>);

impl<S, P> Payload<S, P> {
    /// The only value.
    pub const NEW: Self = Self(Parsed(PhantomData), PhantomData);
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
}

impl<S, P> Deref for Payload<S, P> {
    type Target = Parsed<P>;

    #[inline(always)]
    fn deref(&self) -> &Parsed<P> {
        &self.0
    }
}

pub struct Parsed<P>(PhantomData<fn() -> P>);

impl<P> Parsed<P> {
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
    message = "a `{Self}` cannot be made from the text of a token",
    label = "this payload needs a callback",
    note = "give the rule a callback that returns a `{Self}`, or use a type that has `FromStr`, or `From` the slice: a `&str`, or under `utf8 = false` a `&[u8]`"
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
