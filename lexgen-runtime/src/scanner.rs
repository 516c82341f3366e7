//! The scanner as users and callbacks see it. How it advances is in `driver`.

use crate::atomic::AtomicUsize;
use crate::location::Lines;
use crate::modes::{ModeAction, Overflow};
use crate::openings::Openings;
use crate::source::{Extent, Sealed as _, Window};
use crate::table::{Carried, Memory};
use crate::{LexError, LexErrorKind, Lexer, Location, Lookahead, Mode, Modes, Spanned, Triples};
use core::fmt;
use core::sync::atomic::Ordering;

/// A range of byte offsets into the source.
pub type Span = core::ops::Range<usize>;

/// An iterator over the tokens of a source, made by [`Lexer::lexer`]. A callback gets one too.
///
/// It never stores a token, so cloning it, for a checkpoint, asks `Clone` of the extras only.
pub struct Scanner<'s, T: Lexer<'s>> {
    /// The user's state, of the type given by `#[lexer(extras = Type)]`.
    pub extras: T::Extras,
    pub(crate) source: &'s T::Source,
    /// In a stream's callback, where to ask for a longer window. A clone asks in the same place.
    pub(crate) demand: Option<&'s AtomicUsize>,
    pub(crate) state: State<T::Mode, T::__Carried>,
}

/// All of a scanner that borrows nothing. A stream keeps it from one window to the next.
///
/// The three parts of a span lie apart. Side by side they are read by one wide load, which has to
/// wait until the narrow stores before it have retired.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct State<M: Mode, C> {
    /// The start of the last item, as an offset into the window.
    pub start: usize,
    pub memory: Memory<C>,
    /// Its end.
    pub end: usize,
    pub lines: Lines,
    pub base: u64,
    pub openings: Openings<M>,
    pub modes: Modes<M>,
    pub extent: Extent,
    /// Whether the end of the input has been reported, so that an unclosed mode is one error only.
    pub ended: bool,
}

impl<M: Mode, C: Carried> State<M, C> {
    #[inline]
    pub fn new(extent: Extent) -> Self {
        Self {
            start: 0,
            end: 0,
            modes: Modes::default(),
            openings: Openings::new(),
            memory: Memory::new(),
            lines: Lines::new(),
            base: 0,
            extent,
            ended: false,
        }
    }

    /// Applies a change of mode, of which the last item is the cause.
    #[inline]
    pub fn change_mode(&mut self, change: ModeAction) -> Result<(), Overflow> {
        self.modes.apply(change)?;
        if let ModeAction::Push(_) = change {
            let offset = self.base + self.start as u64;
            self.openings.record(self.modes.depth(), offset);
        }
        Ok(())
    }

    #[inline]
    pub fn window<'s, S: crate::Source + ?Sized>(&self, source: &'s S) -> Window<'s> {
        Window {
            bytes: source.as_ref(),
            base: self.base,
            extent: self.extent,
            is_text: S::IS_TEXT,
        }
    }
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
            demand: None,
            state: State::new(Extent::Whole),
        }
    }

    /// The range of the last item. In a stream's callback it counts from the start of the stream,
    /// and wraps past `usize::MAX`.
    #[inline]
    pub fn span(&self) -> Span {
        let base = self.base();
        base.wrapping_add(self.state.start)..base.wrapping_add(self.state.end)
    }

    /// The text of the last item.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.source.between(self.state.start, self.state.end)
    }

    /// All of the input. In a stream's callback, the part of it that is buffered.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.source
    }

    /// What follows the last item. In a stream's callback, see [`need_more`](Self::need_more).
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        &self.source[self.state.end..self.source.as_ref().len()]
    }

    /// Extends the last item by `n` bytes.
    ///
    /// # Panics
    ///
    /// If it would end past the input or inside a character. Nothing has moved then.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        self.state.end = self.boundary(self.state.end.saturating_add(n), "bump");
    }

    /// Shortens the last item by `n` bytes, which are lexed again.
    ///
    /// # Panics
    ///
    /// If it would end inside a character, or nothing would be left of it. Nothing has moved then.
    #[inline]
    #[track_caller]
    pub fn give_back(&mut self, n: usize) {
        let len = self.state.end.saturating_sub(self.state.start);
        assert!(
            n < len,
            "`give_back({n})` leaves nothing of an item whose length is {len}"
        );
        self.state.end = self.boundary(self.state.end - n, "give_back");
    }

    /// Restarts at `offset`, in the same modes, even after the end.
    ///
    /// # Panics
    ///
    /// If `offset` is past the input or inside a character. Nothing has moved then. In a stream's
    /// callback, also if it is no longer buffered, as anything before the match may be.
    #[inline]
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        let offset = self.boundary(offset.wrapping_sub(self.base()), "seek");
        (self.state.start, self.state.end, self.state.ended) = (offset, offset, false);
    }

    /// Where the last item starts. Lines are counted on demand, from the last place asked about.
    #[inline]
    pub fn location(&self) -> Location {
        self.state
            .lines
            .locate(self.window(), self.state.start)
            .narrow()
    }

    /// The line and column of any offset.
    ///
    /// # Panics
    ///
    /// Where [`seek`](Self::seek) does.
    #[track_caller]
    pub fn location_at(&self, offset: usize) -> Location {
        let offset = self.boundary(offset.wrapping_sub(self.base()), "location_at");
        self.state.lines.locate(self.window(), offset).narrow()
    }

    /// For a callback that has not found what it looks for in [`remainder`](Self::remainder): asks
    /// for at least `additional` more bytes.
    ///
    /// `false` means that there is no more, as for any source in memory. After `true` the callback
    /// should return at once, with anything: that is dropped, any move is undone, and it is called
    /// again on the same match when the bytes have come or the stream has ended. Asking for
    /// `remainder().len()` keeps a search that starts afresh each time linear.
    ///
    /// What the callback has done to the extras or the modes stays done, so ask first. Lexing ahead,
    /// on this scanner or on a clone or a morph of it, asks by itself when it runs out of input.
    #[inline]
    pub fn need_more(&mut self, additional: usize) -> bool {
        let demand = self.demand.filter(|_| self.state.extent == Extent::Partial);
        if let Some(demand) = demand {
            let len = self.source.as_ref().len();
            demand.store(len.saturating_add(additional.max(1)), Ordering::Relaxed);
        }
        demand.is_some()
    }

    /// The mode whose rules are active.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        self.state.modes.current()
    }

    /// The current mode and the stack, to save or compare.
    #[inline]
    pub fn modes(&self) -> &Modes<T::Mode> {
        &self.state.modes
    }

    /// Where the innermost open mode was pushed: the start of the match that did it, or of the last
    /// item before [`push_mode`](Self::push_mode). Ask after an
    /// [`UnclosedMode`](LexErrorKind::UnclosedMode) item, to point at its cause.
    ///
    /// It is `None` if the stack is empty, or the mode came from [`set_modes`](Self::set_modes).
    /// Past a depth of 16, it is also `None` once another mode has been pushed inside this one.
    pub fn mode_opened_at(&self) -> Option<usize> {
        let (_, offset) = self.state.openings.find(self.modes().depth())?;
        // It wraps as `span` does.
        Some(offset as usize)
    }

    /// Restores modes that were saved, from this source or another.
    pub fn set_modes(&mut self, modes: Modes<T::Mode>) {
        (self.state.modes, self.state.openings) = (modes, Openings::new());
    }

    /// Saves the current mode and enters another, as `push = Mode` does.
    ///
    /// # Errors
    ///
    /// If the stack is full. Nothing has changed then, and a callback can return the error as it is.
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        let pushed = self.state.change_mode(ModeAction::Push(mode.__index()));
        pushed.map_err(|_| self.lex_error(LexErrorKind::ModeOverflow))
    }

    /// Returns to the saved mode, as `pop` does. On an empty stack it does nothing.
    #[inline]
    pub fn pop_mode(&mut self) {
        _ = self.state.change_mode(ModeAction::Pop);
    }

    /// Enters a mode and leaves the stack alone, as `switch = Mode` does.
    #[inline]
    pub fn switch_mode(&mut self, mode: T::Mode) {
        _ = self.state.change_mode(ModeAction::Switch(mode.__index()));
    }

    /// Goes on from here with another token enum, in `Main` with an empty stack.
    pub fn morph<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), for extras that do not convert by `Into`.
    pub fn morph_map_extras<U>(self, map: impl FnOnce(T::Extras) -> U::Extras) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
    {
        let State {
            start,
            end,
            lines,
            base,
            extent,
            ..
        } = self.state;
        let state = State {
            start,
            end,
            lines,
            base,
            ..State::new(extent)
        };
        Scanner {
            extras: map(self.extras),
            source: self.source,
            demand: self.demand,
            state,
        }
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned { scanner: self }
    }

    /// Pairs each item with its span, and can [`peek`](Lookahead::peek) at the next pair.
    #[inline]
    pub fn lookahead(self) -> Lookahead<'s, T> {
        Lookahead::new(self)
    }

    /// Yields `(start, token, end)`, which is what LALRPOP asks of an external lexer.
    #[inline]
    pub fn triples(self) -> Triples<'s, T> {
        Triples { scanner: self }
    }

    #[inline]
    pub(crate) fn window(&self) -> Window<'s> {
        self.state.window(self.source)
    }

    #[inline]
    pub(crate) fn lex_error(&self, kind: LexErrorKind) -> LexError {
        LexError::new(kind, self.span())
    }

    /// Zero, except in a stream's callback. There it wraps past `usize::MAX`, on a narrow target.
    #[inline]
    fn base(&self) -> usize {
        self.state.base as usize
    }

    /// Checks an offset into the window. One before the window has wrapped.
    #[inline]
    #[track_caller]
    fn boundary(&self, offset: usize, method: &str) -> usize {
        if !self.source.is_boundary(offset) {
            let (len, is_stream) = (self.source.as_ref().len(), self.demand.is_some());
            not_a_boundary(method, offset, len, self.state.base, is_stream);
        }
        offset
    }
}

#[cold]
#[track_caller]
fn not_a_boundary(method: &str, in_window: usize, len: usize, base: u64, is_stream: bool) -> ! {
    let end = base + len as u64;
    let (offset, dropped) = match method {
        // It takes a length, which saturates, where the others take an offset, which wraps.
        "bump" => (in_window.saturating_add(base as usize), None),
        _ => (
            in_window.wrapping_add(base as usize),
            base.checked_sub(in_window.wrapping_neg() as u64),
        ),
    };
    match dropped {
        _ if in_window <= len => panic!("`{method}` to offset {offset} is inside a character"),
        Some(offset) => panic!(
            "`{method}` to offset {offset} is before the bytes {base}..{end} that the stream holds: \
             it drops what precedes the match, so keep what you need of that in the extras"
        ),
        None if is_stream => panic!(
            "`{method}` to offset {offset} is past the bytes {base}..{end} that the stream holds: \
             ask `need_more` first"
        ),
        None => {
            panic!("`{method}` to offset {offset} is outside the source, which has {len} bytes")
        }
    }
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, T> {
    fn clone(&self) -> Self {
        Self {
            extras: self.extras.clone(),
            source: self.source,
            demand: self.demand,
            state: self.state.clone(),
        }
    }
}

impl<'s, T: Lexer<'s, Extras: fmt::Debug>> fmt::Debug for Scanner<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("span", &self.span())
            .field("modes", &self.state.modes)
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
