//! The trait that the derive implements, beside the runtime's own.
//!
//! It is not a subtrait of the runtime's: in generic code, `T::Error` and `T::lexer` would then be
//! ambiguous, or `<T as Logos>::Error` would not exist.

use crate::{Lexer, Source};
use core::fmt::Debug;
use lexgen_runtime::Scanner;

/// A token type that can lex a source which lives for `'s`. Only `#[derive(Logos)]` implements it.
pub trait Logos<'s>: Sized + Derived {
    /// The user's state in [`Lexer::extras`]: `#[logos(extras = Type)]`, or `()`.
    type Extras;
    /// `str`, or `[u8]` under `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 's;
    /// The error items: `#[logos(error = Type)]`, or `()`.
    type Error: Default + Clone + PartialEq + Debug + 's;

    /// A lexer at the start of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer at the start of `source`, with this user state.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer::with_extras(source, extras)
    }

    /// Lexes one item from where the last one *starts*, as Logos 0.16 does. To move on, call `next`.
    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>> {
        let start = lexer.span().start;
        lexer.seek(start);
        lexer.next()
    }

    /// `Self`, as the runtime knows it. In generic code, only the source and the extras decide whether
    /// a lexer is `Send`.
    #[doc(hidden)]
    type __Token: lexgen_runtime::Lexer<
            's,
            Source = Self::Source,
            Extras = Self::Extras,
            Error = Self::Error,
            Mode: Send + Sync + Unpin,
        >;

    #[doc(hidden)]
    fn __next(scanner: &mut Scanner<'s, Self::__Token>) -> Option<Result<Self, Self::Error>>;
}

/// Asked of every token type, so that an impl by hand gets this message.
#[diagnostic::on_unimplemented(
    message = "`Logos` cannot be implemented by hand in lexgen-logos",
    label = "this needs `#[derive(Logos)]`",
    note = "derive it and do the rest in callbacks, or write an iterator around a derived lexer"
)]
pub trait Derived {}

/// Through the trait's bound, so that an error type with no `Default` is reported once.
#[inline(always)]
pub fn default_error<'s, T: Logos<'s>>() -> T::Error {
    T::Error::default()
}
