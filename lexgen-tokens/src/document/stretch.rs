//! Edits that a chunk's watch shows to change nothing but lengths.

use super::Owned;
use super::chunk::{Chunk, Writer};
use super::edit::Edit;
use super::error::DocumentError;
use super::reading::Reading;
use super::watch::{Outcome, Watch, walk};
use core::ops::Range;
use lexgen_runtime::__private::documents::Passing;

/// A shorter match might be a keyword, which the table does not know of.
const SHORTEST: usize = 16;

/// An edit that changes nothing of a chunk but for lengths.
pub struct Passed {
    /// The indices of the waypoints that it takes away. It moves those after them.
    lost: Range<usize>,
    /// Whether it lies in the chunk.
    pub is_inside: bool,
}

impl<T: Owned> Chunk<T> {
    /// Whether its watch can tell that of an edit, if it starts at `start`.
    pub fn passes(
        &self,
        text: &Reading<'_, T::Text>,
        start: usize,
        edit: &Edit,
        stride: usize,
    ) -> Result<Option<Passed>, DocumentError> {
        let Some(Watch { waypoints, outcome }) =
            self.watch.as_deref().filter(|_| edit.old.start > start)
        else {
            return Ok(None);
        };
        // What a state accepts may depend on the symbol after it.
        let (first, is_inside) = (
            text.symbol_before(edit.old.start)?,
            *outcome != Outcome::FellBack,
        );
        let before = waypoints.partition_point(|point| start + point.offset <= first) - 1;
        let after = waypoints.partition_point(|point| start + point.offset < edit.old.end);
        let Some(mut to) = waypoints.get(after).copied() else {
            return Ok(None);
        };
        let mut from = waypoints[before];
        (from.offset, to.offset) = (start + from.offset, edit.moved(start + to.offset));
        let is_clear = match outcome {
            Outcome::FellBack => first >= start + self.len,
            _ => edit.old.end <= start + self.len && self.len.min(edit.moved(self.len)) > SHORTEST,
        };
        // Lexing it again spreads the waypoints anew.
        if !is_clear || to.offset - from.offset > 8 * stride {
            return Ok(None);
        }
        let passing = if *outcome == Outcome::Match {
            Passing::Matches
        } else {
            Passing::NoMatch
        };
        let extras = &self.start.extras;
        let Ok(before_edit) = walk::<T>(text, extras, from, first, Passing::Matches)? else {
            return Ok(None);
        };
        let is_same = walk::<T>(text, extras, before_edit, to.offset, passing)? == Ok(to);
        Ok(is_same.then_some(Passed {
            lost: before + 1..after,
            is_inside,
        }))
    }

    /// The range of the item that an edit inside it stretches.
    pub fn watched_item(&self, start: usize) -> Option<Range<usize>> {
        self.entries(start)
            .map(|(_, span)| span)
            .find(|span| !span.is_empty())
    }

    /// Takes an edit that has passed.
    pub fn stretch(&mut self, passed: &Passed, edit: &Edit) {
        let Some(watch) = &mut self.watch else { return };
        watch.waypoints.drain(passed.lost.clone());
        for point in &mut watch.waypoints[passed.lost.start..] {
            point.offset = edit.moved(point.offset);
        }
        if self.reach != usize::MAX {
            self.reach = edit.moved(self.reach);
        }
        if passed.is_inside {
            let (mut writer, moved) = (Writer::with_room_for(self.words.len()), |offset| {
                if offset == 0 { 0 } else { edit.moved(offset) }
            });
            for (code, span) in self.entries(0) {
                writer.push(code, moved(span.start)..moved(span.end));
            }
            (self.words, self.len) = (writer.words(), moved(self.len));
        }
    }
}
