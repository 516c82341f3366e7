//! An item's kind, as it lies in the array.

use crate::arrays::Code;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use lexgen_runtime::HasKind;

/// The kind of a token of the enum `T`, or the mark of an error item, in two bytes. [`is`](Self::is) compares
/// it with the kinds that `#[lexer(kind = ..)]` declares.
#[repr(transparent)]
pub struct ItemKind<T>(Code, PhantomData<fn() -> T>);

impl<T: HasKind> ItemKind<T> {
    /// The token's kind, or `None` for an error item.
    #[inline]
    pub fn get(self) -> Option<T::Kind> {
        T::__kind_at(self.0.variant())
    }

    /// Whether it is a token of this kind.
    #[inline]
    pub fn is(self, kind: T::Kind) -> bool {
        self.get() == Some(kind)
    }
}

impl<T> Clone for ItemKind<T> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for ItemKind<T> {}

impl<T> PartialEq for ItemKind<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.variant() == other.0.variant()
    }
}

impl<T> Eq for ItemKind<T> {}

impl<T> Hash for ItemKind<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.variant().hash(state);
    }
}

impl<T: HasKind> fmt::Debug for ItemKind<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.get() {
            Some(kind) => kind.fmt(f),
            None => f.write_str("<error>"),
        }
    }
}
