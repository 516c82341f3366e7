//! Fills in what the closure of a unit variant leaves open in its return type.
//!
//! Before 0.16, Logos took fewer types, so the compiler could infer the rest of `Err(e)` or of
//! `Ok(Token::Other)`. Looking up a method does the same: it tries each level of [`Guess`] in turn, and
//! the first that fits decides what is still unknown. A type that is known is never changed.

use crate::{Filter, FilterResult};
use core::marker::PhantomData;
use core::ops::Deref;

/// A guess at the return type `R`, where tokens are `T` and errors are `E`.
pub struct Guess<R, T, E, const LEVEL: u8>(PhantomData<(R, T, E)>);

/// The first guess at the type of this value.
#[inline(always)]
pub fn guess<R, T, E>(_: &R) -> Guess<R, T, E, 0> {
    Guess(PhantomData)
}

/// Each line has a level, its types, and the level that comes next.
macro_rules! levels {
    ($($level:literal: $(<$($open:ident)?> $type:ty),* $(=> $next:literal)?;)*) => {$(
        $(impl<T, E, $($open)?> Guess<$type, T, E, $level> {
            /// Takes this guess.
            #[inline(always)]
            pub fn __lexgen_take(&self) {}
        })*

        $(impl<R, T, E> Deref for Guess<R, T, E, $level> {
            type Target = Guess<R, T, E, $next>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Guess(PhantomData)
            }
        })?
    )*};
}

// Only one type of a level may fit, so `()` takes a type of which nothing is known.
levels! {
    0: <> () => 1;
    1: <F> Result<(), F>, <> Filter<()>, <F> FilterResult<(), F> => 2;
    2: <> Result<T, E>, <> FilterResult<T, E> => 3;
    3: <R> R;
}
