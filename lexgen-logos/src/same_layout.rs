//! A reference to a [`Lexer`] as one to a [`Scanner`], and back.
//!
//! The two have fields of the same types, and neither has a `Drop` or an invariant that the other
//! lacks. Rust does not promise that they are laid out alike, so each cast has the compiler check it.

use crate::{Lexer, Logos};
use core::mem::offset_of;
use core::ops::{Deref, DerefMut};
use core::ptr;
use lexgen_runtime::__private::Layout;
use lexgen_runtime::Scanner;

/// Fails the build, and costs nothing at run time.
#[inline(always)]
fn assert_same_layout<'s, T: Logos<'s>>() {
    const {
        let scanner = Layout::of::<T::__Token>();
        assert!(
            scanner.size == size_of::<Lexer<'s, T>>()
                && scanner.align == align_of::<Lexer<'s, T>>()
                && scanner.extras == offset_of!(Lexer<'s, T>, extras)
                && scanner.source == offset_of!(Lexer<'s, T>, source)
                && scanner.demand == offset_of!(Lexer<'s, T>, demand)
                && scanner.progress == offset_of!(Lexer<'s, T>, progress),
            "lexgen-logos needs structs with the same fields to have the same layout"
        );
    }
}

/// The lexer that a callback gets.
#[inline(always)]
pub fn as_lexer<'a, 's, T: Logos<'s>>(
    scanner: &'a mut Scanner<'s, T::__Token>,
) -> &'a mut Lexer<'s, T> {
    assert_same_layout::<T>();
    // SAFETY: the layouts are the same, and the borrow is handed on.
    unsafe { &mut *ptr::from_mut(scanner).cast() }
}

impl<'s, T: Logos<'s>> Deref for Lexer<'s, T> {
    type Target = Scanner<'s, T::__Token>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        assert_same_layout::<T>();
        // SAFETY: the layouts are the same, and the borrow is handed on.
        unsafe { &*ptr::from_ref(self).cast() }
    }
}

impl<'s, T: Logos<'s>> DerefMut for Lexer<'s, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        assert_same_layout::<T>();
        // SAFETY: the layouts are the same, and the borrow is handed on.
        unsafe { &mut *ptr::from_mut(self).cast() }
    }
}
