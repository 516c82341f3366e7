//! The long attempt that a chunk consists of, such as that of a comment, closed or not.
//!
//! Every edit in its path is within the chunk's reach, and lexing it again would read all of it. So its
//! state is kept every few thousand bytes. If it goes from the waypoint before an edit to the state that it
//! had at the one after, the rest is as it was.

use super::Owned;
use super::error::DocumentError;
use super::reading::Reading;
use alloc::boxed::Box;
use alloc::vec::Vec;
use lexgen_runtime::__private::documents::{Ending, Passing, Waypoint};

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
pub fn walk<T: Owned>(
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
    pub waypoints: Vec<Waypoint>,
    pub outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// The chunk is a match that the attempt has fallen back to. The waypoints watch what it has read in vain.
    FellBack,
    /// The chunk is a skip or a token without a payload, and they watch the inside of that.
    Match,
    /// The same for an error, which any match would have kept it from being.
    Error,
}
