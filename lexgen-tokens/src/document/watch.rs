//! The long attempt that a chunk consists of, such as that of a comment, closed or not.
//!
//! Every edit in its path is within the chunk's reach, and lexing it again would read all of it. So its
//! state is kept every few thousand bytes. If it goes from the waypoint before an edit to the state that it
//! had at the one after, the rest is as it was.

use super::Owned;
use super::chunk::{Chunk, Writer};
use super::edit::Edit;
use super::error::DocumentError;
use super::reading::Reading;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::__private::documents::{Ending, Passing, Waypoint};

/// A shorter match might be a keyword, which the table does not know of.
const SHORTEST: usize = 16;

/// The waypoints of an attempt, from its start to where it stops.
pub struct Trail(Vec<Waypoint>);

impl Trail {
    pub fn follow<T: Owned>(
        text: &Reading<'_, T::Text>,
        extras: &T::State,
        mut now: Waypoint,
        stride: usize,
    ) -> Result<Self, DocumentError> {
        let mut waypoints = Vec::from([now]);
        loop {
            let end = text.boundary(now.offset + stride)?;
            let next = walk::<T>(text, extras, now, end, Passing::Matches)?;
            let (Ok(reached) | Err(reached)) = next;
            waypoints.extend(Some(reached).filter(|_| reached != now));
            if next.is_err() || end == text.len {
                return Ok(Self(waypoints));
            }
            now = reached;
        }
    }

    pub fn end(&self) -> usize {
        self.0.last().map_or(0, |last| last.offset)
    }

    /// The watch of a chunk that ends at `end`, of a text that has `len` bytes.
    pub fn into_watch(self, ending: Ending, end: usize, len: usize) -> Option<Box<Watch>> {
        let (start, stop, mut waypoints) = (self.0[0].offset, self.end(), self.0);
        let outcome = match ending {
            Ending::Match(matched) | Ending::Error(matched) if matched != end => return None,
            Ending::Error(_) => Outcome::Error,
            Ending::Match(_) if end - start < stop - end => Outcome::FellBack,
            Ending::Match(_) => Outcome::Match,
        };
        if outcome == Outcome::Match && end < len {
            waypoints.retain(|point| point.offset <= end);
        }
        waypoints.iter_mut().for_each(|point| point.offset -= start);
        Some(Box::new(Watch { waypoints, outcome }))
    }
}

/// Goes on to the offset `end`, or gives where it had to stop.
fn walk<T: Owned>(
    text: &Reading<'_, T::Text>,
    extras: &T::State,
    from: Waypoint,
    end: usize,
    passing: Passing,
) -> Result<Result<Waypoint, Waypoint>, DocumentError> {
    let mut now = Ok(from);
    text.for_each_part(from.offset..end, |part| {
        now = now.and_then(|now| now.walk::<T>(extras, part, passing));
        now.is_ok()
    })?;
    Ok(now)
}

#[derive(Clone)]
pub struct Watch {
    /// Their offsets count from the start of the chunk.
    waypoints: Vec<Waypoint>,
    outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    /// The chunk is a match that the attempt has fallen back to. The waypoints watch what it has read in vain.
    FellBack,
    /// The chunk is a skip or a token without a payload, and they watch the inside of that.
    Match,
    /// The same for an error, which any match would have kept it from being.
    Error,
}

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
