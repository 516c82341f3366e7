//! All of a scanner that borrows nothing. A stream keeps it from one window to the next.

use super::source::{Extent, Source, Window};
use super::table::memory::{Carried, Memory};
use super::table::walker::Place;
use crate::layer::Layer as _;
use crate::location::lines::Lines;
use crate::modes::openings::Openings;
use crate::modes::stack::{Mode, ModeAction, Modes, Overflow};

/// The three parts of a span lie apart. Side by side they are read by one wide load, which has to
/// wait until the narrow stores before it have retired.
#[repr(C)]
pub(crate) struct State<M: Mode, C: Carried> {
    /// The start of the last item, as an offset into the window.
    pub start: usize,
    /// Where the table's last attempt stood, if a partial window ended before it did.
    pub suspended: Option<Place>,
    /// The end of the last item.
    pub end: usize,
    pub lines: Lines,
    /// The offset of the window in the input.
    pub base: u64,
    pub memory: C::Memory,
    pub openings: Openings<M>,
    pub modes: Modes<M>,
    pub extent: Extent,
    /// Whether the end of the input has been reported, so that an unclosed mode is one error only.
    pub ended: bool,
    pub layer: C::Layer,
}

impl<M: Mode, C: Carried> State<M, C> {
    #[inline]
    pub fn new(extent: Extent) -> Self {
        Self {
            start: 0,
            suspended: None,
            end: 0,
            lines: const { Lines::new() },
            base: 0,
            memory: C::Memory::EMPTY,
            openings: Openings::new(),
            modes: Modes::default(),
            extent,
            ended: false,
            layer: C::Layer::EMPTY,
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
    pub fn window<'s, S: Source + ?Sized>(&self, source: &'s S) -> Window<'s> {
        Window {
            bytes: source.as_ref(),
            base: self.base,
            extent: self.extent,
            is_text: S::IS_TEXT,
        }
    }
}

impl<M: Mode, C: Carried> Clone for State<M, C> {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            lines: self.lines.clone(),
            memory: self.memory.clone(),
            modes: self.modes.clone(),
            layer: self.layer.clone(),
            ..*self
        }
    }
}
