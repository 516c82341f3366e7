//! A scanner without its text.

use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Extent;
use crate::core::state::State;
use crate::core::table::memory::{Carried, Memory};
use crate::host::Host;
use crate::layer::{Layer, Parts};
use crate::modes::stack::{Mode, ModeAction};
use crate::roles::progress::Line;

/// All of a scanner but its text and its extras.
pub struct Resting<M: Mode, C: Carried>(pub(super) State<M, C>);

impl<M: Mode, C: Carried> State<M, C> {
    /// Counts offsets from another base, which is not past the last match.
    #[inline]
    pub(crate) fn move_window(&mut self, base: usize, extent: Extent) {
        let old = self.base as usize;
        match base.checked_sub(old) {
            Some(dropped) => self.memory.discard(dropped),
            None => self.memory = C::Memory::EMPTY,
        }
        let moved = |offset: usize| (offset + old).saturating_sub(base);
        (self.start, self.end, self.base, self.extent) =
            (moved(self.start), moved(self.end), base as u64, extent);
        if let Some(place) = &mut self.suspended {
            place.offset = moved(place.offset);
        }
    }
}

impl<M: Mode, C: Carried> Resting<M, C> {
    /// One at `offset`, as [`save`](Self::save) has described it. No words describe the start of a text.
    pub fn restore(offset: usize, words: &[u32]) -> Self {
        let mut state = State::<M, C>::new(Extent::Partial);
        (state.start, state.end) = (offset, offset);
        let Some((&depth, rest)) = words.split_first() else {
            return Self(state);
        };
        let (modes, roles) = rest.split_at(depth as usize + 1);
        for (index, &mode) in modes.iter().enumerate() {
            let change = if index == 0 {
                ModeAction::Switch
            } else {
                ModeAction::Push
            };
            _ = state.modes.apply(change(mode as u8));
        }
        if let &[
            after,
            low,
            high,
            is_open,
            is_measuring,
            depth,
            ref depths @ ..,
        ] = roles
        {
            let Parts {
                progress, blocks, ..
            } = state.layer.parts();
            (progress.after, progress.depth) = (after as u8, depth);
            progress.brackets = (u64::from(high) << 32 | u64::from(low)) as isize;
            progress.line = if is_open == 1 {
                Line::Open
            } else {
                Line::Blank
            };
            progress.measured = (is_measuring == 1).then_some(offset as u64);
            progress.open_blocks = depths.len().saturating_sub(1);
            blocks[..depths.len()].copy_from_slice(depths);
        }
        Self(state)
    }

    /// Describes all that the later items depend on, but for the text and the extras. It has to be
    /// [between items](super::is_between_items).
    #[inline]
    pub fn save<'s, T: Lexer<'s>>(&mut self, extras: &T::Extras, words: &mut impl Extend<u32>) {
        let (modes, roles) = (&self.0.modes, T::__roles(extras));
        words.extend([modes.depth() as u32]);
        words.extend(
            modes
                .saved()
                .chain([modes.current()])
                .map(|mode| mode.__index().into()),
        );
        if T::__HAS_ROLES {
            let Parts {
                progress, blocks, ..
            } = self.0.layer.parts();
            // What makes no difference is left out, so that more states are equal.
            let is_open = progress.line == Line::Open || roles.newline.is_none();
            let has_depth = roles.indent.is_some() && !is_open;
            let (brackets, is_measuring) = (
                progress.brackets as u64,
                has_depth && progress.measured.is_some(),
            );
            words.extend([
                progress.after.into(),
                brackets as u32,
                (brackets >> 32) as u32,
                is_open.into(),
                is_measuring.into(),
                progress.depth * u32::from(has_depth),
            ]);
            words.extend(blocks.iter().copied().take(progress.open_blocks + 1));
        }
    }

    /// Takes over where another, in the same text, has counted lines up to.
    #[inline]
    pub fn keep_lines_of(&mut self, other: Self) {
        self.0.lines = other.0.lines;
    }

    /// Where the next match starts, in the text.
    #[inline]
    pub fn offset(&self) -> usize {
        self.0.base as usize + self.0.end
    }

    /// Whether its last window went to the end of the text.
    #[inline]
    pub fn has_seen_end(&self) -> bool {
        self.0.extent == Extent::Whole
    }

    /// Forgets what it has learnt of the text ahead.
    #[inline]
    pub fn forget(&mut self) {
        self.0.memory = C::Memory::EMPTY;
        self.0.layer.forget();
    }

    /// A scanner on the window that starts at `base`, and has the symbol before the next match.
    #[inline(always)]
    pub fn wake<'s, T: Lexer<'s, Mode = M, __Carried = C>>(
        mut self,
        extras: T::Extras,
        (source, base, is_whole): (&'s T::Source, usize, bool),
        host: &'s Host<'s, T::Source>,
    ) -> Scanner<'s, T> {
        (self.0.start, self.0.suspended) = (self.0.end, None);
        self.0.move_window(
            base,
            if is_whole {
                Extent::Whole
            } else {
                Extent::Partial
            },
        );
        Scanner {
            extras,
            source,
            host: Some(host),
            state: self.0,
        }
    }

    /// The reverse.
    #[inline(always)]
    pub fn of<'s, T: Lexer<'s, Mode = M, __Carried = C>>(
        scanner: Scanner<'s, T>,
    ) -> (Self, T::Extras) {
        (Self(scanner.state), scanner.extras)
    }
}
