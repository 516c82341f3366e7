//! One item of look-ahead, which a change of mode takes back.

use crate::core::error::LexError;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::scanner::Span;
use crate::core::state::State;
use crate::core::table::memory::Carried;
use crate::iterators::Spanned;
use crate::layer::Layer;
use crate::modes::openings::Openings;
use crate::modes::stack::{Mode, Modes};
use crate::unchecked::unlikely;
use core::fmt;
use core::ops::Deref;

type Pair<'s, T> = (Result<T, <T as Lexer<'s>>::Error>, Span);

/// Items with their spans, and one of look-ahead, from [`Scanner::lookahead`].
///
/// It derefs to the scanner, whose last item after a [`peek`](Self::peek) is the peeked one. It
/// does not deref mutably, since moving the scanner would leave that item stale.
///
/// # Changing modes
///
/// A change of mode takes effect after the last item that was taken. A peek since then is undone,
/// with the skips before the peeked item and all that they and it did to the modes, and the text is
/// lexed again in the new mode. So their callbacks can run twice, and what those did to the extras
/// stays done. A grammar without modes has nothing to change, and keeps its peeked item.
pub struct Lookahead<'s, T: Lexer<'s>> {
    spanned: Spanned<'s, T>,
    peeked: Option<Option<Pair<'s, T>>>,
    before_peek: Checkpoint<T::Mode, <T::__Carried as Carried>::Layer>,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Pairs each item with its span, and can [`peek`](Lookahead::peek) at the next pair.
    #[inline]
    pub fn lookahead(self) -> Lookahead<'s, T> {
        Lookahead {
            spanned: self.spanned(),
            peeked: None,
            before_peek: Checkpoint::new(),
        }
    }
}

impl<'s, T: Lexer<'s>> Lookahead<'s, T> {
    /// Lends the next pair. It is kept for [`next`](Iterator::next), so no callback runs twice
    /// unless [the mode is changed](Self#changing-modes) in between.
    #[inline]
    pub fn peek(&mut self) -> Option<&(Result<T, T::Error>, Span)> {
        let lex = || {
            if Modes::<T::Mode>::CAN_CHANGE {
                self.before_peek.save(&self.spanned.state);
            }
            self.spanned.next()
        };
        self.peeked.get_or_insert_with(lex).as_ref()
    }

    /// Takes the next pair if it is a token that `wanted` agrees to.
    #[inline]
    pub fn next_if(&mut self, wanted: impl FnOnce(&T) -> bool) -> Option<(T, Span)> {
        if !self.peek()?.0.as_ref().is_ok_and(wanted) {
            return None;
        }
        let (item, span) = self.peeked.take()??;
        Some((item.ok()?, span))
    }

    /// The user's state, to change.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.spanned.extras
    }

    /// [`Scanner::set_modes`], after [undoing a peek](Self#changing-modes).
    pub fn set_modes(&mut self, modes: Modes<T::Mode>) {
        self.undo_peek().set_modes(modes);
    }

    /// [`Scanner::push_mode`], after [undoing a peek](Self#changing-modes).
    ///
    /// # Errors
    ///
    /// If the stack is full. The peek is undone all the same.
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        self.undo_peek().push_mode(mode)
    }

    /// [`Scanner::pop_mode`], after [undoing a peek](Self#changing-modes).
    pub fn pop_mode(&mut self) {
        self.undo_peek().pop_mode();
    }

    /// [`Scanner::switch_mode`], after [undoing a peek](Self#changing-modes).
    pub fn switch_mode(&mut self, mode: T::Mode) {
        self.undo_peek().switch_mode(mode);
    }

    fn undo_peek(&mut self) -> &mut Scanner<'s, T> {
        if Modes::<T::Mode>::CAN_CHANGE && self.peeked.take().is_some() {
            self.before_peek.restore(&mut self.spanned.state);
        }
        &mut self.spanned
    }
}

impl<'s, T: Lexer<'s>> Iterator for Lookahead<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.peeked.take().unwrap_or_else(|| self.spanned.next())
    }
}

impl<'s, T: Lexer<'s>> Deref for Lookahead<'s, T> {
    type Target = Scanner<'s, T>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.spanned
    }
}

impl<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone> Clone for Lookahead<'s, T> {
    fn clone(&self) -> Self {
        Self {
            spanned: self.spanned.clone(),
            peeked: self.peeked.clone(),
            before_peek: self.before_peek.clone(),
        }
    }
}

impl<'s, T> fmt::Debug for Lookahead<'s, T>
where
    T: Lexer<'s, Extras: fmt::Debug, Error: fmt::Debug> + fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead")
            .field("scanner", &self.spanned.scanner)
            .field("peeked", &self.peeked)
            .finish()
    }
}

/// Up to this depth, a peek saves the modes in a few instructions.
const SHALLOW: usize = 4;

/// What a peek changes in a scanner, but for the extras. What the scanner has learnt of the text,
/// its lines and its carried states, is true in every mode and can stay.
#[derive(Clone)]
struct Checkpoint<M: Mode, L> {
    start: usize,
    end: usize,
    ended: bool,
    modes: Modes<M>,
    openings: Openings<M>,
    layer: L,
}

impl<M: Mode, L: Layer> Checkpoint<M, L> {
    #[inline]
    fn new() -> Self {
        Self {
            start: 0,
            end: 0,
            ended: false,
            modes: Modes::default(),
            openings: Openings::new(),
            layer: L::EMPTY,
        }
    }

    #[inline]
    fn save<C: Carried<Layer = L>>(&mut self, state: &State<M, C>) {
        self.layer.clone_from(&state.layer);
        (self.start, self.end, self.ended) = (state.start, state.end, state.ended);
        // What lies above the top of the stack is written before it is read, so it can be stale.
        if state.modes.depth() <= SHALLOW {
            self.modes.copy_shallow::<SHALLOW>(&state.modes);
            self.openings.copy_shallow::<SHALLOW>(&state.openings);
        } else {
            unlikely();
            (self.modes, self.openings) = (state.modes.clone(), state.openings);
        }
    }

    fn restore<C: Carried<Layer = L>>(&self, state: &mut State<M, C>) {
        state.layer.clone_from(&self.layer);
        (state.start, state.end, state.ended) = (self.start, self.end, self.ended);
        (state.modes, state.openings) = (self.modes.clone(), self.openings);
    }
}
