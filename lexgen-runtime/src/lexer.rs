//! The trait that the derive implements.

use crate::action::{Action, Flow};
use crate::hot::{Found, Situation};
use crate::modes::ModeAction;
use crate::table::{Carried, Table};
use crate::{LexError, Mode, Scanner, Source};

/// A token type that can lex a source which lives for `'s`. Implement it with
/// [`#[derive(Lexer)]`](macro@crate::Lexer).
pub trait Lexer<'s>: Sized {
    /// `str`, or `[u8]` under `#[lexer(utf8 = false)]`.
    type Source: Source + ?Sized;
    /// The user's state in [`Scanner::extras`]: `#[lexer(extras = Type)]`, or `()`.
    type Extras;
    /// The error items: `#[lexer(error = Type)]`, or [`LexError`].
    type Error;
    /// The modes. For an enum `Token` that has any, the derive declares an enum `TokenMode`.
    type Mode: Mode;

    /// A scanner at the start of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Scanner<'s, Self>
    where
        Self::Extras: Default,
    {
        Scanner::new(source)
    }

    /// A scanner at the start of `source`, with this user state.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Scanner<'s, Self> {
        Scanner::with_extras(source, extras)
    }

    /// What to call this kind of token in a message such as "expected `)`": its text in backticks
    /// if it has a [`fixed_text`](Self::fixed_text), and otherwise the variant's name in lowercase
    /// words. `#[lexer(name = "..")]` on the variant overrides both.
    fn describe(&self) -> &'static str {
        let names = self.__names();
        names.split_once('\0').map_or(names, |(name, _)| name)
    }

    /// The text of a variant whose only rule is a `#[token("..")]`, as written there.
    fn fixed_text(&self) -> Option<&'static str> {
        self.__names().split_once('\0').map(|(_, text)| text)
    }

    /// The name, then a NUL and the fixed text if there is one. One `match` builds quicker than two.
    #[doc(hidden)]
    fn __names(&self) -> &'static str;

    #[doc(hidden)]
    type __Carried: Carried;

    /// Whether the hot path adds `AT_END` to a match. That of version 1 does not.
    #[doc(hidden)]
    const __MARKS_AT_END: bool = false;

    /// Whether an action can ask a stream for more input.
    #[doc(hidden)]
    const __HAS_CALLBACKS: bool = true;

    /// Whether no rule has a callback, a payload or a mode action.
    #[doc(hidden)]
    const __ONLY_PLAIN_ACTIONS: bool = false;

    /// The actions below this only make a unit variant.
    #[doc(hidden)]
    const __PLAIN_ACTIONS: u32 = 0;

    #[doc(hidden)]
    fn __table(extras: &Self::Extras) -> &Table<'_>;

    /// Tries to find the next match from `offset`. It may pass over blanks first, and then moves
    /// `start`. If it returns `UNDECIDED`, the table scans from there.
    #[doc(hidden)]
    #[inline(always)]
    fn __hot_path(_bytes: &[u8], offset: usize, _start: &mut usize, _: Situation) -> Found {
        (Action::UNDECIDED.0, offset)
    }

    #[doc(hidden)]
    #[inline]
    fn __mode_action(_: &Self::Extras, _: Action) -> Option<ModeAction> {
        None
    }

    /// The unit variant of a plain action.
    #[doc(hidden)]
    #[inline]
    fn __unit(_: Action) -> Option<Self> {
        None
    }

    /// [`__act`](Self::__act) for the commonest actions. For any other it returns `Stop`.
    #[doc(hidden)]
    #[inline(always)]
    fn __act_in_place(_: &mut Scanner<'s, Self>, _: Action) -> Flow<Self, Self::Error> {
        Flow::Stop
    }

    /// Makes an item of the match, for any other action of the grammar's.
    #[doc(hidden)]
    fn __act(scanner: &mut Scanner<'s, Self>, action: Action) -> Flow<Self, Self::Error>;

    #[doc(hidden)]
    fn __error(scanner: &mut Scanner<'s, Self>, error: LexError) -> Self::Error;
}
