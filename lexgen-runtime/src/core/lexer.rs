//! The trait that the derive implements, and the scanner that its members work on.

use super::action::{Action, Flow, Found};
use super::error::LexError;
use super::source::{Extent, Source, Window};
use super::state::State;
use super::table::memory::Carried;
use super::table::parts::{Table, Uses};
use crate::arrays::Facts;
use crate::host::Host;
use crate::modes::stack::{Mode, ModeAction};
use crate::roles::table::Roles;

/// An iterator over the tokens of a source, made by [`Lexer::lexer`]. A callback gets one too.
///
/// It never stores a token, so cloning it, for a checkpoint, asks `Clone` of the extras only.
pub struct Scanner<'s, T: Lexer<'s>> {
    /// The user's state, of the type given by `#[lexer(extras = Type)]`.
    pub extras: T::Extras,
    pub(crate) source: &'s T::Source,
    /// In a stream or a document, where to ask for more of the text. A clone asks in the same place.
    pub(crate) host: Option<&'s Host<'s, T::Source>>,
    pub(crate) state: State<T::Mode, T::__Carried>,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The same as [`Lexer::lexer`].
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// The same as [`Lexer::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self {
            extras,
            source,
            host: None,
            state: State::new(Extent::Whole),
        }
    }
}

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

    #[doc(hidden)]
    const __HOT_PATH: HotPath = HotPath::OfVersion1;

    /// The parts that the table has.
    #[doc(hidden)]
    const __USES: Uses = Uses::ALL;

    /// Whether an action can ask a stream for more input.
    #[doc(hidden)]
    const __HAS_CALLBACKS: bool = true;

    #[doc(hidden)]
    const __HAS_ERROR_CALLBACK: bool = Self::__HAS_CALLBACKS;

    /// Whether no rule has a callback, a payload or a mode action.
    #[doc(hidden)]
    const __ONLY_UNIT_ACTIONS: bool = false;

    /// The actions below this only make a unit variant.
    #[doc(hidden)]
    const __UNIT_ACTIONS: u32 = Self::__PLAIN_ACTIONS;

    /// Its name in version 1.
    #[doc(hidden)]
    const __PLAIN_ACTIONS: u32 = 0;

    #[doc(hidden)]
    const __FACTS: Facts = Facts::NONE;

    /// Whether an action that the facts do not list makes the same of any text.
    #[doc(hidden)]
    #[inline(always)]
    fn __is_plain(_: &Self::Extras, action: Action) -> bool {
        action.0 < Self::__UNIT_ACTIONS
    }

    /// Whether the table is a static, so that what is built from it can be kept.
    #[doc(hidden)]
    const __IS_COMPILED: bool = true;

    #[doc(hidden)]
    fn __table(extras: &Self::Extras) -> &Table<'_>;

    /// Tries to find the next match from `offset`. It may pass over blanks first, and then moves
    /// `start`. If it returns `UNDECIDED`, the table scans from there.
    #[doc(hidden)]
    #[inline(always)]
    fn __hot_path(_bytes: &[u8], offset: usize, _start: &mut usize, _: HotPathState) -> Found {
        (Action::UNDECIDED.0, offset)
    }

    /// The action of a match that the table has found. The table may lack keywords that a hash finds.
    #[doc(hidden)]
    #[inline(always)]
    fn __keyword(_bytes: &[u8], _mode: u8, _start: usize, (action, _): Found) -> u32 {
        action
    }

    /// Where the error item ends that no rule has matched from `start` to `end`.
    #[doc(hidden)]
    #[inline(always)]
    fn __error_end(_: &Self::Extras, _: Window<'_>, _mode: u8, _start: usize, end: usize) -> usize {
        end
    }

    #[doc(hidden)]
    #[inline]
    fn __mode_action(_: &Self::Extras, _: Action) -> Option<ModeAction> {
        None
    }

    /// The unit variant of a unit action.
    #[doc(hidden)]
    #[inline]
    fn __unit(_: Action) -> Option<Self> {
        None
    }

    /// `None` unless the variant with this index has a payload that any text converts to. Then the
    /// token, if the text is given.
    #[doc(hidden)]
    #[inline(always)]
    fn __from_text(_variant: u16, _: Option<&'s Self::Source>) -> Option<Option<Self>> {
        None
    }

    /// Whether it has roles or `after`.
    #[doc(hidden)]
    const __HAS_ROLES: bool = false;

    #[doc(hidden)]
    #[inline(always)]
    fn __roles(_: &Self::Extras) -> &Roles<'_> {
        &Roles::NONE
    }

    /// What to yield for a newline that is dropped. Only a tool wants anything.
    #[doc(hidden)]
    #[inline(always)]
    fn __dropped(self, _: &Self::Extras) -> Option<Self> {
        None
    }

    /// The index of its variant, if the enum declares kinds or has roles.
    #[doc(hidden)]
    #[inline(always)]
    fn __variant(&self) -> Option<u16> {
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

/// Which hot path a lexer has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HotPath {
    /// It finds nearly every match, and adds `AT_END` where that is due.
    Full,
    /// It is only a front, or nothing. So the table passes skips itself, and is not a rare call.
    FrontAtMost,
    /// It may be nothing, and adds no `AT_END`.
    OfVersion1,
}

/// What a hot path needs to know of its scanner.
#[derive(Clone, Copy)]
pub struct HotPathState {
    /// The index of the current mode.
    pub mode: u8,
    /// Whether an earlier attempt overshot far and failed. The hot path must not try the same again.
    pub is_carrying: bool,
    /// A bit for each of the table's first searches that is known to fail from here on.
    pub failed_searches: u32,
}
