//! A scanner that outlives its sources. A stream could instead build a scanner for each token, but
//! moving the mode stack in and out costs more than finding the token.

use crate::core::lexer::Scanner;
use crate::core::source::{Extent, Sealed as _};
use crate::core::state::State;
use crate::host::Host;
use crate::stream::item::Streamable;
use core::ops::{Deref, DerefMut};

type Over<'b, T> = Scanner<'b, <T as Streamable>::Token<'b>>;

/// Invariant: outside [`lend`](Self::lend), what the scanner borrows is static, as its type says.
pub(crate) struct Parked<T: Streamable>(Over<'static, T>);

impl<T: Streamable> Parked<T> {
    pub fn new(extras: T::State) -> Self {
        Self(Scanner {
            extras,
            source: T::Input::EMPTY,
            host: None,
            state: State::new(Extent::Partial),
        })
    }

    /// Calls `scan` with the scanner on `source`.
    #[inline(always)]
    pub fn lend<'b, R>(
        &mut self,
        source: &'b T::Input,
        host: &'b Host<'b, T::Input>,
        scan: impl FnOnce(&mut Over<'b, T>) -> R,
    ) -> R {
        // SAFETY: the two types differ in a lifetime only, so they have one layout. `Streamable`
        // makes the extras and the state the same types for every lifetime, so only `source`
        // and `host` can come to hold a `'b`, and `Loan` resets those even if a callback panics.
        let loan = Loan::<T>(unsafe { &mut *(&raw mut self.0).cast::<Over<'b, T>>() });
        (loan.0.source, loan.0.host) = (source, Some(host));
        scan(loan.0)
    }
}

struct Loan<'a, 'b, T: Streamable>(&'a mut Over<'b, T>);

impl<T: Streamable> Drop for Loan<'_, '_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        (self.0.source, self.0.host) = (T::Input::EMPTY, None);
    }
}

impl<T: Streamable> Deref for Parked<T> {
    type Target = Over<'static, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: Streamable> DerefMut for Parked<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
