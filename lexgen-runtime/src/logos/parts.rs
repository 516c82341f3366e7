//! A scanner's fields, for the `Lexer` of lexgen-logos, which has the same ones.
//!
//! That crate casts between the two. A field that is added to [`Scanner`] must be added here, where
//! the compiler asks for it, and there.

#![allow(missing_docs, reason = "each name is that of a part of the scanner")]

use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Extent;
use crate::core::state::State;
use crate::host::Host;
use core::mem::offset_of;

/// A scanner, taken apart.
pub struct Parts<'s, T: Lexer<'s>> {
    pub extras: T::Extras,
    pub source: &'s T::Source,
    pub demand: Demand<'s, T::Source>,
    pub progress: Progress<'s, T>,
}

/// Where a stream's callback asks for more input.
#[repr(transparent)]
pub struct Demand<'s, S: ?Sized>(Option<&'s Host<'s, S>>);

/// How far a scanner has come.
#[repr(transparent)]
pub struct Progress<'s, T: Lexer<'s>>(State<T::Mode, T::__Carried>);

impl<'s, T: Lexer<'s>> Progress<'s, T> {
    /// At the start of a source that more input may follow.
    #[inline]
    pub fn partial() -> Self {
        Self(State::new(Extent::Partial))
    }
}

impl<'s, T: Lexer<'s>> Parts<'s, T> {
    #[inline(always)]
    pub fn of(scanner: Scanner<'s, T>) -> Self {
        Self {
            extras: scanner.extras,
            source: scanner.source,
            demand: Demand(scanner.host),
            progress: Progress(scanner.state),
        }
    }

    #[inline(always)]
    pub fn into_scanner(self) -> Scanner<'s, T> {
        Scanner {
            extras: self.extras,
            source: self.source,
            host: self.demand.0,
            state: self.progress.0,
        }
    }
}

/// A scanner's size and alignment, and the offset of each part.
pub struct Layout {
    pub size: usize,
    pub align: usize,
    pub extras: usize,
    pub source: usize,
    pub demand: usize,
    pub progress: usize,
}

impl Layout {
    pub const fn of<'s, T: Lexer<'s>>() -> Self {
        Self {
            size: size_of::<Scanner<'s, T>>(),
            align: align_of::<Scanner<'s, T>>(),
            extras: offset_of!(Scanner<'s, T>, extras),
            source: offset_of!(Scanner<'s, T>, source),
            demand: offset_of!(Scanner<'s, T>, host),
            progress: offset_of!(Scanner<'s, T>, state),
        }
    }
}
