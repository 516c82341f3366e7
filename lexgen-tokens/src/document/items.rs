//! Reading a document's items in order.

use super::Owned;
use super::chunk::{Entries, Kind};
use super::tree::{Chunks, Position, Tree};
use core::any::Any;
use core::iter::FusedIterator;
use core::{fmt, slice};
use lexgen_runtime::__private::Action;
use lexgen_runtime::{LexError, Lexer, Span};

/// Items of a [`Document`](super::Document), with their spans.
pub struct Items<'d, T: Owned> {
    range: Span,
    /// No chunk that starts after this offset has any of them.
    last_start: usize,
    chunks: Chunks<'d, T>,
    entries: Entries<'d>,
    stored: slice::Iter<'d, Result<T, T::Failure>>,
}

impl<'d, T: Owned> Items<'d, T> {
    pub(super) fn new(tree: &'d Tree<T>, range: Span) -> Self {
        let searched = match tree.summary().has_strays {
            true => 0..usize::MAX,
            false => range.clone(),
        };
        // A chunk that ends at the start of the range may have an empty item there.
        let first = tree.find(Position::default(), &|at, summary| {
            at.offset + summary.len >= searched.start
        });
        let index = first
            .filter(|_| range.start <= range.end)
            .map_or(usize::MAX, |(at, _)| at.index);
        Self {
            range,
            last_start: searched.end,
            chunks: tree.chunks_from(index),
            entries: Entries::default(),
            stored: [].iter(),
        }
    }
}

impl<T: Owned<Failure: Clone> + Clone> Iterator for Items<'_, T> {
    type Item = (Result<T, T::Failure>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let Some((code, span)) = self.entries.next() else {
                let (start, chunk) = self
                    .chunks
                    .next()
                    .filter(|&(start, _)| start <= self.last_start)?;
                (self.entries, self.stored) = (chunk.entries(start), chunk.stored.iter());
                continue;
            };
            let stored = if matches!(code.kind(), Kind::Unit(_)) {
                None
            } else {
                self.stored.next()
            };
            let Span { start, end } = self.range;
            if !((span.start < end && start < span.end)
                || (span.is_empty() && (start..=end).contains(&span.start)))
            {
                continue;
            }
            let mut item = match code.kind() {
                Kind::Unit(variant) => Ok(<T as Lexer<'static>>::__unit(Action(variant.into()))?),
                Kind::Stored | Kind::StoredError => stored?.clone(),
            };
            if let (Kind::StoredError, Err(error)) = (code.kind(), &mut item)
                && let Some(error) = (error as &mut dyn Any).downcast_mut::<LexError>()
            {
                error.span = span.clone();
            }
            return Some((item, span));
        }
    }
}

impl<T: Owned<Failure: Clone> + Clone> FusedIterator for Items<'_, T> {}

impl<T: Owned> Clone for Items<'_, T> {
    fn clone(&self) -> Self {
        Self {
            range: self.range.clone(),
            last_start: self.last_start,
            chunks: self.chunks.clone(),
            entries: self.entries.clone(),
            stored: self.stored.clone(),
        }
    }
}

impl<T: Owned> fmt::Debug for Items<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items")
            .field("range", &self.range)
            .finish_non_exhaustive()
    }
}
